package io.sprunje.servlet.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sprunje.servlet.SprunjeFilter;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.Principal;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** A real container on loopback, with an application at {@code /shop}, and a client for it. */
public final class Site implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  private final int port;
  private final String contextPath;
  private final AutoCloseable stop;

  public enum Container {
    JETTY,
    TOMCAT
  }

  /** A reply. */
  public record Reply(int status, HttpHeaders headers, String text) {
    public JsonNode json() {
      try {
        return JSON.readTree(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    public String header(String name) {
      return headers.firstValue(name).orElse(null);
    }

    /** The parameters that a 400 blames. */
    public List<String> blamed() {
      assertThat(status).as(text).isEqualTo(400);
      return json().get("errors").findValuesAsText("parameter");
    }
  }

  private Site(int port, String contextPath, AutoCloseable stop) {
    this.contextPath = contextPath;
    this.port = port;
    this.stop = stop;
  }

  /** Serves the shop's tables, and any more, at {@code /api/*}. */
  public static Site start(Container container, Consumer<SprunjeFilter.Builder> more)
      throws Exception {
    SprunjeFilter.Builder builder = SprunjeFilter.builder(Shop.FACTORY);
    new Shop().configure(builder);
    more.accept(builder);
    return serve(container, builder.build());
  }

  public static Site serve(Container container, SprunjeFilter filter) throws Exception {
    return deploy(
        container,
        context ->
            context.addFilter("sprunje", filter).addMappingForUrlPatterns(null, true, "/api/*"));
  }

  public static Site deploy(Container container, Consumer<ServletContext> application)
      throws Exception {
    return deploy(container, "/shop", application);
  }

  public static Site deploy(
      Container container, String contextPath, Consumer<ServletContext> application)
      throws Exception {
    String encoded = new URI(null, null, contextPath, null).toASCIIString();
    ServletContainerInitializer initializer =
        (classes, context) -> {
          context
              .addFilter("front", (Filter) Site::front)
              .addMappingForUrlPatterns(null, true, "/*");
          context.addServlet("rest", new Rest()).addMapping("/");
          application.accept(context);
        };
    if (container == Container.JETTY) {
      Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
      ServletContextHandler context = new ServletContextHandler(contextPath);
      context.addServletContainerInitializer(initializer);
      server.setHandler(context);
      server.start();
      return new Site(
          ((ServerConnector) server.getConnectors()[0]).getLocalPort(), encoded, server::stop);
    }
    Tomcat tomcat = new Tomcat();
    tomcat.setSilent(true);
    tomcat.setBaseDir("target/tomcat");
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    Context context = tomcat.addContext(contextPath, null);
    context.addServletContainerInitializer(initializer, null);
    tomcat.start();
    return new Site(
        tomcat.getConnector().getLocalPort(),
        encoded,
        () -> {
          tomcat.stop();
          tomcat.destroy();
        });
  }

  /** Stands for an application's earlier filters: it signs users in, and may parse the form. */
  private static void front(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest http = (HttpServletRequest) request;
    if (http.getHeader("Parse-First") != null) {
      http.getParameter("csrf");
    }
    String user = http.getHeader("User");
    chain.doFilter(
        new HttpServletRequestWrapper(http) {
          @Override
          public String getRemoteUser() {
            return user;
          }

          @Override
          public Principal getUserPrincipal() {
            return user == null ? null : () -> user;
          }

          @Override
          public boolean isUserInRole(String role) {
            return role.equals(user);
          }
        },
        response);
  }

  /** Takes a path with raw brackets, and then the names and values of headers. */
  public Reply get(String path, String... headers) {
    return send("GET", path, "", headers);
  }

  public Reply post(String path, String form, String... headers) {
    String[] type = {"Content-Type", "application/x-www-form-urlencoded"};
    return send(
        "POST",
        path,
        form,
        Stream.concat(Stream.of(type), Stream.of(headers)).toArray(String[]::new));
  }

  public Reply send(String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        request(path)
            .method(
                method,
                body.isEmpty()
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofString(body));
    return send(headers.length == 0 ? request : request.headers(headers));
  }

  public Reply send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public HttpRequest.Builder request(String path) {
    String encoded =
        Pattern.compile("[\\[\\]|<>\" ]")
            .matcher(path)
            .replaceAll(m -> "%%%02X".formatted((int) m.group().charAt(0)));
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + contextPath + encoded))
        .timeout(Duration.ofSeconds(30));
  }

  /** Sends a request line that {@link URI} would refuse, and returns the whole reply. */
  public String raw(String path) throws IOException {
    return raw(path, "1.0");
  }

  public String raw(String path, String version) throws IOException {
    return new String(bytes(path, version), UTF_8);
  }

  public byte[] bytes(String path, String version) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      socket
          .getOutputStream()
          .write(
              "GET %s HTTP/%s\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n"
                  .formatted(contextPath + path, version)
                  .getBytes(UTF_8));
      return socket.getInputStream().readAllBytes();
    }
  }

  @Override
  public void close() throws Exception {
    stop.close();
  }

  /** The rest of the application. */
  private static final class Rest extends HttpServlet {
    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      response.setStatus(404);
      response.getWriter().write("down the chain");
    }
  }
}
