package io.sprunje.explorer.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.explorer.mapping.JavaSource;
import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.page.IndexPage;
import io.sprunje.explorer.page.Paths;
import io.sprunje.explorer.page.RowAddress;
import io.sprunje.explorer.page.RowPage;
import io.sprunje.explorer.page.SourcePage;
import io.sprunje.explorer.page.TablePage;
import io.sprunje.explorer.site.Site;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problems;
import io.sprunje.result.UnavailableException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** One request for a page or a file. */
record Visit(Site site, HttpServletRequest request, HttpServletResponse response) {
  private static final Logger LOG = LoggerFactory.getLogger(Visit.class);

  void answer(String path) throws IOException {
    try {
      List<String> segments = List.of(path.substring(1).split("/", -1));
      if (!route(segments)) {
        problem(HttpServletResponse.SC_NOT_FOUND, "Not found", whyNone(segments));
      }
    } catch (RuntimeException e) {
      if (response.isCommitted()) {
        throw e;
      }
      fail(e);
    }
  }

  private String whyNone(List<String> path) {
    return site.unreadable().stream()
        .filter(table -> path.size() > 1 && table.name().equals(path.get(1)))
        .map(table -> table.name() + " cannot be read: " + table.cause())
        .findFirst()
        .orElse("There is no such table, row or page.");
  }

  private boolean route(List<String> path) throws IOException {
    String first = path.get(0);
    if (path.equals(List.of(""))) {
      send(site.index().at(request.getContextPath(), () -> html("index", IndexPage.of(site))));
    } else if (path.equals(List.of("source.zip"))) {
      new JavaSource(site.model(), site.database().dialect())
          .zip(Replies.download(response, site.name() + "-source.zip"));
    } else if (path.equals(List.of("settings", "reflect-status.json"))
        || path.equals(List.of("settings", "reflect-status", site.name() + ".json"))) {
      Replies.reflectStatus(site, path.size() == 2, response);
    } else {
      TableModel table = path.size() < 2 ? null : site.model().table(path.get(1)).orElse(null);
      return table != null
          && (first.equals("tables") || first.equals("source"))
          && routeWithin(table, path);
    }
    return true;
  }

  private boolean routeWithin(TableModel table, List<String> path) throws IOException {
    boolean source = path.get(0).equals("source");
    if (path.size() == 2) {
      render(
          source ? "source" : "table",
          source ? SourcePage.of(site, table) : TablePage.of(site, table));
      return true;
    }
    return path.size() == 3 && !source && table.hasKey() && row(table, path.get(2));
  }

  private boolean row(TableModel table, String segment) throws IOException {
    Parameters query = Parameters.parse(request.getQueryString(), new Problems());
    boolean inQuery = segment.equals(Paths.ANY_KEY) && !query.values("key").isEmpty();
    RowAddress address =
        RowAddress.of(site, table, inQuery ? query.values("key") : List.of(segment));
    Optional<String> download = query.values("download").stream().findFirst();
    if (download.isPresent()) {
      Optional<byte[]> file = address.file(request, download.get());
      if (file.isPresent()) {
        Replies.download(response, table.name() + "-" + download.get()).write(file.get());
      }
      return file.isPresent();
    } else if (inQuery && address.isPlain() && query.all().size() == query.values("key").size()) {
      response.setStatus(HttpServletResponse.SC_SEE_OTHER);
      response.setHeader("Location", request.getContextPath() + address.path());
      return true;
    }
    Optional<RowPage> page = RowPage.of(address, request);
    if (page.isPresent()) {
      render("row", page.get());
    }
    return page.isPresent();
  }

  private void fail(RuntimeException fault) throws IOException {
    Optional<Throwable> busy =
        Stream.<Throwable>iterate(fault, Objects::nonNull, Throwable::getCause)
            .filter(UnavailableException.class::isInstance)
            .findFirst();
    if (busy.isEmpty()) {
      LOG.error("A page failed", fault);
    }
    problem(
        busy.isPresent()
            ? HttpServletResponse.SC_SERVICE_UNAVAILABLE
            : HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
        "This cannot be read now",
        busy.map(Throwable::getMessage)
            .orElse(
                "If the schema has just changed, try again in a moment. The server's log has the cause."));
  }

  private void problem(int status, String title, String text) throws IOException {
    response.setStatus(status);
    render("problem", Map.of("title", title, "text", text));
  }

  /** In full before a byte is sent, since the kit may send an export in its place. */
  private void render(String template, Object page) throws IOException {
    send(html(template, page));
  }

  private String html(String template, Object page) {
    WebContext context =
        new WebContext(
            JakartaServletWebApplication.buildApplication(request.getServletContext())
                .buildExchange(request, response),
            request.getHeader("Accept-Language") == null ? Locale.ENGLISH : request.getLocale(),
            Map.of("page", page, "database", site.name(), "root", request.getContextPath()));
    return site.templates().process(template, context);
  }

  private void send(String html) throws IOException {
    if (!html.isEmpty()) {
      response.setContentType("text/html;charset=UTF-8");
      response.addHeader("Vary", "Accept-Language");
      response.getOutputStream().write(html.getBytes(UTF_8));
    }
  }
}
