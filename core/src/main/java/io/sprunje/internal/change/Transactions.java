package io.sprunje.internal.change;

import io.sprunje.declare.DeclarationException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityTransaction;
import jakarta.persistence.PersistenceUnitTransactionType;
import java.util.function.Supplier;

/** Runs work so that it takes effect whole or not at all. */
final class Transactions {
  private Transactions() {}

  static <V> V run(EntityManager manager, Supplier<V> work) {
    boolean local =
        manager.getEntityManagerFactory().getTransactionType()
            != PersistenceUnitTransactionType.JTA;
    if (manager.isJoinedToTransaction()) {
      try {
        return work.get();
      } catch (RuntimeException e) {
        markForRollback(manager, e);
        throw e;
      }
    } else if (!local) {
      throw new DeclarationException(
          "A write through a JTA persistence unit needs a transaction that is already open.");
    }
    EntityTransaction own = manager.getTransaction();
    own.begin();
    try {
      V result = work.get();
      own.commit();
      return result;
    } finally {
      if (own.isActive()) {
        own.rollback();
      }
    }
  }

  /**
   * A container keeps its transaction to itself, and rolls it back when the exception reaches it.
   */
  private static void markForRollback(EntityManager manager, RuntimeException fault) {
    try {
      manager.getTransaction().setRollbackOnly();
    } catch (IllegalStateException managedByContainer) {
      fault.addSuppressed(managedByContainer);
    }
  }
}
