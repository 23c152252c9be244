package io.sprunje.servlet.internal.slashdb;

import io.sprunje.Sprunje;
import io.sprunje.ValidRequest;
import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.format.Json;
import io.sprunje.internal.format.Shown;
import io.sprunje.internal.text.Names;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.internal.http.Catalog;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Failure;
import io.sprunje.servlet.internal.http.JsonSchemas;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code db/{table}/…}, and {@code db/{database}/{table}/…} if the database has a name. */
public final class SlashDbEndpoint implements Endpoint {
  private static final int MOST_TRANSPOSED = 10_000;

  private final @Nullable String database;

  public SlashDbEndpoint(@Nullable String database) {
    if (database != null && !Names.suitsTable(database)) {
      throw new DeclarationException(
          "\"" + database + "\" cannot name a database. " + Names.TABLE_RULE);
    }
    this.database = database;
  }

  @Override
  public String prefix() {
    return "db";
  }

  @Override
  public boolean claims(List<String> path, Catalog catalog) {
    return startsWithTable(path, catalog.names()) || startsWithDatabase(path, catalog.names());
  }

  private static boolean startsWithTable(List<String> path, Set<String> tables) {
    return !path.isEmpty()
        && tables.contains(path.size() == 1 ? Suffix.strip(path.get(0)) : path.get(0));
  }

  /** A table may have the database's name, so the name is the database's only before a table's. */
  private boolean startsWithDatabase(List<String> path, Set<String> tables) {
    return !path.isEmpty()
        && path.get(0).equals(database)
        && startsWithTable(path.subList(1, path.size()), tables);
  }

  @Override
  public Stream<String> routes(Catalog catalog) {
    List<String> roots = database == null ? List.of("/") : List.of("/", "/" + database + "/");
    return roots.stream()
        .flatMap(root -> catalog.names().stream().map(name -> root + name))
        .flatMap(table -> Stream.of(table + ".*", table + "/**"));
  }

  @Override
  public List<String> methods() {
    return List.of("GET", "HEAD", "POST", "PUT", "DELETE");
  }

  @Override
  public void serve(List<String> path, Exchange exchange) throws IOException {
    Modifiers modifiers = new Modifiers(exchange.query(), exchange.problems());
    boolean named = startsWithDatabase(path, exchange.tableNames());
    Root root = Root.of(exchange, Optional.ofNullable(named ? database : null).map(Names::encoded));
    Address address = new AddressParser(exchange, root, modifiers).parse(path.get(named ? 1 : 0));
    if (Set.of("GET", "HEAD").contains(exchange.request().getMethod())) {
      read(address, modifiers, exchange);
    } else {
      new Writes(exchange, address, modifiers).apply();
    }
  }

  private static void read(Address address, Modifiers modifiers, Exchange exchange)
      throws IOException {
    modifiers.checkFor(address.suffix());
    Sprunje<?> table = exchange.table(address.table());
    Shape shape = Shape.of(exchange, address, modifiers);
    SprunjeRequest request =
        modifiers
            .addTo(shape.request().where(address.condition()))
            .withProblems(exchange.problems().list());
    ValidRequest valid = table.validate(exchange.manager(), request, exchange.settings());
    Resource asked =
        new Resource(
            shape,
            address.key().isPresent() && !modifiers.wantArray,
            address.selection().size() == 1,
            modifiers);
    View view = address.suffix().view;
    if (modifiers.stream) {
      exchange.chunked();
    }
    if (modifiers.schema) {
      exchange.send(address.suffix().mediaType, out -> view.describe(asked, out));
      return;
    }
    SprunjeResult result = Shown.of(valid.run());
    // A period matches every key that lies in it.
    boolean several = asked.single() && (result.isStreamed() || result.rows().size() > 1);
    Resource resource = several ? asked.asList() : asked;
    if (resource.single() && result.rows().isEmpty()) {
      throw address.notFound();
    } else if (resource.transposed() && result.isStreamed()) {
      throw new Failure(
          400,
          "transpose: It takes at most " + MOST_TRANSPOSED + " rows. Filter them, or use limit.");
    }
    exchange.send(
        result,
        Map.of(
            "Content-Type",
            address.suffix().mediaType,
            "Content-Security-Policy",
            "default-src 'none'"),
        out -> view.write(resource, result, out));
  }

  @Override
  public void describe(Failure failure, Exchange exchange) throws IOException {
    exchange.sendJson(
        json ->
            Json.value(
                json,
                JsonSchemas.map("http_code", failure.status(), "description", failure.detail()),
                ZoneOffset.UTC));
  }
}
