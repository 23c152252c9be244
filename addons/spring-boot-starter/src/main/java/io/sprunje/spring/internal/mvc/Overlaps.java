package io.sprunje.spring.internal.mvc;

import io.sprunje.declare.DeclarationException;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Finds the application's routes that would lose requests to a table's. */
final class Overlaps {
  private static final Logger LOG = LoggerFactory.getLogger("io.sprunje.spring");
  private static final AntPathMatcher PATHS = new AntPathMatcher();

  private Overlaps() {}

  /** One of the application's routes. */
  private record Own(String pattern, Object handler) {}

  /**
   * Throws for a route that the application made for the same paths. A wider one, such as {@code
   * /{user}/{page}}, expects to lose some, and gets a warning.
   */
  static void report(String base, List<String> routes, ApplicationContext context) {
    List<String> taken = new ArrayList<>();
    for (Own own : ownRoutes(context)) {
      String pattern = own.pattern().replaceFirst("\\{\\*\\w+}$", "**");
      boolean belowBase = pattern.startsWith(base + "/") && !pattern.equals(base + "/**");
      for (String route : routes) {
        String path = base + route;
        boolean narrower = PATHS.match(path, pattern);
        boolean wider = !pattern.equals("/**") && PATHS.match(pattern, path.replace("/**", ""));
        String overlap =
            "The table route %s would take over %s from %s."
                .formatted(path, own.pattern(), own.handler());
        if (narrower || (wider && belowBase && !route.endsWith("/listable"))) {
          taken.add(overlap);
        } else if (wider) {
          LOG.warn(overlap);
        }
      }
    }
    if (!taken.isEmpty()) {
      throw new DeclarationException(
          String.join(" ", taken) + " Rename the table with named(), or set sprunje.path.");
    }
  }

  private static List<Own> ownRoutes(ApplicationContext context) {
    List<Own> all = new ArrayList<>();
    for (HandlerMapping mapping : context.getBeansOfType(HandlerMapping.class).values()) {
      if (mapping instanceof RequestMappingInfoHandlerMapping methods) {
        methods
            .getHandlerMethods()
            .forEach(
                (info, method) ->
                    info.getPatternValues().forEach(pattern -> all.add(new Own(pattern, method))));
      } else if (mapping instanceof AbstractUrlHandlerMapping urls) {
        urls.getHandlerMap().forEach((pattern, handler) -> all.add(new Own(pattern, handler)));
      }
    }
    return all;
  }
}
