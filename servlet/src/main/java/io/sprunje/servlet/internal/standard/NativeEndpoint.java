package io.sprunje.servlet.internal.standard;

import io.sprunje.Sprunje;
import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.format.NativeJson;
import io.sprunje.internal.format.Sheets;
import io.sprunje.internal.text.Names;
import io.sprunje.request.Format;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problems;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Options;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.internal.http.Catalog;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.RequestReader;
import io.sprunje.write.ResultWriter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** {@code {table}} and {@code {table}/listable}. */
public final class NativeEndpoint implements Endpoint {
  private final BiFunction<Parameters, Settings, SprunjeRequest> parser;

  public NativeEndpoint() {
    this((parameters, settings) -> SprunjeRequest.parse(parameters));
  }

  /** With a parser that reads more than the native parameters. */
  public NativeEndpoint(BiFunction<Parameters, Settings, SprunjeRequest> parser) {
    this.parser = parser;
  }

  @Override
  public String prefix() {
    return "";
  }

  @Override
  public boolean claims(List<String> path, Catalog catalog) {
    List<String> rest = path.subList(1, path.size());
    return catalog.names().contains(path.get(0))
        && (rest.isEmpty() || rest.equals(List.of("listable")));
  }

  @Override
  public Stream<String> routes(Catalog catalog) {
    return catalog.names().stream()
        .flatMap(name -> Stream.of("/" + name, "/" + name + "/listable"));
  }

  @Override
  public void serve(List<String> path, Exchange exchange) throws IOException {
    Sprunje<?> table = exchange.table(path.get(0));
    if (path.size() == 1) {
      answer(table, exchange);
    } else {
      lists(table, exchange);
    }
  }

  public void answer(Sprunje<?> table, Exchange exchange) throws IOException {
    exchange.spendOnFields(table);
    for (String facets : exchange.parameters().values("facets")) {
      Budget.require("facets", () -> exchange.budget().checkList(Names.count(facets)));
    }
    send(exchange.run(table, parser.apply(exchange.parameters(), exchange.settings())), exchange);
  }

  /** The request for an application that runs it itself. */
  public SprunjeRequest parse(HttpServletRequest request, Settings settings) throws IOException {
    Problems problems = new Problems();
    Parameters parameters =
        new RequestReader(request, settings, new Budget(settings)).queryAndAnyForm(problems);
    return parser.apply(parameters, settings).withProblems(problems.list());
  }

  public static void send(SprunjeResult result, Exchange exchange) throws IOException {
    Format format = result.request().format();
    Map<String, String> headers = new HashMap<>(Map.of("Content-Type", format.mediaType()));
    if (format.isExport() && !exchange.response().containsHeader("Content-Disposition")) {

      headers.put("Content-Disposition", attachment(Sheets.fileName(result)));
    }
    exchange.send(result, headers, out -> ResultWriter.write(result, out));
  }

  /** RFC 6266: a plain name for any client, and then the true one if that differs. */
  private static String attachment(String file) {
    String plain = file.replaceAll("[^\\w .-]", "_");
    return "attachment; filename=\""
        + plain
        + "\""
        + (plain.equals(file) ? "" : "; filename*=UTF-8''" + Names.encoded(file));
  }

  private static void lists(Sprunje<?> table, Exchange exchange) throws IOException {
    SprunjeRequest request = exchange.nativeRequest("tz");
    request.problems().forEach(exchange.problems()::add);
    exchange.problems().throwIfAny();
    Settings settings =
        request.zone().map(exchange.settings()::withZone).orElse(exchange.settings());
    Map<String, Options> lists = table.listable(exchange.manager(), settings);
    lists.forEach(
        (name, list) -> {
          if (list.more()) {
            exchange.response().addHeader("Sprunje-Listable-Truncated", Names.encoded(name));
          }
        });
    exchange.sendJson(json -> NativeJson.listable(json, lists));
  }
}
