package io.sprunje.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletContainerInitializer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.startup.Tomcat;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** An application at {@code /app}, in a container on loopback. */
record Host(int port, AutoCloseable container) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** A response, whose links can be followed. */
  record Reply(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    String header(String name) {
      return String.join(", ", response.headers().allValues(name));
    }

    String text() {
      return new String(response.body(), UTF_8);
    }

    Document html() {
      return Jsoup.parse(text(), response.uri().toString());
    }

    /** Gets the URL in an attribute, with more at its end. */
    Reply follow(String selector, String attribute, String more) {
      return send(request(html().expectFirst(selector).absUrl(attribute) + more));
    }
  }

  static Host jetty(ServletContainerInitializer application) throws Exception {
    Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
    ServletContextHandler context =
        new ServletContextHandler("/app", ServletContextHandler.SESSIONS);
    context.addServletContainerInitializer(application);
    server.setHandler(context);
    server.start();
    return new Host(((ServerConnector) server.getConnectors()[0]).getLocalPort(), server::stop);
  }

  static Host tomcat(ServletContainerInitializer application) throws Exception {
    String folder =
        Files.createTempDirectory(Path.of("target"), "tomcat").toAbsolutePath().toString();
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(folder);
    tomcat.setSilent(true);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.addContext("/app", folder).addServletContainerInitializer(application, null);
    tomcat.start();
    return new Host(
        tomcat.getConnector().getLocalPort(),
        () -> {
          tomcat.stop();
          tomcat.destroy();
        });
  }

  Reply get(String path, String... headers) {
    HttpRequest.Builder request = request(url(path));
    return send(
        headers.length == 0
            ? request
            : headers[0].equals("Accept-Language")
                ? request.setHeader(headers[0], headers[1])
                : request.headers(headers));
  }

  Reply post(String path, String form) {
    return send(
        request(url(path))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  private String url(String path) {
    return "http://127.0.0.1:" + port + "/app" + path;
  }

  private static HttpRequest.Builder request(String url) {
    return HttpRequest.newBuilder(URI.create(url.replace("[", "%5B").replace("]", "%5D")))
        .header("Accept-Language", "en-US");
  }

  static Reply send(HttpRequest.Builder request) {
    try {
      return new Reply(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
