package io.sprunje.internal.engine.summary;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The distinct non-null values of a source among some rows, ascending. Runs once. */
final class DistinctValues {
  private final Frame frame;
  private final CriteriaBuilder cb;
  private final Source source;

  DistinctValues(Frame frame, Source source) {
    this(frame, source, false);
  }

  /** With nulls, those count as empty text. */
  DistinctValues(Frame frame, Source source, boolean withNulls) {
    this.frame = frame;
    this.cb = frame.builder();
    this.source = source;
    if (!withNulls) {
      only(Check.Range.PRESENT);
    }
  }

  /** Keeps the values that pass, where a criterion would keep all of a row's children. */
  void only(Check check) {
    frame.restrict(source, check);
  }

  List<Object> list(long offset, long limit) {
    return grouped(List.of(source), List.of()).list(offset, limit).stream()
        .map(t -> value(source, t, 0))
        .toList();
  }

  /** Each value with the text at another source, or else its own, in the order of the texts. */
  List<Map.Entry<Object, Object>> labelled(Source label, int limit) {
    int position = frame.storage(label).width();
    return grouped(List.of(label, source), List.of()).list(0, limit).stream()
        .map(
            tuple -> {
              Object value = value(source, tuple, position);
              return Map.entry(
                  value, requireNonNullElse(frame.storage(label).readAt(tuple, 0), value));
            })
        .toList();
  }

  /** The number of rows with each value. A row with the same value in two children counts once. */
  Map<Object, Long> counts(int limit) {
    List<Source> key = frame.table.key();
    Map<Object, Long> counts = new LinkedHashMap<>();
    if (source.toMany() && key.size() > 1) {
      // SQL cannot count distinct over several columns, so each row comes as a group of its own.
      List<Source> groups = Stream.concat(Stream.of(source), key.stream()).toList();
      grouped(groups, List.of())
          .list()
          .forEach(t -> counts.merge(value(source, t, 0), 1L, Long::sum));
    } else {
      Expression<Long> count =
          source.toMany()
              ? cb.countDistinct(frame.expression(key.get(0)))
              : frame.statement.rowCount();
      grouped(List.of(source), List.of(count))
          .list(0, limit)
          .forEach(
              t ->
                  counts.merge(value(source, t, 0), Aggregates.asLong(t[t.length - 1]), Long::sum));
    }
    return counts;
  }

  private Select grouped(List<Source> groups, List<Expression<?>> aggregates) {
    frame.groupBy(groups);
    frame.statement.ascending(groups.stream().map(frame::orderOfGroup).toList());
    return frame
        .statement
        .cacheable()
        .select(
            Stream.concat(
                    groups.stream().flatMap(group -> frame.ofGroup(group).stream()),
                    aggregates.stream())
                .toList());
  }

  /** A converter may make null of what is stored, which then shows as an empty cell does. */
  private Object value(Source from, @Nullable Object[] tuple, int position) {
    return requireNonNullElse(frame.storage(from).readAt(tuple, position), "");
  }
}
