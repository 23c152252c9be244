package io.sprunje.internal.engine.summary;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.RefusedStatement;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.provider.Queries;
import io.sprunje.internal.storage.DistantDates;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.storage.Sums;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.schema.Total;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declared totals in one statement: what it selects, and what its groups add up to. */
final class Totals {
  private final Frame frame;
  private final Queries queries;

  Totals(Frame frame, Queries queries) {
    this.frame = frame;
    this.queries = queries;
  }

  static List<DeclaredField> columns(DeclaredTable table) {
    return table.fields().stream()
        .filter(f -> !f.totals().isEmpty())
        .map(DeclaredField.class::cast)
        .toList();
  }

  /**
   * Whether Java, given those of each group, is sure to find the totals that the database would.
   */
  static boolean addUp(UnitOfWork work, DeclaredTable table) {
    return columns(table).stream()
        .allMatch(column -> work.storage(table.entity(), column.requireSource()).sums().addUp());
  }

  List<Expression<?>> selections() {
    List<Expression<?>> selections = new ArrayList<>();
    for (DeclaredField column : columns(frame.table)) {
      column.totals().forEach(total -> selections.addAll(select(column.requireSource(), total)));
    }
    return selections;
  }

  /** The totals of all groups, whose tuples have the selections from a position on. */
  Map<String, Map<Total, @Nullable Object>> of(List<@Nullable Object[]> groups, int start) {
    int position = start;
    Map<String, Map<Total, @Nullable Object>> totals = new LinkedHashMap<>();
    for (DeclaredField column : columns(frame.table)) {
      Map<Total, @Nullable Object> ofColumn = new EnumMap<>(Total.class);
      for (Total total : column.totals()) {
        Storage storage = frame.storage(column.requireSource());
        ofColumn.put(total, read(storage, total, groups, position));
        position += total == Total.AVG ? 2 : storage.width();
      }
      totals.put(column.name(), Collections.unmodifiableMap(ofColumn));
    }
    return Collections.unmodifiableMap(totals);
  }

  /** An average is divided here, since databases round it each in their own way. */
  private List<Expression<?>> select(Source source, Total total) {
    CriteriaBuilder cb = frame.builder();
    Sums sums = frame.storage(source).sums();
    Optional<Sql> extreme = sums.extreme(total == Total.MAX);
    List<Sql> time = sums.extremeTime(total == Total.MAX);
    if (!time.isEmpty()) {
      return time.stream()
          .<Expression<?>>map(
              sql -> frame.statement.within(Optional.of(sql), frame.expression(source)))
          .toList();
    }
    return switch (total) {
      case SUM -> List.of(sum(source));
      case AVG ->
          List.of(
              sum(source),
              cb.count(frame.statement.within(sums.counted(), frame.expression(source))));
      case MIN, MAX ->
          List.of(
              extreme.isPresent()
                  ? frame.statement.within(extreme, frame.expression(source))
                  : queries.extreme(cb, frame.selected(source), total == Total.MAX));
    };
  }

  /** {@code CriteriaBuilder.sum} has the column's own type, which a sum soon overflows. */
  private Expression<?> sum(Source source) {
    Sums sums = frame.storage(source).sums();
    sums.whyNone().ifPresent(reason -> frame.refuse(RefusedStatement.Part.TOTALS, source, reason));
    return sums.sum().isPresent()
        ? frame.statement.within(sums.sum(), frame.expression(source))
        : frame.builder().function("SUM", BigDecimal.class, frame.expression(source));
  }

  private static @Nullable Object read(
      Storage storage, Total total, List<@Nullable Object[]> groups, int position) {
    if (total == Total.MIN || total == Total.MAX) {
      Comparator<Object> order =
          Comparator.comparing(
              value ->
                  value instanceof String text
                      ? DistantDates.nearest(text, LocalDate.class)
                      : value,
              Totals::compare);
      return groups.stream()
          .flatMap(group -> Stream.ofNullable(storage.readAt(group, position)))
          .max(total == Total.MAX ? order : order.reversed())
          .orElse(null);
    }
    Object value =
        groups.stream()
            .flatMap(group -> Stream.ofNullable(group[position]))
            .map(Totals::number)
            .reduce(Totals::add)
            .orElse(null);
    if (value == null) {
      return total == Total.SUM ? BigDecimal.ZERO : null;
    } else if (value instanceof Double sum && !Double.isFinite(sum)) {
      return sum;
    }
    BigDecimal sum =
        value instanceof Double wide
            ? plain(BigDecimal.valueOf(wide))
            : new BigDecimal(value.toString());
    BigDecimal unit = storage.sums().unit().orElseThrow();
    sum = unit.compareTo(BigDecimal.ONE) == 0 ? sum : sum.divide(unit, MathContext.DECIMAL128);
    if (total == Total.SUM) {
      return sum;
    }
    long count = groups.stream().mapToLong(group -> Aggregates.asLong(group[position + 1])).sum();
    return sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL64);
  }

  /** A number that the field's class cannot hold, such as NaN, comes as a double or as text. */
  @SuppressWarnings("unchecked") // Where there are several groups, the values are numbers or dates.
  private static int compare(Object a, Object b) {
    return a.getClass() == b.getClass() && !(a instanceof String)
        ? ((Comparable<Object>) a).compareTo(b)
        : Double.compare(
            Double.parseDouble(number(a).toString()), Double.parseDouble(number(b).toString()));
  }

  /** Text that is no finite number becomes a double. SQLite writes infinity as Inf. */
  private static Object number(Object value) {
    return value instanceof String text && text.matches("NaN|-?Inf(inity)?")
        ? Double.valueOf(text.endsWith("Inf") ? text + "inity" : text)
        : value;
  }

  /** A decimal column of PostgreSQL can hold NaN, which comes as a double. */
  private static Object add(Object a, Object b) {
    if (a instanceof Double || b instanceof Double) {
      return Double.parseDouble(a.toString()) + Double.parseDouble(b.toString());
    }
    return new BigDecimal(a.toString()).add(new BigDecimal(b.toString()));
  }

  /** With no digits that a double only seems to have, and no exponent. */
  private static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
