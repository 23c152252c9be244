package io.sprunje.servlet.internal.datatables;

import io.sprunje.Sprunje;
import io.sprunje.internal.format.Json;
import io.sprunje.internal.value.LargeIntegers;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Words;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Html;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;

/** {@code datatables/{table}}. */
public final class DataTablesEndpoint implements Endpoint {
  @Override
  public String prefix() {
    return "datatables";
  }

  @Override
  public void serve(List<String> path, Exchange exchange) throws IOException {
    answer(exchange.table(path.get(0)), UnaryOperator.identity(), exchange);
  }

  /** Answers for any table, after a page has had its say in the request. */
  public static void answer(Sprunje<?> table, UnaryOperator<SprunjeRequest> page, Exchange exchange)
      throws IOException {
    exchange.spendOnFields(table);
    long draw = exchange.problems().read(exchange.parameters(), "draw", Words::natural).orElse(0L);
    SprunjeRequest request =
        new DataTablesParser(exchange, exchange.schema(table))
            .parse(
                exchange
                    .nativeRequest("filters", "fields", "tz", "text_match")
                    .withListable(false));
    SprunjeResult result = exchange.run(table, page.apply(request));
    exchange.sendJson(
        result,
        json -> {
          json.writeStartObject();
          json.writeNumberField("draw", draw);
          Json.member(json, "recordsTotal", result.count());
          Json.member(json, "recordsFiltered", result.countFiltered());
          // DataTables renders cells as HTML.
          Json.rows(
              json,
              "data",
              result,
              cell -> Html.escapeWithin(LargeIntegers.asText(cell), result.zone()));
          json.writeEndObject();
        });
  }
}
