package io.sprunje.spring.internal.mvc;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.servlet.SprunjeFilter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.util.AntPathMatcher;

/** The controller of one of the filter's routes. */
public final class TableHandler {
  private static final AntPathMatcher PATHS = new AntPathMatcher();

  private final SprunjeFilter filter;
  private final String route;

  TableHandler(SprunjeFilter filter, String route) {
    this.filter = filter;
    this.route = route;
  }

  public void serve(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    // Interceptors were chosen by the path as it was sent. The filter reads the container's, in
    // which dot segments may have led to another table.
    String path = request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
    if (!PATHS.match(filter.path() + route, path)) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    BrokenReplies.watch(request);
    filter.doFilter(
        request,
        response,
        (unclaimed, untouched) -> response.sendError(HttpServletResponse.SC_NOT_FOUND));
  }

  /**
   * The name of the route's protocol, as in {@code sprunje.protocols}. No table has these names.
   */
  String protocol() {
    String first = route.split("/", -1)[1];
    return switch (first) {
      case "select2", "tablesorter", "datatables", "flop", "skeem", "openapi" -> first;
      case "db" -> "slashdb";
      default -> "native";
    };
  }
}
