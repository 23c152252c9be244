package io.sprunje.servlet.internal.select2;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sprunje.Sprunje;
import io.sprunje.internal.format.Json;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Limit;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.request.Words;
import io.sprunje.result.Option;
import io.sprunje.result.Options;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.internal.http.Catalog;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Indexes;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** {@code select2/{table}} offers rows, and {@code select2/{table}/{field}} a field's values. */
public final class Select2Endpoint implements Endpoint {
  private static final int PAGE_SIZE = 30;

  @Override
  public String prefix() {
    return "select2";
  }

  @Override
  public boolean claims(List<String> path, Catalog catalog) {
    return (path.size() == 1 || path.size() == 2) && catalog.names().contains(path.get(0));
  }

  @Override
  public void serve(List<String> path, Exchange exchange) throws IOException {
    Sprunje<?> table = exchange.table(path.get(0));
    answer(
        table,
        path.size() == 1
            ? OptionRequest.ofRows()
            : OptionRequest.ofField(field(path.get(1), exchange.schema(table))),
        UnaryOperator.identity(),
        exchange);
  }

  /** A path cannot carry a slash in a name, so two underscores stand for one, as in SlashDB. */
  private static String field(String written, TableSchema schema) {
    String slashed = written.replace("__", "/");
    return schema.field(written).isEmpty() && schema.field(slashed).isPresent() ? slashed : written;
  }

  /** Answers for any table, registered or not, after a page has had its say in the request. */
  public static void answer(
      Sprunje<?> table, OptionRequest source, UnaryOperator<SprunjeRequest> page, Exchange exchange)
      throws IOException {
    OptionRequest sent = read(source, exchange);
    SprunjeRequest within = page.apply(sent.request());
    Options options = table.options(exchange.manager(), sent.within(within), exchange.settings());
    Function<Option, String> text =
        option ->
            source
                .field()
                .map(field -> within.internal().label(field, option.value()))
                .filter(label -> option.text().equals(option.value()))
                .orElse(option.text());
    exchange.sendJson(json -> write(json, options, text));
  }

  private static OptionRequest read(OptionRequest source, Exchange exchange) throws IOException {
    Parameters parameters = exchange.parameters();
    Problems problems = exchange.problems();
    Optional<String> q = problems.read(parameters, "q", text -> text);
    Optional<String> term = problems.read(parameters, "term", text -> text);
    long page = problems.read(parameters, "page", Select2Endpoint::page).orElse(1L);
    int perPage =
        problems.read(parameters, "per_page", Words::size).filter(n -> n > 0).orElse(PAGE_SIZE);
    List<String> ids = parameters.values("id").stream().filter(id -> !id.isEmpty()).toList();
    for (Parameter id : parameters.under("id")) {
      if (!id.name().equals("id")) {
        problems.add(Indexes.wrongShape("id=1&id=2").at(id.name()));
      }
    }
    // Preselected options all come on the first page.
    int size = Math.max(perPage, Math.min(ids.size(), exchange.settings().get(Limit.LIST_VALUES)));
    return source
        .containing(q.or(() -> term).orElse(""))
        .among(ids)
        .within(
            exchange
                .nativeRequest("filters", "tz", "text_match")
                .withWindow(Window.page(page - 1, size))
                .withParameterNames(Map.of("size", "per_page", "q", q.isPresent() ? "q" : "term"))
                .withProblems(problems.list()));
  }

  private static long page(String text) {
    long page = Words.natural(text);
    if (page == 0) {
      throw new BadValueException(Problem.Cause.OUT_OF_RANGE, "Pages count from 1.", List.of());
    }
    return page;
  }

  /** Text is not escaped, as select2 does that itself. */
  private static void write(JsonGenerator json, Options options, Function<Option, String> text)
      throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("results");
    for (Option option : options.items()) {
      json.writeStartObject();
      json.writeStringField("id", option.value());
      json.writeStringField("text", text.apply(option));
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.member(json, "pagination", Map.of("more", options.more()));
    json.writeEndObject();
  }
}
