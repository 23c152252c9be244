package io.sprunje.servlet.internal.slashdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.change.ChangeRequest;
import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.format.Json;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Failure;
import io.sprunje.servlet.internal.http.IfMatch;
import io.sprunje.servlet.internal.http.JsonBody;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** POST to a table, and PUT and DELETE on a key. */
record Writes(Exchange exchange, Address address, Modifiers modifiers) {
  void apply() throws IOException {
    String method = exchange.request().getMethod();
    Sprunje<?> table = exchange.tableForWriting(address.table());
    boolean isRow = address.key().isPresent() && address.selection().isEmpty();
    if (method.equals("POST") ? !address.bare() : !isRow) {
      exchange
          .response()
          .setHeader(
              "Allow",
              "GET, HEAD, OPTIONS" + (address.bare() ? ", POST" : isRow ? ", PUT, DELETE" : ""));
      throw new Failure(405, "POST goes to a table, and PUT and DELETE to the key of one row.");
    }
    exchange.problems().throwIfAny();
    if (!IfMatch.holds(exchange.request())) {
      // A request that would fail without its precondition fails in the same way with it.
      throw isRow && !exists(table) ? address.notFound() : IfMatch.failure();
    }
    TableSchema schema = exchange.schema(table);
    List<Change> changes = new ArrayList<>();
    if (method.equals("DELETE")) {
      changes.add(Change.of(Change.Kind.DESTROY, address.key().orElseThrow()));
    } else if (method.equals("PUT")) {
      changes.add(
          filled(
              Change.of(Change.Kind.UPDATE, address.key().orElseThrow()),
              exchange.jsonBody(),
              schema));
    } else {
      for (Object record : JsonBody.items(exchange.jsonBody())) {
        Budget.require("changes", exchange.budget()::spendChange);
        changes.add(filled(Change.create(), record, schema));
      }
    }
    if (changes.isEmpty()) {
      throw JsonBody.wrong("body", "Expected a record, or an array of records.");
    }
    List<Object> keys =
        table.change(
            exchange.manager(),
            new ChangeRequest(changes, modifiers.validate),
            exchange.settings());
    exchange
        .response()
        .setStatus(
            method.equals("POST")
                ? HttpServletResponse.SC_CREATED
                : HttpServletResponse.SC_NO_CONTENT);
    if (method.equals("POST")) {
      created(schema, keys);
    }
  }

  private boolean exists(Sprunje<?> table) {
    SprunjeRequest row = SprunjeRequest.create().where(address.condition());
    return table.validate(exchange.manager(), row, exchange.settings()).count() > 0;
  }

  /** A relation's value is the key of the row to set it to. */
  private static Change filled(Change start, @Nullable Object record, TableSchema schema) {
    Change change = start;
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> member : JsonBody.object(record, "body").entrySet()) {
      String name = member.getKey();
      Object value = member.getValue() == null ? null : JsonBody.scalar(member.getValue(), name);
      boolean ownKey =
          schema.keyFields().equals(List.of(name))
              && start.key().equals(Optional.of(Texts.orEmpty(value, ZoneOffset.UTC)));
      if (schema.relation(name).isPresent()) {
        change = change.through(name, List.of(Change.of(Change.Kind.SET, value)));
      } else if (!ownKey) {
        values.put(name, value);
      }
    }
    return change.with(values);
  }

  private void created(TableSchema schema, List<Object> keys) throws IOException {
    Hrefs hrefs = Hrefs.of(address.root(), schema, Suffix.JSON).orElse(null);
    if (hrefs != null) {
      List<String> urls =
          keys.stream()
              .map(key -> hrefs.of(schema.keyFields().size() == 1 ? List.of(key) : parts(key), ""))
              .toList();
      exchange
          .response()
          .setHeader(
              "Location", urls.size() == 1 ? urls.get(0) : hrefs.start() + Suffix.JSON.text());
      List<Map<String, String>> links = urls.stream().map(url -> Map.of("__href", url)).toList();
      exchange.sendJson(
          json -> Json.value(json, links.size() == 1 ? links.get(0) : links, ZoneOffset.UTC));
    }
  }

  private static List<String> parts(Object compositeKey) {
    return Stream.of(compositeKey.toString().split(",", -1))
        .map(part -> URLDecoder.decode(part, UTF_8))
        .toList();
  }
}
