package io.sprunje.internal.provider;

import io.sprunje.internal.database.Database;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a provider's Criteria API is made to give the right SQL. The defaults use only the standard.
 */
public interface Queries {
  /**
   * The builder for the application's hooks.
   *
   * @param never makes a predicate that no row passes
   */
  default CriteriaBuilder forHooks(EntityManagerFactory factory, Supplier<Predicate> never) {
    return factory.getCriteriaBuilder();
  }

  /** A hook's predicate, in a form that means the same wherever it is put. */
  default Predicate dependable(Predicate predicate, Supplier<Predicate> never) {
    return predicate;
  }

  /** Makes an outer join leave out what the mapping of its entity hides. */
  default void restrictOuterJoin(EntityManagerFactory factory, Join<?, ?> join) {}

  /** A value as a JDBC parameter, or null if that takes a named JPA parameter. */
  default @Nullable Expression<?> bound(CriteriaBuilder builder, Object value, Database database) {
    return null;
  }

  /** An application's expression, in a form that can be selected and sorted by. */
  default Expression<?> selectable(
      CriteriaBuilder builder, Expression<?> expression, ValueKind kind, Database database) {
    return expression;
  }

  /**
   * An expression inside SQL that has a question mark for it, or several. The result has no
   * mapping, so no converter applies to it. The standard cannot write SQL, and leaves the
   * expression alone.
   */
  @SuppressWarnings("unchecked") // Without the SQL, the expression's own type is the best there is.
  default <V> Expression<V> sql(
      CriteriaBuilder builder, String sql, Class<V> type, Expression<?> inner) {
    return (Expression<V>) inner;
  }

  /** Whether {@link #sql} writes the SQL that it is given. */
  default boolean writesSql() {
    return false;
  }

  /** The one column behind a many-to-one attribute, with no join to the row that it refers to. */
  default Optional<Expression<?>> foreignKey(
      EntityManagerFactory factory, From<?, ?> owner, String attribute) {
    return Optional.empty();
  }

  /** Whether an expression is a bare value, which ORDER BY would refuse or take for a position. */
  default boolean isConstant(Expression<?> expression) {
    return false;
  }

  static int places(String sql) {
    return (int) sql.chars().filter(c -> c == '?').count();
  }

  /** Whether the mapping of an attribute's class makes something else of a null, or fails on it. */
  default boolean mistakesNull(Class<?> attribute) {
    return false;
  }

  /**
   * An order with NULLS FIRST or NULLS LAST. The standard has those only from Persistence 3.2 on.
   */
  default Optional<Order> order(
      CriteriaBuilder builder, Expression<?> value, boolean descending, boolean nullsFirst) {
    return Optional.empty();
  }

  /** An order whose nulls the database puts where they are wanted with no help. */
  default Order unaidedOrder(
      CriteriaBuilder builder, Expression<?> value, boolean descending, boolean nullsFirst) {
    return descending ? builder.desc(value) : builder.asc(value);
  }

  /** The greatest or least of an attribute's values, through its converter if it has one. */
  default Expression<?> extreme(
      CriteriaBuilder builder, Expression<Comparable<Object>> value, boolean greatest) {
    return greatest ? builder.greatest(value) : builder.least(value);
  }

  /**
   * The number of rows. {@code count(root)} costs more, as the database must test the key for null.
   */
  default Expression<Long> rowCount(CriteriaBuilder builder) {
    return builder.count(builder.literal(1));
  }

  /**
   * Makes a query whose offset and limit stand in its SQL, as PostgreSQL writes them, if that can
   * be done.
   *
   * @param create makes the query as it is then
   */
  default Optional<TypedQuery<?>> withWrittenWindow(
      CriteriaBuilder builder,
      CriteriaQuery<?> query,
      Supplier<TypedQuery<?>> create,
      int offset,
      int limit) {
    return Optional.empty();
  }

  /** LIKE with no ESCAPE, for a pattern without a backslash. */
  default Predicate likeUnescaped(
      CriteriaBuilder builder, Expression<String> text, Expression<String> pattern) {
    return builder.like(text, pattern);
  }

  /** Sets the time limit, where 0 is none. */
  default void prepare(TypedQuery<?> query, int timeoutSeconds) {
    query.setHint(
        "jakarta.persistence.query.timeout",
        (int) Math.min(Integer.MAX_VALUE, timeoutSeconds * 1000L));
  }

  /** The rows, read as they are consumed. A transaction is open. The caller closes the stream. */
  default Stream<?> stream(TypedQuery<?> query) {
    return query.getResultStream();
  }

  /** An operator of the database's own that gives 1 or 0, and has a function of the same name. */
  default Expression<Integer> operator(
      CriteriaBuilder builder, Expression<?> left, String name, Expression<?> right) {
    return builder.function(name, Integer.class, right, left);
  }
}
