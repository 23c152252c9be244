package io.sprunje.servlet.internal.http;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.work.Lease;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where each request's entity manager comes from.
 *
 * @param lender gives one that stays the application's, or null
 * @param opener gives one that Sprunje closes; null for the usual way
 * @param translation gives the exception to answer with, for one from work on a manager
 */
public record Managers(
    EntityManagerFactory factory,
    Function<HttpServletRequest, @Nullable EntityManager> lender,
    @Nullable Function<HttpServletRequest, EntityManager> opener,
    BiConsumer<HttpServletRequest, EntityManager> preparation,
    BiFunction<HttpServletRequest, RuntimeException, RuntimeException> translation) {

  public Lease lease(HttpServletRequest request) {
    EntityManager lent = lender.apply(request);
    Lease lease;
    if (lent != null) {
      lease = Lease.of(lent);
    } else if (opener != null) {
      lease = Lease.opened(requireNonNull(opener.apply(request), "No entity manager was opened."));
    } else {
      lease = Lease.from(factory);
    }
    try {
      preparation.accept(request, lease.manager());
      return lease.sharedWithHooks(factory);
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
  }
}
