package io.sprunje.servlet;

import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.internal.http.Catalog;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Fits access rules to the application's security library. Exceptions are translated at the rule,
 * because a page, or a protocol that leaves out what is refused, catches them right there.
 *
 * @param roles null to give rules the request as it is
 */
record HostSecurity(
    @Nullable BiPredicate<HttpServletRequest, String> roles,
    BiFunction<HttpServletRequest, RuntimeException, RuntimeException> translation) {

  <T> Catalog.Entry<T> around(Catalog.Entry<T> entry) {
    Access<T> writes = entry.writes();
    return new Catalog.Entry<>(
        entry.table(), around(entry.access()), writes == null ? null : around(writes));
  }

  private <T> Access<T> around(Access<T> rule) {
    return (request, table) -> {
      try {
        return rule.grant(roles == null ? request : withRoles(request, roles), table);
      } catch (RuntimeException e) {
        throw translation.apply(request, e);
      }
    };
  }

  private static HttpServletRequest withRoles(
      HttpServletRequest original, BiPredicate<HttpServletRequest, String> roles) {
    return new HttpServletRequestWrapper(original) {
      @Override
      public boolean isUserInRole(String role) {
        return roles.test(original, role);
      }
    };
  }
}
