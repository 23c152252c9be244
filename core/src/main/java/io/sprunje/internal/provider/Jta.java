package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;

/** The JTA transaction of this thread. It is loaded only for such a persistence unit. */
public record Jta(TransactionManager transactions) implements OwnTransaction {
  public boolean isOpen() {
    try {
      return transactions.getStatus() != Status.STATUS_NO_TRANSACTION;
    } catch (SystemException e) {
      throw new PersistenceException(e);
    }
  }

  /** Begins one, and has the manager join it. */
  public OwnTransaction begin(EntityManager manager) {
    try {
      transactions.begin();
    } catch (NotSupportedException | SystemException e) {
      throw new PersistenceException(e);
    }

    try {
      manager.joinTransaction();
      return this;
    } catch (RuntimeException e) {
      rollback();
      throw e;
    }
  }

  @Override
  public void commit() {
    try {
      transactions.commit();
    } catch (RollbackException
        | HeuristicMixedException
        | HeuristicRollbackException
        | SystemException e) {
      throw new PersistenceException(e);
    }
  }

  @Override
  public void rollback() {
    try {
      if (isOpen()) {
        transactions.rollback();
      }
    } catch (SystemException e) {
      throw new PersistenceException(e);
    }
  }
}
