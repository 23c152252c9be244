package io.sprunje.explorer.web;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.explorer.config.SetupException;
import io.sprunje.explorer.site.Site;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.function.Supplier;

/** Answers every path of the explorer. Map it to {@code /*}. */
public final class ExplorerServlet extends HttpServlet {
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; frame-ancestors 'self'";

  private final transient Gate gate;
  private final transient Supplier<Site> sites;

  /**
   * Takes who may come in, and what gives each request its site or throws {@link SetupException}.
   */
  public ExplorerServlet(Gate gate, Supplier<Site> sites) {
    this.gate = gate;
    this.sites = sites;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("Cache-Control", "private, no-cache");
    if (gate.admits(request, response)) {
      try (Site site = sites.get()) {
        serve(site, requireNonNullElse(request.getPathInfo(), "/"), request, response);
      } catch (SetupException e) {
        Replies.text(
            response, HttpServletResponse.SC_SERVICE_UNAVAILABLE, String.valueOf(e.getMessage()));
      }
    }
  }

  private static void serve(
      Site site, String path, HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    boolean api = path.startsWith(ApiRequest.PATH + "/");
    if (api || path.startsWith("/db/")) {
      site.filter()
          .doFilter(
              api ? new ApiRequest(request) : request,
              response,
              (passed, reply) ->
                  Replies.text(
                      response,
                      HttpServletResponse.SC_NOT_FOUND,
                      "There is no such table. The index page lists the tables, and says why any cannot be read."));
    } else if (!Set.of("GET", "HEAD").contains(request.getMethod())) {
      response.setHeader("Allow", "GET, HEAD");
      Replies.text(response, HttpServletResponse.SC_METHOD_NOT_ALLOWED, "The explorer only reads.");
    } else if (!Replies.asset(path, response)) {
      new Visit(site, request, response).answer(path);
    }
  }
}
