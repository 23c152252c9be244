package io.sprunje.internal.engine.summary;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.database.Database;
import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Reference;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A facet that shares a scan with others: what it adds to the groups, and how it reads them. */
sealed interface Dimension {
  /** How a source can share a scan, if it has one value in each row. */
  static Optional<Dimension> of(UnitOfWork work, DeclaredTable table, Source source) {
    if (!(source instanceof Source.Stored stored)
        || source.toMany()
        || !work.queries().writesSql()
        || work.database().equals(Database.STANDARD)) {
      return Optional.empty();
    }
    Storage storage = work.storage(table.entity(), source);
    if (!storage.column().isKnown()
        || (storage.content().isPresent() && storage.fits().isEmpty())) {
      return Optional.empty();
    }
    int relations =
        stored.path().steps().stream()
                .map(AttributePath.Step::kind)
                .toList()
                .lastIndexOf(AttributePath.Kind.TO_ONE)
            + 1;
    // Only a rank tells which decimals are the same.
    return Optional.of(
        Reference.after(work, table, stored, relations)
            .filter(reference -> source.type().kind() != ValueKind.DECIMAL)
            .map(reference -> new ByKey(work, reference))
            .filter(ByKey::suits)
            .map(Dimension.class::cast)
            .orElseGet(() -> new ByValue(source)));
  }

  /** What to select of each group. The first of these tells the facet's own groups apart. */
  List<Expression<?>> selections(Frame frame);

  /**
   * The number of rows with each value, in the database's order; or nothing if it cannot tell. Null
   * is an empty optional, in any place.
   *
   * @param groups each with its number of rows first, and with the selections at the position
   */
  Optional<Map<Optional<Object>, Long>> counts(
      Frame frame, List<@Nullable Object[]> groups, int position);

  /** A converter may make null of what is stored, which then shows as an empty cell does. */
  private static Optional<Object> value(
      Frame frame, Source source, @Nullable Object[] tuple, int position) {
    return Optional.of(requireNonNullElse(frame.storage(source).readAt(tuple, position), ""));
  }

  /** Groups by the value itself. Only the database knows its order, so each comes with its rank. */
  record ByValue(Source source) implements Dimension {
    /** Negative for null, which a converter could hide. */
    private static final Sql RANK =
        new Sql(
            "(CASE WHEN ? IS NULL THEN -1.0 ELSE 1.0 END * DENSE_RANK() OVER (ORDER BY ?))",
            BigDecimal.class);

    @Override
    public List<Expression<?>> selections(Frame frame) {
      List<Expression<?>> selections = new ArrayList<>(frame.selections(source));
      selections.add(frame.statement.within(Optional.of(RANK), frame.expression(source)));
      return selections;
    }

    @Override
    public Optional<Map<Optional<Object>, Long>> counts(
        Frame frame, List<@Nullable Object[]> groups, int position) {
      int ranks = position + frame.storage(source).width();
      List<@Nullable Object[]> ranked = new ArrayList<>(groups);
      ranked.sort(Comparator.comparingLong(group -> Math.abs(Aggregates.asLong(group[ranks]))));
      Map<Optional<Object>, Long> counts = new LinkedHashMap<>();
      Map<List<Object>, Optional<Object>> firstForms = new HashMap<>();
      for (@Nullable Object[] group : ranked) {
        long rank = Aggregates.asLong(group[ranks]);
        Optional<Object> value =
            rank < 0 ? Optional.empty() : value(frame, source, group, position);
        // Of one rank, 1.0 and 1.00 are one value, but "a" and "A" are two.
        Object text =
            value.filter(each -> each instanceof String || each instanceof Character).orElse("");
        counts.merge(
            firstForms.computeIfAbsent(List.of(rank, text), absent -> value),
            Aggregates.asLong(group[0]),
            Long::sum);
      }
      return Optional.of(counts);
    }
  }

  /** Groups by a foreign key, and reads the few rows that it can refer to afterwards. */
  record ByKey(UnitOfWork work, Reference reference) implements Dimension {
    private static final int FEW_ROWS = 250;

    boolean suits() {
      return work.descriptions()
          .recall(
              subject(),
              Boolean.class,
              () -> {
                Frame related = reference.rows(work, Criterion.ALWAYS);
                return related
                    .statement
                    .select(List.of(reference.key(related)))
                    .list(FEW_ROWS, 1)
                    .isEmpty();
              });
    }

    private String subject() {
      return "few rows of " + reference.target().entity().getName();
    }

    @Override
    public List<Expression<?>> selections(Frame frame) {
      return List.of(reference.foreignKey(frame));
    }

    @Override
    public Optional<Map<Optional<Object>, Long>> counts(
        Frame frame, List<@Nullable Object[]> groups, int position) {
      Map<String, Long> byKey = new HashMap<>();
      groups.forEach(
          group ->
              byKey.merge(String.valueOf(group[position]), Aggregates.asLong(group[0]), Long::sum));
      Source source = reference.rest();
      Frame related = reference.rows(work, Criterion.ALWAYS);
      related.restrict(source, Check.Range.PRESENT);
      List<@Nullable Object[]> rows =
          related
              .statement
              .ascending(List.of(related.expression(source)))
              .cacheable()
              .select(
                  Stream.concat(
                          Stream.of(reference.key(related)), related.selections(source).stream())
                      .toList())
              .list(0, FEW_ROWS + 1L);
      if (rows.size() > FEW_ROWS) {
        work.descriptions().remember(subject(), false);
        return Optional.empty();
      }
      Map<Optional<Object>, Long> counts = new LinkedHashMap<>();

      for (@Nullable Object[] row : rows) {
        Long count = byKey.remove(String.valueOf(row[0]));
        if (count != null) {
          counts.merge(value(related, source, row, 1), count, Long::sum);
        }
      }
      // The rest refer to no row, to a hidden one, or to one without a value.
      byKey.values().forEach(count -> counts.merge(Optional.empty(), count, Long::sum));

      return Optional.of(counts);
    }
  }
}
