package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityTransaction;

/** A transaction that Sprunje began, and so must end. */
public interface Transaction {
  void commit();

  /** Does nothing if the transaction has ended. */
  void rollback();

  static Transaction begin(EntityManager manager) {
    EntityTransaction own = manager.getTransaction();
    own.begin();
    return of(
        own::commit,
        () -> {
          if (own.isActive()) {
            own.rollback();
          }
        });
  }

  static Transaction of(Runnable commit, Runnable rollback) {
    return new Transaction() {
      @Override
      public void commit() {
        commit.run();
      }

      @Override
      public void rollback() {
        rollback.run();
      }
    };
  }
}
