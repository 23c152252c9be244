package io.sprunje.internal.engine.select;

import io.sprunje.internal.database.Database;
import io.sprunje.internal.database.Fault;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.work.LargeReplies;
import io.sprunje.internal.work.Tally;
import io.sprunje.internal.work.Transactions;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadValueException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.QueryTimeoutException;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One SQL statement, from its first predicate to its rows. Every value that a filter compares with
 * is bound.
 */
public final class Select {
  private static final int GROWTH = 4;
  private static final int EARLY = 1_000;

  /** The weight, in values, past which compiling a statement takes longer than it can save. */
  private static final int HEAVY = 24;

  private static final int WEIGHT_OF_A_SUBQUERY = 5;

  final UnitOfWork work;
  final CriteriaBuilder builder;
  final CriteriaQuery<Object[]> query;
  private final List<Predicate> restrictions = new ArrayList<>();
  private final Map<String, Object> parameters = new HashMap<>();
  private boolean cacheable;
  private boolean restricted;
  private int weight;
  private int values;
  private @Nullable RefusedStatement ifUnfit;

  Select(UnitOfWork work) {
    this.work = work;
    this.builder = work.factory().getCriteriaBuilder();
    this.query = builder.createQuery(Object[].class);
  }

  /**
   * Starts a statement over the rows that are in scope and pass a criterion. It is the only way to
   * a table's rows, so that its scope always applies.
   */
  public static Frame from(UnitOfWork work, DeclaredTable table, Criterion criterion) {
    Frame frame = new Select(work).unscoped(table).scoped();
    frame.restrict(criterion);
    return frame;
  }

  Frame unscoped(DeclaredTable table) {
    return new Frame(this, query, query.from(table.entity()), table, restrictions);
  }

  @SuppressWarnings("unchecked") // The caller compares it with an expression of the value's type.
  <V> Expression<V> bind(Object value) {
    weight++;
    values++;
    Expression<?> bound = work.queries().bound(builder, value, work.database());
    if (bound == null) {
      String name = "sprunje" + parameters.size();
      parameters.put(name, value);
      Class<?> type =
          value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
      bound = builder.parameter(type, name);
    }
    return (Expression<V>) bound;
  }

  @SuppressWarnings("unchecked") // The caller compares it with an expression of the same type.
  <V> Expression<V> within(Sql sql, Expression<?> inner) {
    return (Expression<V>) work.queries().sql(builder, sql.text(), sql.type(), inner);
  }

  /** The expression inside some SQL, if there is any. */
  public <V> Expression<V> within(Optional<Sql> sql, Expression<V> inner) {
    return sql.isPresent() ? within(sql.get(), inner) : inner;
  }

  /** Counts the values of a list, which the provider binds. */
  void countValues(int listed) {
    values += listed;
  }

  void countSubquery() {
    weight += WEIGHT_OF_A_SUBQUERY;
  }

  boolean isRestricted() {
    return !restrictions.isEmpty();
  }

  /** Says whose mistake it is if the database cannot read a text that it is given to cast. */
  void blame(RefusedStatement refusal) {
    ifUnfit = refusal;
  }

  public Expression<Long> rowCount() {
    return work.queries().rowCount(builder);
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

  /** Sorts by values that are never null. */
  public Select ascending(List<? extends Expression<?>> values) {
    query.orderBy(values.stream().map(builder::asc).toList());
    return this;
  }

  /** The row of a statement that selects only aggregates. */
  public @Nullable Object[] single() {
    return list().get(0);
  }

  public List<@Nullable Object[]> list() {
    return rows(this::create);
  }

  /** At most a number of rows, which is 1 or more, from an offset. */
  public List<@Nullable Object[]> list(long offset, long limit) {
    // JPA counts rows in an int, and EclipseLink adds the two numbers.
    if (offset >= Integer.MAX_VALUE) {
      return List.of();
    } else if (fitsWindow(offset, limit)) {
      return rows(manager -> withWindow(manager, offset, limit));
    }
    return run(
        seconds -> {
          try (Stream<@Nullable Object[]> rows = skipping(offset, seconds)) {
            return rows.limit(limit).toList();
          }
        });
  }

  private boolean fitsWindow(long offset, long limit) {
    return offset + Math.min(limit, Integer.MAX_VALUE) <= work.database().capacity().window();
  }

  /**
   * Asks for all rows, and passes over those before an offset, for as long as the request may take.
   */
  private Stream<@Nullable Object[]> skipping(long offset, int seconds) {
    TypedQuery<?> typed = create(work.manager());
    work.queries().prepare(typed, seconds);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    long[] passed = {0};
    return work.queries().stream(typed)
        .filter(
            row -> {
              if (passed[0] < offset && System.nanoTime() - end > 0) {
                throw new QueryTimeoutException();
              }
              return passed[0]++ >= offset;
            })
        .map(Select::tuple);
  }

  /**
   * As {@link #list(long, long)}, for rows that the reply will hold. It asks leave before it loads
   * many, and so that it never asks for far more than there are, it tries again and again for more.
   */
  public List<@Nullable Object[]> held(long offset, long limit) {
    Tally tally = work.tally();
    long few = LargeReplies.FEW_ROWS - tally.heldRows();
    long asked = Math.min(limit, (few < 0 ? LargeReplies.FEW_ROWS : few) + 1);
    List<@Nullable Object[]> rows = list(offset, asked);
    while (rows.size() == asked && asked < limit) {
      asked = Math.min(limit, GROWTH * Math.max(asked, LargeReplies.FEW_ROWS));
      tally.makeRoom(asked);

      rows = list(offset, asked);
    }
    tally.hold(rows.size());
    return rows;
  }

  /** The rows from an offset on, inside a transaction. The caller closes the stream. */
  public Stream<@Nullable Object[]> stream(long offset) {
    return run(
        seconds -> {
          if (offset > 0 && !fitsWindow(offset, Integer.MAX_VALUE)) {
            return skipping(offset, seconds);
          }
          TypedQuery<?> typed = create(work.manager());
          work.queries()
              .prepare(
                  typed,
                  work.database().streaming() == Database.Streaming.AS_ONE_TRANSFER ? 0 : seconds);
          // EclipseLink would apply an offset that has no limit in memory.
          return work.queries().stream(
                  offset == 0 ? typed : window(typed, offset, Integer.MAX_VALUE))
              .map(Select::tuple);
        });
  }

  private List<@Nullable Object[]> rows(Function<EntityManager, TypedQuery<?>> make) {
    Function<EntityManager, TypedQuery<?>> prepared =
        manager -> {
          TypedQuery<?> typed = make.apply(manager);
          work.queries().prepare(typed, 0);
          return typed;
        };
    Supplier<List<@Nullable Object[]>> load =
        () ->
            run(
                seconds -> {
                  TypedQuery<?> typed = make.apply(work.manager());
                  work.queries().prepare(typed, seconds);
                  return typed.getResultList().stream().map(Select::tuple).toList();
                });
    // Inside a transaction the cache is left alone, as the rows may never be committed.
    return work.settings()
        .cache()
        .filter(cache -> cacheable && !work.manager().isJoinedToTransaction())
        .flatMap(cache -> key(prepared).map(key -> cache.get(key, load)))
        .orElseGet(load);
  }

  /** All that decides the rows. If any of it cannot be told, there is no key. */
  private Optional<Object> key(Function<EntityManager, TypedQuery<?>> prepared) {
    return work.identity()
        .flatMap(
            database ->
                work.provider()
                    .fingerprint(work.manager(), prepared)
                    .map(
                        sent ->
                            List.of(
                                work.factory().getMetamodel(), database, sent, selectedTypes())));
  }

  /** Two mappings of one column have the same SQL, and other values. */
  private List<?> selectedTypes() {
    return query.getSelection().getCompoundSelectionItems().stream()
        .map(item -> item instanceof Path<?> path ? path.getModel() : item.getJavaType())
        .toList();
  }

  private <V> V run(IntFunction<V> statement) {
    if (values > work.database().capacity().values()) {
      throw new RefusedStatement(
          RefusedStatement.Part.FILTERS,
          new BadValueException(
              "There are more values than the database takes at once. The limit is "
                  + work.database().capacity().values()
                  + "."));
    }
    work.tally().countStatement();
    try {
      return weight > HEAVY && work.database().compiles()
          ? Transactions.uncompiled(work, statement)
          : Transactions.withinTheLimit(work, statement);
    } catch (RuntimeException e) {
      throw work.fault(e).<RuntimeException>map(this::refusal).orElse(e);
    }
  }

  private @Nullable RefusedStatement refusal(Fault fault) {
    return switch (fault) {
      case CHARACTER ->
          new RefusedStatement(
              RefusedStatement.Part.FOREIGN_TEXT,
              new BadValueException("The text has a character that the database cannot hold."));
      case TOO_MANY_VALUES ->
          new RefusedStatement(
              RefusedStatement.Part.FILTERS,
              new BadValueException("There are more values than the database takes at once."));
      case UNFIT_VALUE -> ifUnfit;
      default -> null;
    };
  }

  /**
   * With no condition, one plan suits every run, and an early page comes often enough to keep it.
   */
  private TypedQuery<?> withWindow(EntityManager manager, long offset, long limit) {
    Optional<TypedQuery<?>> written =
        restrictions.isEmpty() && offset <= EARLY && work.database().keepsPlans()
            ? work.queries()
                .withWrittenWindow(
                    builder,
                    query,
                    () -> create(manager),
                    (int) offset,
                    (int) Math.min(limit, Integer.MAX_VALUE))
            : Optional.empty();
    return written.orElseGet(() -> window(create(manager), offset, limit));
  }

  private static TypedQuery<?> window(TypedQuery<?> typed, long offset, long limit) {
    return typed
        .setFirstResult((int) offset)
        .setMaxResults((int) Math.min(limit, Integer.MAX_VALUE - offset));
  }

  private TypedQuery<?> create(EntityManager manager) {
    if (!restricted && !restrictions.isEmpty()) {
      query.where(restrictions.toArray(Predicate[]::new));
    }
    restricted = true;
    TypedQuery<?> typed = manager.createQuery(query);
    if (!parameters.isEmpty()) {
      // A hook may have made a predicate and then left it out.
      typed.getParameters().stream()
          .map(jakarta.persistence.Parameter::getName)
          .filter(parameters::containsKey)
          .toList()
          .forEach(name -> typed.setParameter(name, parameters.get(name)));
    }
    return typed;
  }

  /** A provider may return a lone selection without its array, even if that is an array itself. */
  private static @Nullable Object[] tuple(@Nullable Object row) {
    return row != null && row.getClass() == Object[].class ? (Object[]) row : new Object[] {row};
  }
}
