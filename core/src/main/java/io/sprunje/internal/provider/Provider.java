package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the engine needs of a JPA provider. The defaults use only the standard. */
public interface Provider {
  /** Rows that the driver fetches at a time when streaming. */
  int FETCH_SIZE = 1_000;

  /** Work on a JDBC connection. */
  @FunctionalInterface
  interface JdbcWork<V> {
    V on(Connection connection) throws SQLException;
  }

  /** The provider that a metamodel, or a part of one, belongs to. */
  static Provider of(Object made) {
    // By name, so that a provider's classes are loaded only where it is present.
    String name = made.getClass().getName();
    if (name.startsWith("org.eclipse.persistence.")) {
      return new EclipseLink();
    }
    return name.startsWith("org.hibernate.") ? new Hibernate() : new Provider() {};
  }

  /** An attribute with the type that it has in this owner, where a superclass made it generic. */
  default Attribute<?, ?> concrete(ManagedType<?> owner, Attribute<?, ?> attribute) {
    return attribute;
  }

  /** The mapping at the end of some attribute names. */
  default Mapping mapping(EntityManagerFactory factory, Class<?> entity, List<String> path) {
    return Mapping.UNKNOWN;
  }

  /**
   * A statement that would give the column behind a many-to-one path, if that one column holds the
   * primary key of the related row, and a join asks no more than that.
   */
  default Optional<String> keyColumn(
      EntityManagerFactory factory, Class<?> entity, List<String> path) {
    return Optional.empty();
  }

  /** How the provider's queries and values differ from what the standard says. */
  default Queries queries() {
    return new Queries() {};
  }

  /** Which changes to entities the provider writes. */
  default Writability writability() {
    return new Writability() {};
  }

  /** Does work on the manager's own connection, so that a full pool cannot block it. */
  default <V> V withConnection(EntityManager manager, JdbcWork<V> work) {
    try {
      return work.on(manager.unwrap(Connection.class));
    } catch (SQLException e) {
      throw new PersistenceException(e);
    }
  }

  /** Makes the manager keep one connection for the rest of the transaction that it has joined. */
  default void pinConnection(EntityManager manager) {}

  /** Whether only a container can begin a transaction. */
  default boolean isJta(EntityManager manager) {
    try {
      return manager.getTransaction() == null;
    } catch (IllegalStateException keptByTheContainer) {
      return true;
    }
  }

  /** The transaction manager of a JTA unit, if the provider gives it out. */
  default Optional<Jta> jta(EntityManager manager) {
    return Optional.empty();
  }

  /** Makes sure that the transaction which the manager has joined cannot commit. */
  default void markForRollback(EntityManager manager) {
    manager.getTransaction().setRollbackOnly();
  }

  /** Runs an action once the transaction which the manager has joined has committed. */
  default void afterCommit(EntityManager manager, Runnable action) {}

  /**
   * Begins a transaction to read in, whose end does not write changes that the manager holds now.
   *
   * @param usual begins one that would
   */
  default OwnTransaction beginReading(EntityManager manager, Supplier<OwnTransaction> usual) {
    OwnTransaction transaction = usual.get();
    return OwnTransaction.of(transaction::rollback, transaction::rollback);
  }

  /** As {@link #beginReading}, for one query, whose failure is to cost the manager nothing. */
  default OwnTransaction beginStatement(EntityManager manager, Supplier<OwnTransaction> usual) {
    return beginReading(manager, usual);
  }

  /**
   * Whether the transaction which the manager has joined can go back to a savepoint after a read.
   * It must have its connection by now, and no changes that the read might write.
   */
  default boolean canGoBack(EntityManager manager) {
    return false;
  }

  /** Opens managers that see the rows which this one sees now, even after it has been closed. */
  default Supplier<EntityManager> successors(EntityManager manager) {
    EntityManagerFactory factory = manager.getEntityManagerFactory();
    Map<String, Object> properties = new HashMap<>(manager.getProperties());
    return () -> factory.createEntityManager(properties);
  }

  /** The entity itself, where the provider has handed out a stand-in whose fields are empty. */
  default Object unproxied(Object entity) {
    return entity;
  }

  /**
   * A value that is equal for two queries only if they send the same SQL and values, or nothing if
   * that cannot be told.
   *
   * @param query makes the query, on the manager that it is given
   */
  default Optional<Object> fingerprint(
      EntityManager manager, Function<EntityManager, TypedQuery<?>> query) {
    return Optional.empty();
  }

  /**
   * Whether a join to an entity may reach rows that a query from that entity would not show.
   *
   * @param many whether the join is along a collection
   */
  default boolean joinsHiddenRows(EntityManager manager, Class<?> target, boolean many) {
    return false;
  }

  /** Whether a column's table is left out if only nested alternatives name the column. */
  default boolean dropsTableOf(EntityManagerFactory factory, Supplier<Path<?>> column) {
    return false;
  }
}
