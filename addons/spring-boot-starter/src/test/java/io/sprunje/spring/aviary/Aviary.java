package io.sprunje.spring.aviary;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.sprunje.Sprunje;
import io.sprunje.servlet.access.Access;
import io.sprunje.spring.ServedTable;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.DefaultHttpFirewall;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** An application with every optional library, and with guards of its own. */
@SpringBootApplication
public class Aviary implements WebMvcConfigurer {
  public static final Sprunje<Owl> OWLS =
      Sprunje.of(
          "owls",
          Owl.class,
          fields -> {
            fields.add("id").sortable().filterable();
            fields.add("name").sortable().filterable().searchable().listable().label().writable();
          });

  @Bean
  ServedTable owls() {
    return ServedTable.of(OWLS, Access.everyone(), Access.role("KEEPER"));
  }

  @Bean
  ServedTable staff() {
    return ServedTable.of(OWLS.named("staff"), Access.role("KEEPER"));
  }

  @Bean
  ServedTable guarded() {
    return ServedTable.of(OWLS.named("guarded"), Access.everyone());
  }

  @Bean
  ServedTable deniedByRule() {
    return ServedTable.of(
        OWLS.named("by_rule"),
        (request, table) -> {
          throw denial();
        });
  }

  @Bean
  ServedTable deniedByHook() {
    return ServedTable.of(
        OWLS.named("by_hook")
            .extendQuery(
                query -> {
                  throw denial();
                }),
        Access.everyone());
  }

  @Bean
  ServedTable needsMoreProof() {
    return ServedTable.of(
        OWLS.named("by_proof"),
        (request, table) -> {
          throw new InsufficientAuthenticationException("More");
        });
  }

  @Bean
  Sprunje<Owl> withoutRule() {
    return OWLS.named("no_rule");
  }

  @Bean
  Feathers feathers() {
    return new Feathers();
  }

  @Bean
  ServedTable servedFeathers(Feathers feathers) {
    return ServedTable.of(feathers, Access.everyone());
  }

  @Bean
  MeterRegistry registry() {
    return new SimpleMeterRegistry();
  }

  @Bean
  RoleHierarchy roles() {
    return RoleHierarchyImpl.fromHierarchy("ROLE_ADMIN > ROLE_KEEPER");
  }

  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(
            paths -> paths.requestMatchers("/api/flop/guarded").denyAll().anyRequest().permitAll())
        .csrf(csrf -> csrf.disable())
        .build();
  }

  @Bean
  UserDetailsService users() {
    return new InMemoryUserDetailsManager();
  }

  /** The firewall refuses dot segments, which an application without it would let in. */
  @Bean
  HttpFirewall firewall() {
    return new DefaultHttpFirewall();
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    HandlerInterceptor refuseControllers =
        new HandlerInterceptor() {
          @Override
          public boolean preHandle(
              HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (handler instanceof HandlerMethod) {
              response.setStatus(HttpServletResponse.SC_PAYMENT_REQUIRED);
              return false;
            }
            return true;
          }
        };
    registry.addInterceptor(refuseControllers).addPathPatterns("/api/guarded/**");
  }

  @Override
  public void addCorsMappings(CorsRegistry registry) {
    registry.addMapping("/api/**").allowedOrigins("https://friend.example");
  }

  private static RuntimeException denial() {
    return new org.springframework.security.access.AccessDeniedException("No");
  }
}
