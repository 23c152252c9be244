package io.sprunje.demo.browser;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.demo.data.Database;
import io.sprunje.demo.data.DemoSettings;
import io.sprunje.demo.tables.StoreTables;
import io.sprunje.demo.tables.TrackSprunje;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.ui.SprunjeDialect;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/**
 * The store's tables under the templates in {@code other/}, on embedded Jetty. A page's {@code
 * tracks} are the ten that follow the one in its parameter {@code id}.
 */
final class OtherApplication extends HttpServlet implements AutoCloseable {
  private final Database database = Database.open(new DemoSettings(null, 100, null, null, null));
  private final Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
  private final TemplateEngine engine = new TemplateEngine();

  OtherApplication(Filter... guards) throws Exception {
    SprunjeFilter tables = StoreTables.register(SprunjeFilter.builder(database.factory())).build();
    ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
    resolver.setPrefix("other/");
    resolver.setSuffix(".html");
    engine.addTemplateResolver(resolver);
    new SprunjeDialect(tables).addTo(engine);
    ServletContextHandler context = new ServletContextHandler("/", ServletContextHandler.SESSIONS);
    for (Filter guard : guards) {
      context.addFilter(guard, "/*", EnumSet.of(DispatcherType.REQUEST));
    }
    context.addFilter(tables, "/api/*", EnumSet.of(DispatcherType.REQUEST));
    context.addServlet(this, "/");
    server.setHandler(context);
    server.start();
  }

  String url(String path) {
    return "http://127.0.0.1:"
        + ((ServerConnector) server.getConnectors()[0]).getLocalPort()
        + path;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = request.getServletPath();
    if (path.contains(".")) {
      sendFile(path, getServletContext(), response);
    } else if (path.startsWith("/only-htmx/") && request.getHeader("HX-Request") == null) {
      response.sendError(404);
    } else {
      render(path.substring(path.lastIndexOf('/') + 1), request, response);
    }
  }

  /** Shows the form again, at a URL where a GET finds nothing. */
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    render("form", request, response);
  }

  private void render(String template, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    int id = Integer.parseInt(requireNonNullElse(request.getParameter("id"), "0"));
    Object[] ids = IntStream.rangeClosed(id + 1, id + 10).boxed().toArray();
    Map<String, Object> model =
        Map.of(
            "tracks",
            new TrackSprunje()
                .extendQuery(
                    q -> q.where(q.path("id").in(ids)),
                    fields ->
                        fields
                            .computed(
                                "known",
                                Boolean.class,
                                q -> q.builder().isNotNull(q.path("composer")))
                            .filterable()));
    response.setContentType("text/html;charset=UTF-8");
    engine.process(
        template,
        new WebContext(
            JakartaServletWebApplication.buildApplication(getServletContext())
                .buildExchange(request, response),
            Locale.US,
            model),
        response.getWriter());
  }

  static void sendFile(String path, ServletContext context, HttpServletResponse response)
      throws IOException {
    try (InputStream file =
        OtherApplication.class.getResourceAsStream("/META-INF/resources" + path)) {
      response.setContentType(context.getMimeType(path));
      if (file != null) {
        file.transferTo(response.getOutputStream());
      }
    }
  }

  @Override
  public void close() throws Exception {
    server.stop();
    database.close();
  }
}
