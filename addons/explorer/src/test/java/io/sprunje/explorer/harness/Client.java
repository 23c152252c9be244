package io.sprunje.explorer.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Asks an explorer at an address. */
public record Client(String address) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  public static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** A path, and parameters that are each written as name=value, with nothing encoded. */
  public HttpRequest.Builder request(String path, String... parameters) {
    String query =
        Stream.of(parameters)
            .map(pair -> Stream.of(pair.split("=", 2)).map(Client::encoded).collect(joining("=")))
            .collect(joining("&"));
    return HttpRequest.newBuilder(URI.create(address + path + (query.isEmpty() ? "" : "?" + query)))
        .timeout(Duration.ofSeconds(60));
  }

  public HttpResponse<String> get(String path, String... parameters) {
    return send(request(path, parameters));
  }

  public HttpResponse<String> post(String path, String json) {
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  public HttpResponse<String> send(HttpRequest.Builder request) {
    return send(request, HttpResponse.BodyHandlers.ofString());
  }

  public <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
    try {
      return HTTP.send(request.build(), body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public String text(String path, String... parameters) {
    HttpResponse<String> reply = get(path, parameters);
    assertThat(reply.statusCode())
        .as("%s gave %s", reply.uri(), reply.body().startsWith("<") ? "a page" : reply.body())
        .isEqualTo(200);
    return reply.body();
  }

  public Document page(String path, String... parameters) {
    return Jsoup.parse(text(path, parameters), address + path);
  }

  /** The page that a link leads to. */
  public Document follow(Element link) {
    return page(link.absUrl("href").substring(address.length()));
  }

  public JsonNode json(String path, String... parameters) {
    try {
      return JSON.readTree(text(path, parameters));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for something that the explorer does in its own time. */
  public static void await(String what, BooleanSupplier done) {
    for (int tries = 0; !done.getAsBoolean(); tries++) {
      assertThat(tries).as("Waiting until " + what).isLessThan(1200);
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }
}
