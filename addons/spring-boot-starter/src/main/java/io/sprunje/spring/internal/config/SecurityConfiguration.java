package io.sprunje.spring.internal.config;

import io.sprunje.servlet.SprunjeSetup;
import io.sprunje.servlet.access.AccessDeniedException;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;

/** Teaches the filter Spring Security's denials and role hierarchy. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({Authentication.class, GrantedAuthorityDefaults.class})
class SecurityConfiguration {
  /** First, so that the application's own setup has the last word. */
  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE)
  SprunjeSetup sprunjeSecurity(
      ObjectProvider<RoleHierarchy> hierarchies,
      ObjectProvider<GrantedAuthorityDefaults> defaults) {
    return builder -> {
      builder.translateExceptions(SecurityConfiguration::translate);
      String prefix =
          defaults.getIfUnique(() -> new GrantedAuthorityDefaults("ROLE_")).getRolePrefix();
      hierarchies.ifUnique(
          hierarchy ->
              builder.checkRoles(
                  (request, role) ->
                      request.isUserInRole(role)
                          || reaches(
                              request, hierarchy, role.startsWith(prefix) ? role : prefix + role)));
    };
  }

  /** Spring Security's own {@code isUserInRole} knows no hierarchy. */
  private static boolean reaches(
      HttpServletRequest request, RoleHierarchy hierarchy, String authority) {
    return request.getUserPrincipal() instanceof Authentication user
        && hierarchy.getReachableGrantedAuthorities(user.getAuthorities()).stream()
            .anyMatch(reached -> authority.equals(reached.getAuthority()));
  }

  private static RuntimeException translate(HttpServletRequest request, RuntimeException fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof AuthenticationException) {
        return AccessDeniedException.unauthorized();
      } else if (cause instanceof org.springframework.security.access.AccessDeniedException) {
        return request.getUserPrincipal() == null
            ? AccessDeniedException.unauthorized()
            : AccessDeniedException.forbidden();
      }
    }
    return fault;
  }
}
