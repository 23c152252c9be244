package io.sprunje.internal.work;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.provider.Jta;
import io.sprunje.internal.provider.OwnTransaction;
import io.sprunje.internal.provider.Provider;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The one place that decides which entity manager is used, and whether Sprunje closes it. No other
 * code opens one: a second would lack the first one's filters, tenant and uncommitted rows, and
 * could wait for ever on a full pool.
 *
 * @param release closes it if Sprunje opened it
 */
public record Lease(EntityManager manager, Runnable release) implements AutoCloseable {
  private static final boolean SPRING =
      Lease.class.getResource("/org/springframework/orm/jpa/EntityManagerHolder.class") != null;

  /** The manager that Spring has bound to this thread, or else a new one. */
  public static Lease from(EntityManagerFactory factory) {
    Optional<EntityManager> bound = SPRING ? Spring.bound(factory) : Optional.empty();
    return bound
        .map(manager -> borrowed(manager))
        .orElseGet(() -> opened(factory.createEntityManager()));
  }

  /**
   * The application's manager. Where that is Spring's shared one and none is bound, each call to it
   * would open and close a manager, so one is opened for them all.
   */
  public static Lease of(EntityManager given) {
    Optional<EntityManager> target = SPRING ? Spring.target(given) : Optional.of(given);
    return target.map(manager -> borrowed(manager)).orElseGet(() -> openedLike(given));
  }

  /** A manager that was opened for Sprunje, which closes it. */
  public static Lease opened(EntityManager manager) {
    return new Lease(manager, manager::close);
  }

  private static Lease borrowed(EntityManager manager) {
    return new Lease(manager, () -> {});
  }

  private static Lease openedLike(EntityManager shared) {
    EntityManager opened =
        shared.getEntityManagerFactory().createEntityManager(shared.getProperties());
    return opened(Spring.target(opened).orElseThrow());
  }

  /**
   * The same manager, which until its release is also the one that Spring gives to a repository on
   * this thread. A hook that calls one then sees the same rows, and needs no second connection.
   */
  public Lease sharedWithHooks(EntityManagerFactory factory) {
    if (!SPRING) {
      return this;
    }
    Runnable unbind = Spring.bind(factory, manager);
    return new Lease(
        manager,
        () -> {
          unbind.run();
          release.run();
        });
  }

  /** This manager for as long as it is open, and from then on one that sees the same rows. */
  Supplier<Lease> forLater() {
    Supplier<EntityManager> successors = provider().successors(manager);
    return () -> manager.isOpen() ? borrowed(manager) : opened(successors.get());
  }

  /** Whether it is in a transaction, having joined any that JTA began after it was opened. */
  boolean joins() {
    // Asked to join when there is none, EclipseLink would begin one that nobody ends.
    if (!manager.isJoinedToTransaction()
        && provider().isJta(manager)
        && provider().jta(manager).filter(Jta::isOpen).isPresent()) {
      manager.joinTransaction();
    }
    return manager.isJoinedToTransaction();
  }

  OwnTransaction begin() {
    if (provider().isJta(manager)) {
      return provider()
          .jta(manager)
          .orElseThrow(
              () ->
                  new DeclarationException(
                      "A write through this JTA persistence unit needs a transaction that is already open."))
          .begin(manager);
    }
    Optional<OwnTransaction> known = SPRING ? Spring.begin(manager) : Optional.empty();
    return known.orElseGet(() -> OwnTransaction.begin(manager));
  }

  private Provider provider() {
    return Provider.of(manager.getMetamodel());
  }

  @Override
  public void close() {
    release.run();
  }
}
