package io.sprunje.internal.engine.select;

import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.work.Faults;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.CountCache;
import io.sprunje.request.Limit;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Parameter;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One SQL statement, from its first predicate to its rows. Every value in it is bound. */
public final class Select {
  public final UnitOfWork work;
  public final CriteriaBuilder builder;
  public final CriteriaQuery<Object[]> query;
  private final List<Predicate> restrictions = new ArrayList<>();
  private final Map<String, Object> parameters = new HashMap<>();
  private boolean cacheable;

  public Select(UnitOfWork work) {
    this.work = work;
    this.builder = work.manager().getCriteriaBuilder();
    this.query = builder.createQuery(Object[].class);
  }

  /**
   * Starts a statement over the rows that are in scope and pass a criterion. It is the only way to
   * a table's rows, so that its scope always applies.
   */
  public static Frame from(UnitOfWork work, Table table, Criterion criterion) {
    Select select = new Select(work);
    Frame frame =
        new Frame(
                select, select.query, select.query.from(table.entity()), table, select.restrictions)
            .scoped();
    frame.restrict(criterion);
    return frame;
  }

  @SuppressWarnings("unchecked") // The caller compares it with an expression of the value's type.
  public <V> Expression<V> bind(Object value) {
    Expression<?> bound = work.provider().bound(builder, value, work.dialect());
    if (bound == null) {
      String name = "sprunje" + parameters.size();
      parameters.put(name, value);
      Class<?> type =
          value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
      bound = builder.parameter(type, name);
    }
    return (Expression<V>) bound;
  }

  public Expression<Long> rowCount() {
    return work.provider().rowCount(builder);
  }

  /** Text that equals only the very same characters, whatever its collation. */
  public Expression<String> exact(Expression<String> text) {
    String sql = work.dialect().exactText();
    return sql == null ? text : work.provider().within(builder, sql, text);
  }

  /** Lets the rows come from the application's cache, if it has one. For counts and lists. */
  public Select cacheable() {
    cacheable = true;
    return this;
  }

  public Select select(List<? extends Selection<?>> selections) {
    query.select(builder.array(selections.toArray(Selection<?>[]::new)));
    return this;
  }

  /** The row of a statement that selects only aggregates. */
  public @Nullable Object[] single() {
    return list().get(0);
  }

  public List<@Nullable Object[]> list() {
    return Faults.translated(() -> rows(prepare(true)));
  }

  /** At most a number of rows, which is 1 or more, from an offset. */
  public List<@Nullable Object[]> list(long offset, long limit) {
    // JPA counts rows in an int, and EclipseLink adds the two numbers.
    if (offset >= Integer.MAX_VALUE) {
      return List.of();
    }
    return Faults.translated(() -> rows(window(prepare(true), offset, limit)));
  }

  /** The rows from an offset on, inside a transaction. The caller closes the stream. */
  public Stream<@Nullable Object[]> stream(long offset) {
    TypedQuery<?> typed = prepare(!work.dialect().streamOccupiesConnection());
    work.tally().countStatement();
    // EclipseLink would apply an offset that has no limit in memory.
    return work.provider().stream(
            work.manager(), offset == 0 ? typed : window(typed, offset, Integer.MAX_VALUE))
        .map(Select::tuple);
  }

  /** Inside a transaction the cache is left alone, as the rows may never be committed. */
  private List<@Nullable Object[]> rows(TypedQuery<?> typed) {
    Supplier<List<@Nullable Object[]>> load =
        () -> {
          work.tally().countStatement();
          return typed.getResultList().stream().map(Select::tuple).toList();
        };
    EntityManager manager = work.manager();
    CountCache cache = cacheable ? work.settings().cache().orElse(null) : null;
    Object fingerprint =
        cache == null || manager.isJoinedToTransaction()
            ? null
            : work.provider().fingerprint(manager, typed);
    if (cache == null || fingerprint == null) {
      return load.get();
    }
    return cache.get(
        List.of(
            manager.getMetamodel(),
            fingerprint,
            Map.copyOf(parameters),
            typed.getFirstResult(),
            typed.getMaxResults()),
        load);
  }

  private static TypedQuery<?> window(TypedQuery<?> typed, long offset, long limit) {
    return typed
        .setFirstResult((int) offset)
        .setMaxResults((int) Math.min(limit, Integer.MAX_VALUE - offset));
  }

  private TypedQuery<?> prepare(boolean timed) {
    if (!restrictions.isEmpty()) {
      query.where(restrictions.toArray(Predicate[]::new));
    }
    TypedQuery<?> typed = work.manager().createQuery(query);
    if (!parameters.isEmpty()) {
      // A hook may have made a predicate and then left it out.
      typed.getParameters().stream()
          .map(Parameter::getName)
          .filter(parameters::containsKey)
          .toList()
          .forEach(name -> typed.setParameter(name, parameters.get(name)));
    }
    work.provider().prepare(typed, timed ? work.settings().get(Limit.QUERY_SECONDS) : 0);
    return typed;
  }

  /** EclipseLink returns a lone selection without its array. */
  private static @Nullable Object[] tuple(@Nullable Object row) {
    return row instanceof Object[] values ? values : new Object[] {row};
  }
}
