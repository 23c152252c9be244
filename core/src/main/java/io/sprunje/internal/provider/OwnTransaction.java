package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityTransaction;

/** A transaction that Sprunje began, and so must end. */
public interface OwnTransaction {
  void commit();

  /** Does nothing if the transaction has ended. */
  void rollback();

  static OwnTransaction begin(EntityManager manager) {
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

  static OwnTransaction of(Runnable commit, Runnable rollback) {
    return new OwnTransaction() {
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
