package io.sprunje.internal.engine.select;

import io.sprunje.internal.database.Database;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.OrderKey;
import io.sprunje.internal.plan.Orders;
import io.sprunje.internal.provider.Queries;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.work.UnitOfWork;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
    Stream<Order> last =
        frame.table.hasKey() ? Stream.empty() : Stream.concat(bySpelling(), byTheRest());
    frame.statement.query.orderBy(Stream.concat(orders(frame::sorted), last).toList());
  }

  /** With no key to part them, texts that a collation takes for equal would change places. */
  private Stream<Order> bySpelling() {
    return keys.stream()
        .map(OrderKey::source)
        .flatMap(
            source ->
                frame.storage(source).exact().stream()
                    .map(exact -> cb.asc(frame.statement.within(exact, frame.expression(source)))));
  }

  /**
   * So would rows that differ only in a column which no request can sort, such as bytes or JSON.
   */
  private Stream<Order> byTheRest() {
    UnitOfWork work = frame.statement.work;
    return Orders.shown(frame.table).stream()
        .filter(source -> keys.stream().noneMatch(key -> key.source().equals(source)))
        .filter(
            source ->
                !work.database().equals(Database.STANDARD)
                    && work.mapping(frame.table.entity(), source).select() != null)
        .map(
            source -> {
              String comparable = work.database().tieBreaker(frame.storage(source).column());
              return cb.asc(
                  frame.statement.within(
                      new Sql(comparable, String.class), frame.expression(source)));
            });
  }

  public void apply(Function<Source, Expression<?>> value) {
    frame.statement.query.orderBy(orders(value).toList());
  }

  private Stream<Order> orders(Function<Source, Expression<?>> value) {
    return keys.stream().flatMap(key -> order(key, value.apply(key.source())).stream());
  }

  /** A null order that the index lacks forces a sort, so a column with no nulls gets none. */
  private List<Order> order(OrderKey key, Expression<?> value) {
    Storage storage = frame.storage(key.source());
    storage
        .whyIncomparable()
        .ifPresent(reason -> frame.refuse(RefusedStatement.Part.SORTS, key.source(), reason));
    Function<Expression<?>, Order> direction = key.descending() ? cb::desc : cb::asc;
    Queries queries = frame.statement.work.queries();
    Database database = frame.statement.work.database();
    if (queries.isConstant(value)) {
      return List.of();
    } else if (!storage.nullable()) {
      return List.of(direction.apply(value));
    } else if (database.putsNulls(key.descending(), key.nullsFirst())) {
      return List.of(queries.unaidedOrder(cb, value, key.descending(), key.nullsFirst()));
    }
    Optional<Order> written =
        database.isNullFunction().isEmpty()
            ? queries.order(cb, value, key.descending(), key.nullsFirst())
            : Optional.empty();
    if (written.isPresent()) {
      return List.of(written.get());
    }
    Expression<Integer> isNull =
        database
            .isNullFunction()
            .map(name -> cb.function(name, Integer.class, value))
            .orElseGet(() -> cb.<Integer>selectCase().when(cb.isNull(value), 1).otherwise(0));
    return List.of(key.nullsFirst() ? cb.desc(isNull) : cb.asc(isNull), direction.apply(value));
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

    Source source = key.source();
    if (value == null) {
      if (key.nullsFirst()) {
        return orAt ? frame.never().not() : cb.isNotNull(frame.expression(source));
      }
      return orAt ? cb.isNull(frame.expression(source)) : frame.never();
    }
    Predicate beyond =
        new Comparisons(frame, source).beyond(new Check.Bound(value, orAt), key.descending());
    boolean nullsFollow = frame.storage(source).nullable() && !key.nullsFirst();
    return nullsFollow ? cb.or(beyond, cb.isNull(frame.expression(source))) : beyond;
  }
}
