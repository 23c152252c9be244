package io.sprunje.servlet.internal.http;

import io.sprunje.internal.format.Json;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** One protocol: it translates a request into the request model, and a result into a reply. */
public interface Endpoint {
  /** The first segment of this protocol's paths; empty for the native protocol. */
  String prefix();

  /** Throws at start-up if the tables do not fit this protocol. */
  default void check(Catalog catalog) {}

  /** Whether the segments after the prefix are this protocol's to answer. */
  default boolean claims(List<String> path, Catalog catalog) {
    return path.size() == 1 && catalog.names().contains(path.get(0));
  }

  /** What it claims after the prefix, as patterns that are empty or start with a slash. */
  default Stream<String> routes(Catalog catalog) {
    return catalog.names().stream()
        .flatMap(name -> Stream.of(List.of(name), List.of(name, "*")))
        .filter(path -> claims(path, catalog))
        .map(path -> "/" + String.join("/", path));
  }

  /** The methods that it answers, beside OPTIONS. */
  default List<String> methods() {
    return List.of("GET", "HEAD", "POST");
  }

  void serve(List<String> path, Exchange exchange) throws IOException;

  /** Writes the body of an error; by default an RFC 9457 problem document. */
  default void describe(Failure failure, Exchange exchange) throws IOException {
    exchange.send(
        "application/problem+json", out -> Json.write(out, failure::writeProblemDocument));
  }
}
