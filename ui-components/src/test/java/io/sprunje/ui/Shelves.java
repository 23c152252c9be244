package io.sprunje.ui;

import static io.sprunje.ui.Library.BOOKS;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.Sprunje;
import io.sprunje.request.Settings;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.apache.catalina.servlets.DefaultServlet;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.Controller;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/**
 * Serves {@code /{way}/{template}?id={shelf}} with a table of that shelf's books, in each of the
 * ways that an application may render a page.
 */
final class Shelves implements ServletContainerInitializer {
  static final List<String> WAYS =
      List.of("writer", "string", "bytes", "included", "partial", "whole");

  /** How each request ended for the application: its fault, or else "done". */
  final BlockingQueue<String> endings = new LinkedBlockingQueue<>();

  private final SprunjeFilter filter;
  private final Sprunje<Book> books;

  Shelves() {
    this(Library.FACTORY, BOOKS, Settings.defaults());
  }

  Shelves(EntityManagerFactory factory, Sprunje<Book> books, Settings settings) {
    this.books = books;
    this.filter =
        SprunjeFilter.builder(factory)
            .settings(settings)
            .table(BOOKS, Access.everyone())
            .table(BOOKS.named("private"), Access.signedIn())
            .table(
                BOOKS.named("thin"),
                (request, table) -> table.extendQuery(q -> q.where(q.equal("lent", true))))
            .table(BOOKS.named("careless"), (request, table) -> BOOKS)
            .table(
                BOOKS.named("ruled"),
                (request, table) ->
                    request.getParameter("id") == null ? table : onShelf(table, request))
            .enable(Protocol.select2(), Protocol.dataTables())
            .build();
  }

  static ClassLoaderTemplateResolver views() {
    ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
    resolver.setPrefix("views/");
    resolver.setSuffix(".html");
    return resolver;
  }

  @Override
  public void onStartup(Set<Class<?>> classes, ServletContext context) {
    Filter outermost =
        (request, response, chain) -> {
          ((HttpServletResponse) response).addHeader("Set-Cookie", "a=1");
          ((HttpServletResponse) response).addHeader("Set-Cookie", "b=2");
          try {
            chain.doFilter(request, response);
            endings.add("done");
          } catch (IOException | ServletException | RuntimeException e) {
            endings.add(e.toString());
            throw e;
          }
        };
    context.addFilter("outermost", outermost).addMappingForUrlPatterns(null, true, "/*");
    context.addFilter("sprunje", filter).addMappingForUrlPatterns(null, true, "/api/*");
    context
        .addServlet("plain", new Plain())
        .addMapping("/writer/*", "/string/*", "/bytes/*", "/included/*");
    // Tomcat runs no filter on a path that has no servlet.
    context.addServlet("nothing", new DefaultServlet()).addMapping("/api/*");
    context.addServlet("partial", spring(true)).addMapping("/partial/*");
    context.addServlet("whole", spring(false)).addMapping("/whole/*");
  }

  private static Sprunje<Book> onShelf(Sprunje<Book> table, HttpServletRequest request) {
    String shelf = request.getParameter("id");
    return table.extendQuery(q -> q.where(q.equal("shelf", shelf)));
  }

  private Map<String, Object> model(HttpServletRequest request) {
    String name = request.getParameter("as");
    return Map.of(
        "books",
        onShelf(books.named(name == null ? "shelved" : name), request),
        "all",
        books,
        "filler",
        "x".repeat(200_000));
  }

  private <E extends TemplateEngine> E prepared(E engine) {
    engine.addTemplateResolver(views());
    engine.addDialect(new LayoutDialect());
    new SprunjeDialect(filter).addTo(engine);
    return engine;
  }

  private DispatcherServlet spring(boolean partialOutput) {
    ThymeleafViewResolver resolver = new ThymeleafViewResolver();
    resolver.setTemplateEngine(prepared(new SpringTemplateEngine()));
    resolver.setCharacterEncoding("UTF-8");
    resolver.setProducePartialOutputWhileProcessing(partialOutput);
    Controller pages =
        (request, response) -> new ModelAndView(request.getPathInfo().substring(1), model(request));
    GenericWebApplicationContext beans = new GenericWebApplicationContext();
    beans.registerBean(ThymeleafViewResolver.class, () -> resolver);
    beans.registerBean("/*", Controller.class, () -> pages);
    return new DispatcherServlet(beans);
  }

  private final class Plain extends HttpServlet {
    private final TemplateEngine engine = prepared(new TemplateEngine());

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException, ServletException {
      response.setContentType("text/html;charset=UTF-8");
      if (request.getServletPath().equals("/included") && request.getAttribute("inside") == null) {
        request.setAttribute("inside", true);
        response.getWriter().write("<p>Before</p>");
        request.getRequestDispatcher("/writer/any").include(request, response);
        response.getWriter().write("<p>After</p>");
        return;
      }
      String template = request.getPathInfo().substring(1);
      WebContext context =
          new WebContext(
              JakartaServletWebApplication.buildApplication(getServletContext())
                  .buildExchange(request, response),
              Locale.US,
              model(request));
      switch (request.getServletPath()) {
        case "/string" -> {
          String html = engine.process(template, context);
          response.getWriter().write(html);
        }
        case "/bytes" -> {
          String html = engine.process(template, context);
          response.getOutputStream().write(html.getBytes(UTF_8));
        }
        default -> engine.process(template, context, response.getWriter());
      }
    }
  }
}
