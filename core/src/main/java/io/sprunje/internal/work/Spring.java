package io.sprunje.internal.work;

import io.sprunje.internal.provider.OwnTransaction;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.Map;
import java.util.Optional;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.orm.jpa.EntityManagerProxy;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The one class that uses Spring, and is loaded only where that is present. */
final class Spring {
  private Spring() {}

  /** The manager that a transaction, or open-in-view, has bound to this thread. */
  static Optional<EntityManager> bound(EntityManagerFactory factory) {
    return binding(factory)
        .map(bound -> ((EntityManagerHolder) bound.getValue()).getEntityManager());
  }

  /**
   * Binds a manager to this thread as open-in-view does, unless one is bound already.
   *
   * @return what undoes that
   */
  static Runnable bind(EntityManagerFactory factory, EntityManager manager) {
    if (bound(factory).isPresent()) {
      return () -> {};
    }
    TransactionSynchronizationManager.bindResource(factory, new EntityManagerHolder(manager));
    return () -> TransactionSynchronizationManager.unbindResourceIfPossible(factory);
  }

  /** The manager behind a proxy. A shared one has none unless one is bound to this thread. */
  static Optional<EntityManager> target(EntityManager manager) {
    try {
      return manager instanceof EntityManagerProxy proxy
          ? target(proxy.getTargetEntityManager())
          : Optional.of(manager);
    } catch (IllegalStateException noneIsBound) {
      return Optional.empty();
    }
  }

  /**
   * Begins a transaction on a manager that is bound to this thread. Spring must know of it, or a
   * repository that a hook calls would try to begin a second one.
   */
  @SuppressWarnings("ReferenceEquality") // It must be the very manager.
  static Optional<OwnTransaction> begin(EntityManager manager) {
    EntityManagerFactory factory = manager.getEntityManagerFactory();
    if (TransactionSynchronizationManager.isActualTransactionActive()
        || bound(factory).flatMap(Spring::target).orElse(null) != manager
        // As under SUPPORTS, where Spring would set this manager aside and begin on another.
        || ((EntityManagerHolder) binding(factory).orElseThrow().getValue())
            .isSynchronizedWithTransaction()) {
      return Optional.empty();
    }
    JpaTransactionManager transactions =
        new JpaTransactionManager((EntityManagerFactory) binding(factory).orElseThrow().getKey());
    TransactionStatus status = transactions.getTransaction(TransactionDefinition.withDefaults());
    return Optional.of(
        OwnTransaction.of(
            () -> transactions.commit(status),
            () -> {
              if (!status.isCompleted()) {
                transactions.rollback(status);
              }
            }));
  }

  /** By the metamodel, as either factory may be a proxy of the other. */
  private static Optional<Map.Entry<Object, Object>> binding(EntityManagerFactory factory) {
    return TransactionSynchronizationManager.getResourceMap().entrySet().stream()
        .filter(bound -> bound.getValue() instanceof EntityManagerHolder holder && !holder.isVoid())
        .filter(
            bound ->
                bound.getKey() instanceof EntityManagerFactory key
                    && key.getMetamodel().equals(factory.getMetamodel()))
        .findFirst();
  }
}
