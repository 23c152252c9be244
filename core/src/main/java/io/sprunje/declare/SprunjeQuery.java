package io.sprunje.declare;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;

/**
 * The query that a hook adds to. Each statement (page, count, list) gets a new one, so a hook must
 * not keep it or anything made from it. Only Sprunje implements this.
 *
 * <p>A path is attribute names joined by dots, such as {@code owner.name}.
 *
 * @param <T> the table's entity
 */
public interface SprunjeQuery<T> {
  /** The provider's own builder. */
  CriteriaBuilder builder();

  /** The entity. Joining a collection to it would repeat rows, and is refused: use a subquery. */
  From<?, T> root();

  /** Starts a subquery. */
  <V> Subquery<V> subquery(Class<V> type);

  /** A single-valued path. Each relation on it is joined once, with a LEFT join. */
  <V> Path<V> path(String path);

  /** Narrows the rows. For {@code baseQuery} and {@code extendQuery}; other hooks return values. */
  void where(Predicate... predicates);

  /**
   * The text at the path contains this text, ignoring case. On a to-many path, some child's does.
   */
  Predicate contains(String path, String text);

  /** The value at the path equals this one. On a to-many path, some child's does. */
  Predicate equal(String path, Object value);

  /** The number of children on a to-many path, such as {@code tracks}. */
  Expression<Long> count(String path);

  /** Passes if any does. */
  default Predicate or(Predicate... predicates) {
    return builder().or(predicates);
  }

  /** Passes if all do. */
  default Predicate and(Predicate... predicates) {
    return builder().and(predicates);
  }
}
