package io.sprunje.demo.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.sprunje.demo.DemoApplication;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/**
 * The demo on embedded Jetty, over a store of its own, where a test can slow requests down or make
 * them fail.
 */
final class SlowDemo extends HttpFilter {
  private static SlowDemo shared;

  volatile Duration delay = Duration.ZERO;
  volatile boolean failing;

  /** Whether a POST is carried out, and only the page that it leads to is lost. */
  volatile boolean losing;

  /** What each request for a page's tables has asked for. */
  final List<String> parts = new CopyOnWriteArrayList<>();

  final AtomicInteger posts = new AtomicInteger();

  /** More time for a request that asks for every summary. */
  volatile Duration summaries = Duration.ZERO;

  /** What such a request waits for besides. */
  volatile CompletableFuture<Void> summariesMayGo = CompletableFuture.completedFuture(null);

  /** Whether such a request fails. */
  volatile boolean summariesFail;

  private final Server server = new Server(new InetSocketAddress("127.0.0.1", 0));

  /** One for all tests, since stopping it would take the JDBC drivers away from the others. */
  static synchronized SlowDemo shared() throws Exception {
    shared = shared == null ? new SlowDemo() : shared;
    return shared;
  }

  private SlowDemo() throws Exception {
    ServletContextHandler context = new ServletContextHandler("/");
    context.addEventListener(new DemoApplication());
    context.addFilter(this, "/*", EnumSet.of(DispatcherType.REQUEST));
    server.setHandler(context);
    server.setStopAtShutdown(true);
    server.start();
  }

  static Map<String, String> signedIn(String user) {
    return Map.of(
        "Authorization",
        "Basic " + Base64.getEncoder().encodeToString((user + ":demo").getBytes(UTF_8)));
  }

  String url(String path) {
    return "http://127.0.0.1:"
        + ((ServerConnector) server.getConnectors()[0]).getLocalPort()
        + path;
  }

  /** What the API gives for a field, as the expected content of a page. */
  List<String> api(String path, String field) {
    try {
      URL url =
          URI.create(
                  url("/api/" + path + "&text_match=loose").replace("[", "%5B").replace("]", "%5D"))
              .toURL();
      HttpURLConnection connection = (HttpURLConnection) url.openConnection();
      connection.setRequestProperty("Prompt", "true");
      return new ObjectMapper()
          .readTree(connection.getInputStream())
          .get("rows")
          .findValuesAsText(field);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String path = request.getRequestURI();
    String asked = request.getHeader("Sprunje-Parts");
    if (path.equals("/demo.css")) {
      response.setContentType("text/css");
      Files.copy(Path.of("src/main/webapp/demo.css"), response.getOutputStream());
    } else if (path.contains(".")) {
      OtherApplication.sendFile(path, request.getServletContext(), response);
    } else if (request.getHeader("Prompt") != null) {
      chain.doFilter(request, response);
    } else {
      Optional.ofNullable(asked).ifPresent(parts::add);
      posts.addAndGet(request.getMethod().equals("POST") ? 1 : 0);
      LockSupport.parkNanos(delay.plus("all".equals(asked) ? summaries : Duration.ZERO).toNanos());
      if ("all".equals(asked)) {
        summariesMayGo.join();
      }
      if (failing || (summariesFail && "all".equals(asked))) {
        response.sendError(502);
      } else if (losing && request.getMethod().equals("GET")) {
        response.sendError(504);
      } else {
        chain.doFilter(request, response);
      }
    }
  }
}
