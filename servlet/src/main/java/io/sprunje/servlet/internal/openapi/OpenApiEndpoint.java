package io.sprunje.servlet.internal.openapi;

import static io.sprunje.servlet.internal.http.JsonSchemas.map;

import io.sprunje.internal.format.Json;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.servlet.internal.http.Catalog;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code openapi}: the tables and fields that this caller may see, and no others. */
public final class OpenApiEndpoint implements Endpoint {
  @Override
  public String prefix() {
    return "openapi";
  }

  @Override
  public boolean claims(List<String> path, Catalog catalog) {
    return path.isEmpty();
  }

  @Override
  public Stream<String> routes(Catalog catalog) {
    return Stream.of("");
  }

  @Override
  public List<String> methods() {
    return List.of("GET", "HEAD");
  }

  @Override
  public void serve(List<String> path, Exchange exchange) throws IOException {
    Map<String, Object> paths = map();
    for (String name : exchange.tableNames()) {
      granted(exchange, name)
          .ifPresent(
              schema -> paths.putAll(new TablePaths(name, schema, exchange.settings()).paths()));
    }
    Map<String, Object> document =
        map(
            "openapi", "3.1.0",
            "info", map("title", "Tables", "version", "1"),
            "servers", List.of(map("url", exchange.request().getContextPath() + exchange.base())),
            "paths", paths,
            "components", map("schemas", TablePaths.shared()));
    exchange.sendJson(json -> Json.value(json, document, ZoneOffset.UTC));
  }

  private static Optional<TableSchema> granted(Exchange exchange, String name) {
    try {
      return Optional.of(exchange.schema(exchange.table(name)));
    } catch (AccessDeniedException e) {
      return Optional.empty();
    }
  }
}
