package io.sprunje.servlet;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.internal.http.Catalog;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Failure;
import io.sprunje.servlet.internal.standard.NativeEndpoint;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the protocol that a path belongs to. */
record Router(Catalog catalog, Map<String, Endpoint> endpoints) {
  private static final NativeEndpoint PLAIN = new NativeEndpoint();

  /** Reserved even while switched off, so that switching one on never moves a table. */
  private static final Set<String> PREFIXES =
      Set.of("select2", "tablesorter", "datatables", "flop", "db", "skeem", "openapi");

  Router {
    endpoints = Map.copyOf(endpoints);
    endpoints.values().forEach(endpoint -> endpoint.check(catalog));
    for (String name : catalog.names()) {
      if (PREFIXES.contains(name)) {
        throw new DeclarationException(
            "A table cannot be named \"" + name + "\", which is a protocol's prefix. Rename it.");
      }
    }
  }

  /** Answers the request and returns true, unless its path names no table. */
  boolean route(String base, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    // The container's own reading of the path, so that its security constraints see the same one.
    String path = request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
    if (!path.startsWith(base + "/")) {
      return false;
    }
    List<String> segments =
        Stream.of(path.substring(base.length()).split("/", -1)).filter(s -> !s.isEmpty()).toList();
    if (segments.isEmpty()) {
      return false;
    }
    Endpoint prefixed = endpoints.get(segments.get(0));
    Endpoint endpoint = prefixed == null ? nativeEndpoint() : prefixed;
    List<String> rest = prefixed == null ? segments : segments.subList(1, segments.size());
    if (!endpoint.claims(rest, catalog)) {
      return false;
    }
    new Exchange(catalog, base, request, response)
        .handle(endpoint, exchange -> endpoint.serve(rest, exchange));
    return true;
  }

  void respond(Sprunje<?> table, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    NativeEndpoint endpoint = nativeEndpoint();
    new Exchange(catalog, "", request, response)
        .handle(endpoint, exchange -> endpoint.answer(table, exchange));
  }

  SprunjeRequest parse(HttpServletRequest request) throws IOException {
    return nativeEndpoint().parse(request, catalog.settings());
  }

  void send(SprunjeResult result, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    new Exchange(catalog, "", request, response)
        .finish(
            nativeEndpoint(),
            exchange -> {
              exchange.hold(result);
              NativeEndpoint.send(result, exchange);
            });
  }

  boolean sendFailure(
      RuntimeException fault, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (Failure.of(fault).status() == HttpServletResponse.SC_INTERNAL_SERVER_ERROR) {
      return false;
    }
    new Exchange(catalog, "", request, response)
        .finish(
            nativeEndpoint(),
            exchange -> {
              throw fault;
            });
    return true;
  }

  List<String> routes() {
    return Stream.concat(Stream.of(nativeEndpoint()), endpoints.values().stream())
        .flatMap(
            endpoint -> {
              String start = endpoint.prefix().isEmpty() ? "" : "/" + endpoint.prefix();
              return endpoint.routes(catalog).map(rest -> start + rest);
            })
        .distinct()
        .sorted()
        .toList();
  }

  boolean serves(Endpoint endpoint) {
    return endpoints.containsKey(endpoint.prefix());
  }

  private NativeEndpoint nativeEndpoint() {
    return (NativeEndpoint) endpoints.getOrDefault("", PLAIN);
  }
}
