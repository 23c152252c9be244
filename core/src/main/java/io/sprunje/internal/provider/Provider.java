package io.sprunje.internal.provider;

import io.sprunje.schema.ValueKind;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.sql.Connection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the engine needs of a JPA provider. The defaults use only the standard. */
public interface Provider {
  /** Rows that the driver fetches at a time when streaming. */
  int FETCH_SIZE = 1_000;

  static Provider of(CriteriaBuilder builder) {
    // By name, so that a provider's classes are loaded only where it is present.
    String name = builder.getClass().getName();
    if (name.startsWith("org.eclipse.persistence.")) {
      return new EclipseLink();
    }
    return name.startsWith("org.hibernate.") ? new Hibernate() : new Provider() {};
  }

  /** Text that names the database. */
  default String database(EntityManagerFactory factory) {
    try (EntityManager manager = factory.createEntityManager()) {
      return manager.callWithConnection(
          (Connection connection) -> connection.getMetaData().getDatabaseProductName());
    }
  }

  /** A value as a JDBC parameter, or null if that takes a named JPA parameter. */
  default @Nullable Expression<?> bound(CriteriaBuilder builder, Object value, Dialect dialect) {
    return null;
  }

  /** An application's expression, in a form that can be selected and sorted by. */
  default Expression<?> selectable(
      CriteriaBuilder builder, Expression<?> expression, ValueKind kind, Dialect dialect) {
    return expression;
  }

  /** Sets the time limit, where 0 is none. */
  default void prepare(TypedQuery<?> query, int timeoutSeconds) {
    query.setTimeout((int) Math.min(Integer.MAX_VALUE, timeoutSeconds * 1000L));
  }

  /** The rows, read as they are consumed. A transaction is open. The caller closes the stream. */
  default Stream<?> stream(EntityManager manager, TypedQuery<?> query) {
    return query.getResultStream();
  }

  /** The entity itself, where the provider has handed out a stand-in whose fields are empty. */
  default Object unproxied(Object entity) {
    return entity;
  }

  /**
   * Text inside SQL that has a question mark for it. The standard cannot, and leaves the text
   * alone.
   */
  default Expression<String> within(CriteriaBuilder builder, String sql, Expression<String> text) {
    return text;
  }

  /**
   * The number of rows. {@code count(root)} costs more, as the database must test the key for null.
   */
  default Expression<Long> rowCount(CriteriaBuilder builder) {
    return builder.count(builder.literal(1));
  }

  /**
   * A value that is equal for two queries only if they have the same SQL and values; null if not
   * known.
   */
  default @Nullable Object fingerprint(EntityManager manager, TypedQuery<?> query) {
    return null;
  }
}
