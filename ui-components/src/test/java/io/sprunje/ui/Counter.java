package io.sprunje.ui;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Settings;
import io.sprunje.schema.Total;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.access.AccessDeniedException;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.Throwables;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/**
 * Renders one view of 1,300 loans, for a GET and a POST alike. Half of them are of the North
 * branch.
 */
final class Counter extends HttpServlet implements ServletContainerInitializer {
  static final Sprunje<Lending> LOANS = Sprunje.of("loans", Lending.class, Counter::declare);
  static final EntityManagerFactory FACTORY =
      new PersistenceConfiguration("counter")
          .managedClass(Lending.class)
          .property(PersistenceConfiguration.JDBC_URL, "jdbc:h2:mem:counter")
          .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
          .property("eclipselink.weaving", "false")
          .property("eclipselink.logging.level", "OFF")
          .createEntityManagerFactory();

  final Map<String, Object> model = new ConcurrentHashMap<>();
  final AtomicInteger statements = new AtomicInteger();

  /** What follows {@code #sprunje.} in the template. */
  volatile String view;

  private final TemplateEngine engine = new TemplateEngine();

  static {
    FACTORY.runInTransaction(
        manager ->
            IntStream.rangeClosed(1, 1_300).mapToObj(Counter::loan).forEach(manager::persist));
  }

  @Override
  public void onStartup(Set<Class<?>> classes, ServletContext context) {
    Access<Lending> clerks =
        (request, table) -> {
          if (request.getParameter("clerk") == null) {
            throw AccessDeniedException.forbidden();
          }
          return table.extendQuery(q -> q.where(q.equal("branch", request.getParameter("clerk"))));
        };
    SprunjeFilter filter =
        SprunjeFilter.builder(FACTORY)
            .settings(
                Settings.defaults()
                    .withZone(ZoneId.of("Europe/Paris"))
                    .withListener(report -> statements.addAndGet(report.statements())))
            .table(LOANS, Access.everyone(), clerks)
            .table(LOANS.named("read_only"), Access.everyone())
            .build();
    model.put("north", LOANS.named("north").extendQuery(q -> q.where(q.equal("branch", "North"))));
    engine.addTemplateResolver(new StringTemplateResolver());
    new SprunjeDialect(filter).addTo(engine);
    context.addServlet("counter", this).addMapping("/page");
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    WebContext context =
        new WebContext(
            JakartaServletWebApplication.buildApplication(getServletContext())
                .buildExchange(request, response),
            request.getLocale(),
            model);
    response.setContentType("text/html;charset=UTF-8");
    try {
      String html = engine.process(Library.use("table :: table", view), context);
      response.getWriter().write(html);
    } catch (RuntimeException e) {
      response.setStatus(500);
      response.getWriter().write(Throwables.getRootCause(e).toString());
    }
  }

  static Lending stored(int id) {
    return FACTORY.callInTransaction(manager -> manager.find(Lending.class, id));
  }

  /** Sends a page's form as a browser would, with other values for some inputs or a button's. */
  static Host.Reply submit(
      Host.Reply page, String formId, Map<String, String> changes, String... headers) {
    Document html = page.html();
    Element form = html.expectFirst("form[id$=" + formId + "], [id$=" + formId + "] form");
    List<Parameter> sent = new ArrayList<>();
    for (Element input : html.select("input, select, textarea")) {
      boolean own =
          form.equals(input.closest("form"))
              || (!form.id().isEmpty() && input.attr("form").equals(form.id()));
      boolean unticked = input.attr("type").equals("checkbox") && !input.hasAttr("checked");
      if (own && !unticked && !changes.containsKey(input.attr("name"))) {
        String value =
            input.nameIs("select")
                ? input.select("[selected]").attr("value")
                : input.nameIs("input") ? input.val() : input.wholeText().replace("\n", "\r\n");
        sent.add(new Parameter(input.attr("name"), value));
      }
    }
    changes.forEach((name, value) -> sent.add(new Parameter(name, value)));
    String url = page.response().uri().toString().split("\\?")[0] + form.attr("action");
    String language =
        page.response().request().headers().firstValue("Accept-Language").orElseThrow();
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .headers(
                "Content-Type", "application/x-www-form-urlencoded", "Accept-Language", language)
            .headers(headers.length == 0 ? new String[] {"Sec-Fetch-Site", "same-origin"} : headers)
            .POST(HttpRequest.BodyPublishers.ofString(new Parameters(sent).encode()));
    return Host.send(request);
  }

  private static void declare(Fields<Lending> fields) {
    fields.add("id").sortable().filterable();
    fields.add("version").writable();
    fields.add("reader").filterable().searchable().required();
    fields.add("branch").filterable().listable().writable();
    Stream.of("note", "renewed", "binding", "due", "taken")
        .forEach(name -> fields.add(name).filterable().writable());
    fields.add("fine").filterable().writable().totals(Total.SUM);
    fields.scope("early", q -> q.builder().le(q.path("id"), 10));
    fields.defaultSize(25);
    fields.maxSize(100);
  }

  private static Lending loan(int id) {
    Lending loan = new Lending();
    loan.id = id;
    loan.reader = "Reader " + id;
    loan.branch = id % 2 == 0 ? "North" : "South";
    loan.note = "\nTwo\nlines";
    loan.fine = new BigDecimal("1.500");
    loan.taken = Instant.parse("2021-06-01T10:00:00.123456Z");
    return loan;
  }
}
