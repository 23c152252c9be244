package io.sprunje.servlet.access;

import io.sprunje.Sprunje;
import jakarta.servlet.http.HttpServletRequest;

/**
 * Decides, for each request, what of a table the caller gets. It applies alike to every protocol
 * and to pages.
 *
 * <pre>{@code
 * Access<Owl> own = (request, owls) ->
 *     owls.extendQuery(q -> q.where(q.equal("owner.login", request.getRemoteUser())));
 * builder.table(owls, Access.<Owl>signedIn().then(own));
 * }</pre>
 *
 * @param <T> the table's entity
 */
@FunctionalInterface
public interface Access<T> {
  /**
   * The table as this caller may see it: the same one, or a copy from {@link Sprunje#extendQuery}
   * or {@link Sprunje#without}.
   *
   * @throws AccessDeniedException to refuse
   */
  Sprunje<T> grant(HttpServletRequest request, Sprunje<T> table);

  /** Anyone who can reach the server sees the whole table. */
  static <T> Access<T> everyone() {
    return (request, table) -> table;
  }

  /** Any user whom the container or a security filter has signed in; others get a 401. */
  static <T> Access<T> signedIn() {
    return (request, table) -> {
      if (request.getUserPrincipal() == null) {
        throw AccessDeniedException.unauthorized();
      }
      return table;
    };
  }

  /** Signed-in users with this role; other signed-in users get a 403. */
  static <T> Access<T> role(String role) {
    return Access.<T>signedIn()
        .then(
            (request, table) -> {
              if (!request.isUserInRole(role)) {
                throw AccessDeniedException.forbidden();
              }
              return table;
            });
  }

  /** This rule, and then another on what this one grants. */
  default Access<T> then(Access<T> next) {
    return (request, table) -> next.grant(request, grant(request, table));
  }
}
