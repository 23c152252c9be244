package io.sprunje.servlet.internal.tablesorter;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sprunje.Sprunje;
import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.format.Json;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.work.Printer;
import io.sprunje.request.Condition;
import io.sprunje.request.Parameter;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Words;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Html;
import io.sprunje.servlet.internal.http.Indexes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** {@code tablesorter/{table}}, where columns are known by their position in {@code fields}. */
public final class TablesorterEndpoint implements Endpoint {
  @Override
  public String prefix() {
    return "tablesorter";
  }

  @Override
  public void serve(List<String> path, Exchange exchange) throws IOException {
    answer(exchange.table(path.get(0)), UnaryOperator.identity(), exchange);
  }

  /** Answers for any table, after a page has had its say in the request. */
  public static void answer(Sprunje<?> table, UnaryOperator<SprunjeRequest> page, Exchange exchange)
      throws IOException {
    exchange.spendOnFields(table);
    SprunjeRequest shared =
        exchange.nativeRequest("fields", "page", "size", "filters", "tz", "text_match");
    // Not the request's own list, which drops a repeated field and so would shift the positions.
    List<String> fields =
        shared.fields().isEmpty()
            ? exchange.schema(table).names(FieldSchema::output)
            : exchange.parameters().values("fields").stream()
                .distinct()
                .flatMap(list -> Words.list(list).stream())
                .toList();
    SprunjeResult result =
        exchange.run(
            table,
            page.apply(read(shared.withListable(false), exchange.schema(table), fields, exchange)));
    exchange.sendJson(result, json -> write(json, result, fields));
  }

  private static SprunjeRequest read(
      SprunjeRequest shared, TableSchema schema, List<String> fields, Exchange exchange)
      throws IOException {
    List<SortKey> sort = new ArrayList<>();
    Map<String, String> names = new HashMap<>(Map.of("sorts", "col"));
    long keys =
        exchange.parameters().under("col").stream().filter(p -> !p.value().isBlank()).count();
    Budget.require("col", () -> exchange.budget().checkSortKeys(keys));
    each(
        exchange,
        "col",
        fields.size() - 1,
        (index, column) -> {
          String field = fields.get(index);
          boolean descending =
              Words.oneOf(column.value(), "direction", List.of("0", "1")).equals("1");
          sort.add(descending ? SortKey.desc(field) : SortKey.asc(field));
          names.put("sorts[" + field + "]", column.name());
        });
    Map<Integer, List<String>> filters = new TreeMap<>();
    each(
        exchange,
        "fcol",
        fields.size(),
        (index, filter) ->
            filters.computeIfAbsent(index, key -> new ArrayList<>()).add(filter.value()));
    List<Condition> conditions = new ArrayList<>();
    filters.forEach(
        (index, texts) -> {
          String field = index < fields.size() ? fields.get(index) : Condition.Match.ANY_FIELD;
          conditions.add(
              FilterSyntax.of(field, schema.field(field).orElse(null))
                  .read(String.join("||", texts))
                  .from("fcol[" + index + "]"));
        });
    return shared.where(new Condition.And(conditions)).sortBy(sort).withParameterNames(names);
  }

  /** Passes on each {@code name[index]} that has a value. The plugin sends a bare name for none. */
  private static void each(
      Exchange exchange, String name, int last, BiConsumer<Integer, Parameter> action)
      throws IOException {
    for (Parameter parameter : exchange.parameters().under(name)) {
      if (!parameter.value().isBlank()) {
        exchange
            .problems()
            .check(parameter.name(), () -> action.accept(index(parameter, last), parameter));
      }
    }
  }

  private static int index(Parameter parameter, int last) {
    List<String> keys = parameter.keys();
    if (keys.size() != 1) {
      throw Indexes.wrongShape(parameter.base() + "[position]=value");
    }
    return Indexes.upTo(last, keys.get(0));
  }

  /** The plugin inserts cells as HTML. */
  private static void write(JsonGenerator json, SprunjeResult result, List<String> fields)
      throws IOException {
    json.writeStartObject();
    Json.member(json, "total", result.count());
    Json.member(json, "filteredRows", result.countFiltered());
    json.writeArrayFieldStart("rows");
    Printer.print(
        result,
        row -> {
          json.writeStartArray();
          for (String field : fields) {
            Object cell = result.request().internal().labelled(field, row.get(field));
            json.writeString(Html.escape(Texts.orEmpty(cell, result.zone())));
          }
          json.writeEndArray();
        });
    json.writeEndArray();
    json.writeEndObject();
  }
}
