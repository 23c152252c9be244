package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;

/**
 * What a provider does with a change to an entity, which it may drop without a word. The defaults
 * know nothing, so the database is asked afterwards.
 */
public interface Writability {
  /** What comes of setting an attribute. */
  enum Effect {
    STORED,
    /** It can be set, and its column is not written from it. */
    IGNORED,
    /** It must not even be set: the provider would throw, or shares the object between threads. */
    FORBIDDEN
  }

  /** The effect of setting the attribute at the end of some names, in a new row or an old one. */
  default Effect effect(
      EntityManagerFactory factory, Class<?> entity, List<String> path, boolean isNew) {
    return Effect.STORED;
  }

  /** Whether rows of an entity can be inserted and deleted. */
  default boolean addsAndDeletes(EntityManagerFactory factory, Class<?> entity) {
    return true;
  }

  /** Whether the application has its own SQL for a delete, which may well keep the row. */
  default boolean deletesByOwnSql(EntityManagerFactory factory, Class<?> entity) {
    return false;
  }

  /** Where the links of a relation are kept. */
  default LinkTable linkTable(EntityManagerFactory factory, Class<?> entity, String relation) {
    return LinkTable.UNKNOWN;
  }

  /** Reads an entity's state anew, unless that cannot be done, which it then says. */
  default boolean refresh(EntityManager manager, Object entity) {
    manager.refresh(entity);
    return true;
  }

  /**
   * Keeps a record that has been flushed out of the shared cache, if the provider cannot put it
   * there.
   *
   * @return whether the entity must then be evicted
   */
  default boolean withholdRecord(EntityManager manager, Object entity, String attribute) {
    return false;
  }

  /** Makes the manager notice changes to an entity, until the returned action is run. */
  default Runnable track(EntityManager manager, Object entity) {
    return () -> {};
  }

  /**
   * Runs an action before the provider rolls back by itself and gives its connection away, until
   * the returned action is run.
   */
  default Runnable beforeOwnRollback(EntityManager manager, Runnable action) {
    return () -> {};
  }
}
