package io.sprunje.servlet.internal.flop;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sprunje.Sprunje;
import io.sprunje.flop.Flop;
import io.sprunje.flop.Meta;
import io.sprunje.internal.format.Json;
import io.sprunje.internal.format.Shown;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import java.io.IOException;
import java.util.List;

/** {@code flop/{table}}. */
public final class FlopEndpoint implements Endpoint {
  @Override
  public String prefix() {
    return "flop";
  }

  @Override
  public void serve(List<String> path, Exchange exchange) throws IOException {
    Sprunje<?> table = exchange.table(path.get(0));
    SprunjeRequest request =
        Flop.parse(exchange.parameters(), exchange.settings())
            .withProblems(exchange.problems().list());
    Flop.Page page = Flop.validate(table, exchange.manager(), request, exchange.settings()).run();
    exchange.sendJson(
        json -> {
          json.writeStartObject();
          Json.rows(json, "data", Shown.of(page.data()), cell -> cell);
          write(json, page.meta());
          json.writeEndObject();
        });
  }

  private static void write(JsonGenerator json, Meta meta) throws IOException {
    json.writeObjectFieldStart("meta");
    Json.member(json, "current_offset", meta.currentOffset());
    Json.member(json, "current_page", meta.currentPage());
    Json.member(json, "has_next_page", meta.hasNextPage());
    Json.member(json, "has_previous_page", meta.hasPreviousPage());
    Json.member(json, "next_offset", meta.nextOffset());
    Json.member(json, "next_page", meta.nextPage());
    Json.member(json, "page_size", meta.pageSize());
    Json.member(json, "previous_offset", meta.previousOffset());
    Json.member(json, "previous_page", meta.previousPage());
    Json.member(json, "total_count", meta.totalCount());
    Json.member(json, "total_pages", meta.totalPages());
    Json.member(json, "start_cursor", meta.startCursor());
    Json.member(json, "end_cursor", meta.endCursor());
    json.writeEndObject();
  }
}
