package io.sprunje.internal.engine.summary;

import io.sprunje.declare.Lookup;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Checks;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.value.ValueType;
import io.sprunje.internal.work.LargeReplies;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Limit;
import io.sprunje.result.Facet;
import io.sprunje.result.Option;
import io.sprunje.result.Options;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.EntityManager;
import jakarta.persistence.metamodel.ManagedType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The options and facets of listable fields. */
public final class Lists implements Lookup {
  private final UnitOfWork work;
  private final Plan plan;
  private final Criterion criterion;
  private final int limit;

  /** Lists among the rows in scope that pass a criterion. */
  public Lists(UnitOfWork work, Plan plan, Criterion criterion) {
    this.work = work;
    this.plan = plan;
    this.criterion = criterion;
    this.limit = plan.settings().get(Limit.OPTIONS);
  }

  public Options options(DeclaredField column) {
    return options(column, "", List.of(), 0, limit);
  }

  /** A page of the options whose text contains some text, and whose value is among some. */
  public Options options(
      DeclaredField column, String text, List<String> among, long offset, int size) {
    Function<Lookup, List<Option>> custom = column.customList();
    Stream<Optional<Option>> options;
    if (custom != null) {
      options =
          custom.apply(this).stream()
              .filter(option -> among.isEmpty() || among.contains(option.value()))
              .filter(option -> plan.matching().hasEachWord(column.name(), option, text))
              .skip(offset)
              .map(Optional::of);
    } else if (text.isEmpty() || column.kind() == ValueKind.TEXT) {
      options = stored(column, text, among, offset, size + 1L).stream();
    } else {
      // Databases do not write numbers and dates as we show them, so these are searched here.
      options =
          LongStream.iterate(0, start -> start + LargeReplies.FEW_ROWS)
              .mapToObj(start -> stored(column, "", among, start, LargeReplies.FEW_ROWS))
              .takeWhile(batch -> !batch.isEmpty())
              .flatMap(List::stream)
              .flatMap(Optional::stream)
              .filter(option -> plan.matching().hasEachWord(column.name(), option, text))
              .skip(offset)
              .map(Optional::of);
    }
    List<Optional<Option>> found = options.limit(size + 1L).toList();
    // Values that differ in the database can be the same in Java.
    Stream<Option> shown = found.stream().limit(size).flatMap(Optional::stream);
    return new Options((custom == null ? shown.distinct() : shown).toList(), found.size() > size);
  }

  /** A value that is no option keeps its place, so that pages of them do not overlap. */
  private List<Optional<Option>> stored(
      DeclaredField column, String text, List<String> among, long offset, long size) {
    List<Check> checks = new ArrayList<>(plan.matching().eachWord(text));
    if (!among.isEmpty()) {
      try {
        checks.add(new Checks(column.type(), plan.zone()).oneOf(among));
      } catch (BadValueException e) {
        throw new BadRequestException(e.at(plan.request().parameterName("id")));
      }
    }
    return new ListedValues(work, plan.table(), criterion, column)
        .list(checks, offset, size).stream().map(value -> option(column.type(), value)).toList();
  }

  /** Takes the rows with each value, if a shared scan has counted them. */
  Facet facet(DeclaredField column, Optional<Map<Optional<Object>, Long>> scanned) {
    Map<Option, Long> counts = new LinkedHashMap<>();
    // A page also offers "no value", under the option with no text.
    boolean blanks =
        plan.matching().audience().hasControls()
            && column.source() != null
            && !column.hasCustomFilter();
    Function<Lookup, List<Option>> custom = column.customList();
    BiConsumer<Object, Long> add =
        (value, count) ->
            option(column.type(), value)
                .ifPresent(option -> counts.merge(option, count, Long::sum));
    boolean cut = false;
    if (scanned.isPresent()) {
      scanned.get().entrySet().stream()
          .filter(each -> blanks || each.getKey().isPresent())
          .takeWhile(each -> counts.size() <= limit)
          .forEach(each -> add.accept(each.getKey().orElse(""), each.getValue()));
    } else if (custom == null) {
      Map<Object, Long> first =
          values(column.requireSource(), blanks && !column.toMany()).counts(limit + 1);
      first.forEach(add);
      cut = first.size() > limit;
    } else {
      Function<Option, Long> counter = counter(column);
      custom.apply(this).stream()
          .limit(limit + 1L)
          .forEach(option -> counts.put(option, counter.apply(option)));
    }
    boolean more = cut || counts.size() > limit;
    List.copyOf(counts.keySet()).stream().skip(limit).forEach(counts::remove);
    if (blanks && !more && (custom != null || column.toMany())) {
      counts.put(new Option("", ""), blanks(column));
    }
    counts.values().removeIf(count -> count == 0);
    return new Facet(counts, more);
  }

  private long blanks(DeclaredField column) {
    Criterion filled =
        new Criterion.Test(column.requireSource(), new Checks(column.type(), plan.zone()).filled());
    return new Aggregates(work, plan.table())
        .count(Criterion.all(List.of(criterion, Criterion.not(filled))));
  }

  /** Counts the rows that choosing an option of a custom list would give. */
  private Function<Option, Long> counter(DeclaredField column) {
    if (column.hasCustomFilter()) {
      Aggregates aggregates = new Aggregates(work, plan.table());
      return option ->
          aggregates.count(
              Criterion.all(
                  List.of(
                      criterion, Criterion.custom(column, option.value(), plan.matching(), null))));
    }
    if (column.source() == null) {
      return option -> 0L;
    }
    Map<Object, Long> byValue = new HashMap<>();
    Map<String, Long> byText = new HashMap<>();
    values(column.requireSource())
        .counts(Integer.MAX_VALUE)
        .forEach(
            (value, count) -> {
              byValue.put(comparable(value), count);
              byText.put(Texts.of(value, plan.zone()), count);
            });
    // A stored value such as NaN is known only by its text.
    return option ->
        Optional.ofNullable(byText.get(option.value()))
            .orElseGet(
                () ->
                    byValue.getOrDefault(
                        comparable(column.type().read(option.value(), plan.zone()).start()), 0L));
  }

  @Override
  public List<Option> distinct(String valuePath, String textPath) {
    ManagedType<?> entity = plan.table().entity();
    Source source = Source.stored(entity, valuePath);
    return values(source).labelled(Source.stored(entity, textPath), Integer.MAX_VALUE).stream()
        .flatMap(
            each ->
                option(source.type(), each.getKey())
                    .map(
                        option ->
                            new Option(option.value(), Texts.of(each.getValue(), plan.zone())))
                    .stream())
        .toList();
  }

  @Override
  public EntityManager entityManager() {
    return work.manager();
  }

  private DistinctValues values(Source source) {
    return values(source, false);
  }

  private DistinctValues values(Source source, boolean withNulls) {
    return new DistinctValues(Select.from(work, plan.table(), criterion), source, withNulls);
  }

  /**
   * A page's controls are offered nothing that their filter would refuse or misread, such as text
   * in a column of numbers.
   */
  private Optional<Option> option(ValueType type, Object value) {
    String text = Texts.of(value, plan.zone());
    return !plan.matching().audience().hasControls() || isTaken(type, value, text)
        ? Optional.of(new Option(text, text))
        : Optional.empty();
  }

  private boolean isTaken(ValueType type, Object value, String text) {
    ValueKind kind = type.kind();
    boolean typed =
        kind.isNumber() || kind.hasDate() || kind == ValueKind.TIME || kind == ValueKind.BOOLEAN;
    if (!typed || value instanceof String) {
      return !typed || text.isEmpty();
    }
    try {
      type.readTyped(text, plan.zone());
      return true;
    } catch (BadValueException e) {
      return false;
    }
  }

  private static Object comparable(Object value) {
    return value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
  }
}
