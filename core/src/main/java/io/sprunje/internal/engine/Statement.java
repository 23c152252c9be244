package io.sprunje.internal.engine;

import io.sprunje.internal.model.Table;
import io.sprunje.request.Limit;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One SQL statement, from its first predicate to its rows. Every value in it is bound. */
final class Statement {
  final Session session;
  final CriteriaBuilder builder;
  final CriteriaQuery<Object[]> query;
  private final List<Predicate> restrictions = new ArrayList<>();
  private final Map<String, Object> parameters = new HashMap<>();

  Statement(Session session) {
    this.session = session;
    this.builder = session.manager().getCriteriaBuilder();
    this.query = builder.createQuery(Object[].class);
  }

  /** The only way to a table's rows, so that its scope always applies. */
  Frame from(Table table) {
    return new Frame(this, query, query.from(table.entity()), table, restrictions).scoped();
  }

  @SuppressWarnings("unchecked") // The caller compares it with an expression of the value's type.
  <V> Expression<V> bind(Object value) {
    Expression<?> bound = session.provider().bound(builder, value, session.dialect());
    if (bound == null) {
      String name = "sprunje" + parameters.size();
      parameters.put(name, value);
      Class<?> type =
          value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
      bound = builder.parameter(type, name);
    }
    return (Expression<V>) bound;
  }

  /** {@code count(root)} costs more, as the database must test the key for null. */
  Expression<Long> rowCount() {
    return builder.count(builder.literal(1));
  }

  Statement select(List<? extends Selection<?>> selections) {
    query.select(builder.array(selections.toArray(Selection<?>[]::new)));
    return this;
  }

  /** The row of a statement that selects only aggregates. */
  @Nullable Object[] single() {
    return list().get(0);
  }

  List<@Nullable Object[]> list() {
    return Faults.translated(() -> tuples(prepare().getResultList()));
  }

  /** At most a number of rows, which is 1 or more, from an offset. */
  List<@Nullable Object[]> list(long offset, long limit) {
    // JPA counts rows in an int, and EclipseLink adds the two numbers.
    if (offset >= Integer.MAX_VALUE) {
      return List.of();
    }
    return Faults.translated(() -> tuples(window(offset, limit).getResultList()));
  }

  /** The rows from an offset on, inside a transaction. The caller closes the stream. */
  Stream<@Nullable Object[]> stream(long offset) {
    // EclipseLink would apply an offset that has no limit in memory.
    TypedQuery<?> typed = offset == 0 ? prepare() : window(offset, Integer.MAX_VALUE);
    return session.provider().stream(session.manager(), typed).map(Statement::tuple);
  }

  private TypedQuery<?> window(long offset, long limit) {
    return prepare()
        .setFirstResult((int) offset)
        .setMaxResults((int) Math.min(limit, Integer.MAX_VALUE - offset));
  }

  private TypedQuery<?> prepare() {
    if (!restrictions.isEmpty()) {
      query.where(restrictions.toArray(Predicate[]::new));
    }
    TypedQuery<?> typed = session.manager().createQuery(query);
    if (!parameters.isEmpty()) {
      // A hook may have made a predicate and then left it out.
      typed.getParameters().stream()
          .map(Parameter::getName)
          .filter(parameters::containsKey)
          .toList()
          .forEach(name -> typed.setParameter(name, parameters.get(name)));
    }
    session.provider().prepare(typed, session.settings().get(Limit.QUERY_SECONDS));
    return typed;
  }

  private static List<@Nullable Object[]> tuples(List<?> rows) {
    return rows.stream().map(Statement::tuple).toList();
  }

  /** EclipseLink returns a lone selection without its array. */
  private static @Nullable Object[] tuple(@Nullable Object row) {
    return row instanceof Object[] values ? values : new Object[] {row};
  }
}
