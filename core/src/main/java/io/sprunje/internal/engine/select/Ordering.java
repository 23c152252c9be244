package io.sprunje.internal.engine.select;

import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.OrderKey;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A total order in one query: its ORDER BY, and the rows that lie beyond a cursor. */
public final class Ordering {
  private final Frame frame;
  private final CriteriaBuilder cb;
  private final List<OrderKey> keys;

  public Ordering(Frame frame, List<OrderKey> keys) {
    this.frame = frame;
    this.cb = frame.builder();
    this.keys = keys;
  }

  public void apply() {
    apply(frame::expression);
  }

  public void apply(Function<Source, Expression<?>> value) {
    frame.statement.query.orderBy(
        keys.stream().flatMap(key -> order(key, value.apply(key.source())).stream()).toList());
  }

  /** A null order that the index lacks forces a sort, so a column with no nulls gets none. */
  private List<Order> order(OrderKey key, Expression<?> value) {
    if (!key.source().nullable()) {
      return List.of(key.descending() ? cb.desc(value) : cb.asc(value));
    }
    return frame.statement.work.dialect().order(cb, value, key.descending(), key.nullsFirst());
  }

  public void startAfter(List<@Nullable Object> cursor) {
    frame.restrict(after(cursor, 0));
  }

  /** {@code a >= ? AND (a > ? OR …)}: unlike the usual OR of ANDs, it lets an index seek. */
  private Predicate after(List<@Nullable Object> cursor, int level) {
    OrderKey key = keys.get(level);
    Object value = cursor.get(level);
    Predicate past = past(key, value, false);
    return level == keys.size() - 1
        ? past
        : cb.and(past(key, value, true), cb.or(past, after(cursor, level + 1)));
  }

  private Predicate past(OrderKey key, @Nullable Object value, boolean orAt) {
    Predicates predicates = new Predicates(frame);
    Source source = key.source();
    if (value == null) {
      if (key.nullsFirst()) {
        return orAt ? cb.conjunction() : cb.isNotNull(frame.expression(source));
      }
      return orAt ? cb.isNull(frame.expression(source)) : predicates.never();
    }
    Predicate beyond = predicates.beyond(source, new Check.Bound(value, orAt), key.descending());
    boolean nullsFollow = source.nullable() && !key.nullsFirst();
    return nullsFollow ? cb.or(beyond, cb.isNull(frame.expression(source))) : beyond;
  }
}
