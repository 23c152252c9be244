package io.sprunje.demo.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.ui.SprunjeDialect;
import io.sprunje.ui.Theme;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Renders the pages. It loads no data: the templates ask {@code #sprunje} for that. */
public final class PageServlet extends HttpServlet {
  private static final String POLICY = "default-src 'self'; img-src 'self' data:";

  private final TemplateEngine engine = new TemplateEngine();

  private final Map<String, Function<HttpServletRequest, Map<String, Object>>> models;

  public PageServlet(SprunjeFilter tables) {
    this(tables, Map.of());
  }

  /** Takes, by their paths, what gives the variables of the pages that need some. */
  public PageServlet(
      SprunjeFilter tables, Map<String, Function<HttpServletRequest, Map<String, Object>>> models) {
    this.models = models;
    ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
    resolver.setPrefix("templates/");
    resolver.setSuffix(".html");
    resolver.setCharacterEncoding("UTF-8");
    engine.addTemplateResolver(resolver);
    new SprunjeDialect(tables).loose().addTo(engine);
  }

  /** Actions and edits are posted to the page that shows them. */
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    doGet(request, response);
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    DemoPage page = DemoPage.at(request.getServletPath());
    WebContext context =
        new WebContext(
            JakartaServletWebApplication.buildApplication(getServletContext())
                .buildExchange(request, response),
            request.getHeader("Accept-Language") == null ? Locale.ENGLISH : request.getLocale(),
            Map.of("page", page, "pages", DemoPage.ALL, "bootstrap", Theme.bootstrap5()));
    try {
      context.setVariables(models.getOrDefault(page.path(), none -> Map.of()).apply(request));
    } catch (AccessDeniedException e) {
      e.applyTo(response);
      response.sendError(e.status(), page.about());
      return;
    }
    // Rendered in full first, so that a table can still set the status to 401 or 403.
    String html = engine.process(page.template(), context);
    response.setContentType("text/html;charset=UTF-8");
    // The kit needs no inline style, but tablesorter writes some.
    response.setHeader(
        "Content-Security-Policy",
        POLICY
            + (page.path().endsWith("/tablesorter") ? "; style-src 'self' 'unsafe-inline'" : ""));
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Vary", "Accept-Language");
    response.getOutputStream().write(html.getBytes(UTF_8));
  }
}
