package io.sprunje.servlet.internal.skeem;

import io.sprunje.Sprunje;
import io.sprunje.change.ChangeRequest;
import io.sprunje.internal.format.Json;
import io.sprunje.internal.work.Printer;
import io.sprunje.request.Problem;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.internal.http.Catalog;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Failure;
import io.sprunje.servlet.internal.http.IfMatch;
import io.sprunje.servlet.internal.http.JsonBody;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code skeem/fetch} and {@code skeem/mutate}, whose bodies have one table as their only key. */
public final class SkeemEndpoint implements Endpoint {
  @Override
  public String prefix() {
    return "skeem";
  }

  @Override
  public boolean claims(List<String> path, Catalog catalog) {
    return path.equals(List.of("fetch")) || path.equals(List.of("mutate"));
  }

  @Override
  public Stream<String> routes(Catalog catalog) {
    return Stream.of("/fetch", "/mutate");
  }

  @Override
  public List<String> methods() {
    return List.of("POST");
  }

  @Override
  public void serve(List<String> path, Exchange exchange) throws IOException {
    Map<String, @Nullable Object> body = JsonBody.object(exchange.jsonBody(), "body");
    if (body.size() != 1) {
      throw JsonBody.wrong("body", "It must have one key, the name of a table.");
    }
    String name = body.keySet().iterator().next();
    if (!exchange.tableNames().contains(name)) {
      throw new Failure(404, "There is no table " + Problem.quote(name) + ".");
    }
    if (path.get(0).equals("fetch")) {
      fetch(name, body.get(name), exchange);
    } else {
      mutate(name, body.get(name), exchange);
    }
  }

  private static void fetch(String name, @Nullable Object query, Exchange exchange)
      throws IOException {
    Fetch fetch = new FetchParser(exchange).parse(name, query);
    SprunjeResult result = exchange.run(exchange.table(name), fetch.request());
    exchange.sendJson(
        result,
        json -> {
          json.writeStartObject();
          json.writeArrayFieldStart("data");
          Printer.print(result, row -> fetch.write(json, row, result.zone()));
          json.writeEndArray();
          if (result.countFiltered().isPresent()) {
            Json.member(json, "recordCount", result.countFiltered());
          }
          json.writeNullField("error");
          json.writeEndObject();
        });
  }

  private static void mutate(String name, @Nullable Object changes, Exchange exchange)
      throws IOException {
    Sprunje<?> table = exchange.tableForWriting(name);
    if (!IfMatch.holds(exchange.request())) {
      throw IfMatch.failure();
    }
    ChangeRequest request =
        new ChangeRequest(new MutateParser(exchange.budget()).changes(changes, name, 0), true);
    List<Object> keys = table.change(exchange.manager(), request, exchange.settings());
    exchange.sendJson(
        json -> {
          json.writeStartObject();
          Json.member(json, "data", keys.stream().map(key -> Map.of("id", key)).toList());
          json.writeNullField("error");
          json.writeEndObject();
        });
  }

  @Override
  public void describe(Failure failure, Exchange exchange) throws IOException {
    exchange.sendJson(
        json -> {
          json.writeStartObject();
          json.writeNullField("data");
          json.writeObjectFieldStart("error");
          json.writeStringField("type", failure.title().toLowerCase(Locale.ROOT).replace(' ', '_'));
          json.writeStringField("message", failure.detail());
          json.writeEndObject();
          json.writeEndObject();
        });
  }
}
