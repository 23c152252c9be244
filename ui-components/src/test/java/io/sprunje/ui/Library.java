package io.sprunje.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.request.TextMatch;
import io.sprunje.schema.Total;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.Throwables;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.messageresolver.StandardMessageResolver;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Jetty on loopback, rendering whatever template a test sends, over 1,200 books. */
final class Library extends HttpServlet {
  static final String MARKUP = "<b>Tom & \"Jerry\"</b>";
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  static final Sprunje<Book> BOOKS = Sprunje.of("books", Book.class, Library::declare);
  static final EntityManagerFactory FACTORY = stock("library", 1_200);
  private static final String URL = start();

  private final TemplateEngine engine = new TemplateEngine();

  /** A rendered page, whose links can be followed. */
  record Visit(int status, Document html, String template, String[] headers) {
    List<String> texts(String selector) {
      return html.select(selector).stream().map(Element::text).toList();
    }

    String text(String selector) {
      return html.expectFirst(selector).text();
    }

    /** The href of a link, decoded. */
    String href(String selector) {
      return URLDecoder.decode(html.expectFirst(selector).attr("href"), UTF_8);
    }

    HttpResponse<byte[]> download(String query) {
      return send(template, query, headers);
    }

    Visit follow(String selector) {
      return visit(template, html.expectFirst(selector).attr("href"), headers);
    }
  }

  private Library(SprunjeFilter filter) {
    StandardMessageResolver messages = new StandardMessageResolver();
    messages.addDefaultMessage("sprunje.table.books.kilos", "Weight");
    messages.addDefaultMessage("sprunje.table.odd.binding.HARD_COVER", "Gebunden");
    messages.addDefaultMessage("sprunje.empty", "The shelves are bare.");
    engine.setMessageResolver(messages);
    engine.addTemplateResolver(new StringTemplateResolver());
    new SprunjeDialect(filter).addTo(engine);
  }

  /** A template of one fragment, such as {@code table :: table}, over one expression. */
  static String use(String fragment, String view) {
    return "<div th:replace=\"~{sprunje/" + fragment + "(${#sprunje." + view + "})}\"></div>";
  }

  static Visit table(String view, String query, String... headers) {
    return visit(use("table :: table", view), query, headers);
  }

  static Visit visit(String template, String query, String... headers) {
    HttpResponse<byte[]> response = send(template, query, headers);
    return new Visit(
        response.statusCode(), Jsoup.parse(new String(response.body(), UTF_8)), template, headers);
  }

  private static HttpResponse<byte[]> send(String template, String query, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(URL + query.replace("[", "%5B").replace("]", "%5D")))
            .header("Template", URLEncoder.encode(template, UTF_8));
    try {
      return CLIENT.send(
          (headers.length == 0 ? request : request.headers(headers)).build(),
          HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * With a draft, the page is rendered inside a transaction that has given the first book that
   * title.
   */
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String draft = request.getHeader("Draft");
    if (draft == null) {
      render(request, response);
      return;
    }
    try (EntityManager manager = FACTORY.createEntityManager()) {
      manager.getTransaction().begin();
      manager
          .createQuery("UPDATE Book b SET b.title = :title WHERE b.id = 1")
          .setParameter("title", draft)
          .executeUpdate();
      request.setAttribute("manager", manager);
      render(request, response);
      manager.getTransaction().rollback();
    }
  }

  private void render(HttpServletRequest request, HttpServletResponse response) throws IOException {
    WebContext context =
        new WebContext(
            JakartaServletWebApplication.buildApplication(getServletContext())
                .buildExchange(request, response),
            Locale.forLanguageTag(
                requireNonNullElse(request.getHeader("Accept-Language"), "en-US")),
            Map.of("own", Theme.bootstrap5().with(Theme.Part.TABLE, "table table-striped")));
    response.setContentType("text/html;charset=UTF-8");
    try {
      response
          .getWriter()
          .write(engine.process(URLDecoder.decode(request.getHeader("Template"), UTF_8), context));
    } catch (RuntimeException e) {
      response.setStatus(500);
      response.getWriter().write(Throwables.getRootCause(e).toString());
    }
  }

  private static String start() {
    SprunjeFilter filter = filter();
    Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
    ServletContextHandler context = new ServletContextHandler("/app");
    context.addFilter(filter, "/data/*", EnumSet.of(DispatcherType.REQUEST));
    context.addServlet(new Library(filter), "/page");
    server.setHandler(context);
    server.setStopAtShutdown(true);
    try {
      server.start();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    return "http://127.0.0.1:"
        + ((ServerConnector) server.getConnectors()[0]).getLocalPort()
        + "/app/page";
  }

  static EntityManagerFactory stock(String name, int books) {
    EntityManagerFactory factory =
        new PersistenceConfiguration(name)
            .managedClass(Book.class)
            .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:" + name)
            .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
            .property("eclipselink.weaving", "false")
            .property("eclipselink.logging.level", "OFF")
            .createEntityManagerFactory();
    factory.runInTransaction(
        manager ->
            IntStream.rangeClosed(1, books).mapToObj(Library::book).forEach(manager::persist));
    return factory;
  }

  private static SprunjeFilter filter() {
    return SprunjeFilter.builder(FACTORY)
        .table(BOOKS, Access.everyone())
        .table(BOOKS.named("none").extendQuery(q -> q.where(q.equal("id", 0))), Access.everyone())
        .table(Sprunje.of("odd", Book.class, Library::declareOddly), Access.everyone())
        .table(BOOKS.named("private"), Access.signedIn())
        .table(BOOKS.named("guest"), (request, table) -> table.without("copies", "shelf"))
        .enable(Protocol.select2(), Protocol.tablesorter())
        .borrowEntityManager(request -> (EntityManager) request.getAttribute("manager"))
        .build();
  }

  static void declare(Fields<Book> fields) {
    fields.add("id").sortable().filterable();
    fields.add("title").sortable().filterable().searchable().label();
    fields.add("shelf").sortable().filterable().listable();
    fields.add("copies").sortable().filterable().totals(Total.SUM, Total.AVG);
    fields.add("kilos").filterable();
    fields.add("published").filterable();
    fields.add("lent").filterable();
    fields.add("binding").filterable();
    fields.filter("anything", (q, text) -> q.contains("title", text));
  }

  private static void declareOddly(Fields<Book> fields) {
    fields.add("id").filterable();
    Stream.of("title", "copies", "kilos", "published")
        .forEach(name -> fields.add(name).filterable().searchable());
    fields.add("binding").filterable().searchable().listable();
    Stream.of("shelf", "lent").forEach(fields::add);
    fields.add("room").filterable().listable();
    fields.add("name", "title").filterable().listable();
    fields.add("serial", "id");
    fields.add("print_year", "copies");
    fields.textMatch(TextMatch.LOOSE);
  }

  private static Book book(int id) {
    Book book = new Book();
    book.room = Arrays.asList(null, "Up\r\nstairs", "Yard").get(id % 3);
    book.id = id;
    book.title = id == 1 ? MARKUP : "Volume " + (10_000 + id);
    book.shelf = List.of("Art", "Law", "Sea").get(id % 3);
    book.copies = id * 10;
    book.kilos = BigDecimal.valueOf(1_000 + id, 3);
    book.published = LocalDate.of(2021, 1, 1).plusDays(id);
    book.lent = id % 2 == 0;
    book.binding = Book.Binding.values()[id % 2];
    return book;
  }
}
