package io.sprunje.explorer.harness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.explorer.database.Queries;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Compares a running explorer with plain JDBC: every table's rows, counts, filters, pages and
 * cursors, and each foreign key in both directions. No column may be hidden.
 */
public final class Sweep {
  private static final int PAGES = 4;

  private final Client explorer;
  private final Connection connection;
  private final Map<String, Stored> tables = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();
  private int checks;

  private record Link(
      String child, List<String> columns, String parent, List<String> parentColumns) {}

  private Sweep(Client explorer, Connection connection) {
    this.explorer = explorer;
    this.connection = connection;
  }

  /** Takes the explorer's address, the JDBC URL, and the tables that cannot be read. */
  public static void main(String[] arguments) throws SQLException {
    Engine engine = Engine.valueOf(arguments[1].split(":")[1].toUpperCase(Locale.ROOT));
    System.out.println(
        arguments[1]
            + ": "
            + run(
                new Client(arguments[0]),
                new Sample(engine, arguments[1]),
                List.of(arguments).subList(2, arguments.length)));
  }

  /** Fails with every difference, or else says how much it has compared. */
  public static String run(Client explorer, Sample database, List<String> skipped)
      throws SQLException {
    try (Connection connection = database.connect()) {
      Sweep sweep = new Sweep(explorer, connection);
      for (String name : sweep.names()) {
        if (!skipped.contains(name) && sweep.root(name).equals(name)) {
          sweep.tables.put(name, Stored.read(connection, name));
        }
      }
      sweep.tables.values().forEach(sweep::table);
      Set<Link> links = sweep.links();
      links.forEach(link -> sweep.check(link.toString(), () -> sweep.follow(link)));
      assertThat(sweep.failures).isEmpty();
      assertThat(links).isNotEmpty();
      return "%s tables, %s rows, %s foreign keys: %s checks passed"
          .formatted(
              sweep.tables.size(),
              sweep.tables.values().stream().mapToInt(table -> table.rows().size()).sum(),
              links.size(),
              sweep.checks);
    }
  }

  private List<String> names() throws SQLException {
    String[] kinds = {"TABLE", "BASE TABLE", "PARTITIONED TABLE", "VIEW", "MATERIALIZED VIEW"};
    List<String> names = new ArrayList<>();
    try (ResultSet found =
        connection
            .getMetaData()
            .getTables(connection.getCatalog(), connection.getSchema(), "%", kinds)) {
      while (found.next()) {
        names.add(found.getString("TABLE_NAME"));
      }
    }
    return names;
  }

  /** The table that a partition belongs to, or else the table itself. */
  private String root(String table) throws SQLException {
    if (!connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
      return table;
    }
    return Queries.rows(
            connection,
            "SELECT relname FROM pg_class WHERE oid = pg_partition_root(to_regclass(?))",
            Stored.quoted(table))
        .stream()
        .map(row -> row.get(0))
        .findFirst()
        .orElse(table);
  }

  private Set<Link> links() throws SQLException {
    Map<List<String>, Link> links = new LinkedHashMap<>();
    for (String name : names()) {
      try (ResultSet parts =
          connection
              .getMetaData()
              .getImportedKeys(connection.getCatalog(), connection.getSchema(), name)) {
        while (parts.next()) {
          Link empty =
              new Link(
                  root(name),
                  new ArrayList<>(),
                  parts.getString("PKTABLE_NAME"),
                  new ArrayList<>());
          Link link =
              links.computeIfAbsent(List.of(name, parts.getString("FK_NAME")), absent -> empty);
          link.columns().add(parts.getString("FKCOLUMN_NAME"));
          link.parentColumns().add(parts.getString("PKCOLUMN_NAME"));
        }
      }
    }
    return links.values().stream()
        .filter(
            link ->
                Stream.of(link.child(), link.parent())
                    .allMatch(
                        name -> tables.containsKey(name) && !tables.get(name).key().isEmpty()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void check(String what, Runnable check) {
    checks++;
    try {
      check.run();
    } catch (AssertionError | RuntimeException e) {
      String message = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
      failures.add("\n" + what + ": " + message.substring(0, Math.min(message.length(), 600)));
    }
  }

  private JsonNode api(Stored table, String... parameters) {
    return explorer.json(
        "/api/" + Client.encoded(table.name()),
        Stream.concat(Stream.of("listable=false"), Stream.of(parameters)).toArray(String[]::new));
  }

  private static void same(List<List<String>> actual, List<List<String>> expected) {
    Map<List<String>, Integer> surplus = new HashMap<>();
    actual.forEach(row -> surplus.merge(row, 1, Integer::sum));
    expected.forEach(row -> surplus.merge(row, -1, Integer::sum));
    assertThat(
            surplus.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .sorted(Comparator.comparing(entry -> entry.getKey().toString()))
                .limit(2))
        .as("Rows too many, or too few")
        .isEmpty();
  }

  private void table(Stored table) {
    check(
        table.name() + ", rows",
        () -> {
          JsonNode all = api(table, "size=all");
          same(table.of(all.get("rows")), table.rows());
          assertThat(table.key().isEmpty() || table.of(all.get("rows")).equals(table.rows()))
              .as("In the key's order")
              .isTrue();
          assertThat(all.get("count").asInt()).isEqualTo(table.rows().size());
          List<String> sortable = texts(all.get("sortable"));
          String last = sortable.get(sortable.size() - 1);
          check(table.name() + ", pages", () -> pages(table, "sorts[" + last + "]=desc"));
          // A view is worked out anew for each request.
          texts(all.get("filterable")).stream()
              .limit(table.key().isEmpty() ? 3 : Long.MAX_VALUE)
              .forEach(
                  column ->
                      check(table.name() + ", filter on " + column, () -> filter(table, column)));
        });
    check(table.name() + ", site", () -> site(table));
  }

  private static List<String> texts(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false).map(JsonNode::asText).toList();
  }

  private void pages(Stored table, String sort) {
    String size = "size=" + (table.rows().size() / PAGES + 1);
    List<List<String>> byOffset =
        IntStream.range(0, PAGES)
            .mapToObj(
                page -> table.of(api(table, sort, size, "count=false", "page=" + page).get("rows")))
            .flatMap(List::stream)
            .toList();
    same(byOffset, table.rows());
    JsonNode page = api(table, sort, size, "count=false");
    List<List<String>> byCursor = new ArrayList<>(table.of(page.get("rows")));
    while (page.at("/cursors/next").isTextual() && byCursor.size() <= table.rows().size()) {
      page = api(table, sort, size, "count=false", "after=" + page.at("/cursors/next").asText());
      byCursor.addAll(table.of(page.get("rows")));
    }
    assertThat(
            byCursor.equals(
                table.key().isEmpty()
                    ? byOffset.subList(
                        0, table.rows().size() / PAGES + Math.min(1, table.rows().size()))
                    : byOffset))
        .as("Cursors give the same order")
        .isTrue();
  }

  private void filter(Stored table, String column) {
    List<String> values =
        table.rows().stream().map(row -> table.pick(row, List.of(column)).get(0)).toList();
    List<String> filled =
        values.stream().filter(value -> !value.equals(Stored.NULL) && !value.isEmpty()).toList();
    if (filled.size() < values.size()) {
      assertThat(
              api(table, "filters[" + column + "][empty]=true", "size=1")
                  .get("count_filtered")
                  .asInt())
          .isEqualTo(values.size() - filled.size());
    }
    List<String> brief = filled.stream().filter(value -> value.length() < 1000).toList();
    if (!brief.isEmpty()) {
      String value = brief.get(brief.size() / 2);
      JsonNode found = api(table, "filters[" + column + "][eq]=" + value, "size=5");
      assertThat(found.get("count_filtered").asInt())
          .as(value)
          .isEqualTo(Collections.frequency(values, value));
      assertThat(table.of(found.get("rows")))
          .isNotEmpty()
          .allMatch(row -> table.pick(row, List.of(column)).contains(value));
    }
  }

  /** The table's page with its summaries, and where the links of its first row lead. */
  private void site(Stored table) {
    Document page =
        explorer.page("/tables/" + Client.encoded(table.name()), "count=true", "size=10");
    List<Element> rows = page.select(".sprunje tbody tr:has(td + td)");
    assertThat(rows)
        .hasSize(table.columns().size() == 1 ? rows.size() : Math.min(10, table.rows().size()));
    rows.stream()
        .limit(1)
        .flatMap(row -> row.select("a[href^=/tables/]").stream())
        .forEach(link -> assertThat(explorer.follow(link).select("h1").text()).isNotEmpty());
    if (!table.key().isEmpty()) {
      explorer.text("/tables/" + Client.encoded(table.name()), "search=e 1");
    }
  }

  private void follow(Link link) {
    Stored child = tables.get(link.child());
    Stored parent = tables.get(link.parent());
    List<List<String>> referring =
        child.rows().stream()
            .filter(row -> !child.pick(row, link.columns()).contains(Stored.NULL))
            .toList();
    if (!referring.isEmpty()) {
      List<String> row = referring.get(referring.size() / 2);
      List<String> values = child.pick(row, link.columns());
      List<List<String>> above = parent.where(link.parentColumns(), values);
      same(parent.of(hop(child, row, parent, link, false)), above);
      same(
          child.of(hop(parent, above.get(0), child, link, true)),
          child.where(link.columns(), values));
    }
  }

  /** Follows a record's own link, under the name that the manual gives the relation. */
  private JsonNode hop(Stored from, List<String> row, Stored to, Link link, boolean many) {
    String path =
        from.key().stream()
            .map(
                column ->
                    "/"
                        + Client.encoded(column)
                        + "/"
                        + Client.encoded(from.pick(row, List.of(column)).get(0).replace("/", "__")))
            .collect(joining());
    JsonNode record =
        explorer.json("/db/" + Client.encoded(from.name()) + path + ".json", "separator=@@");
    String columns = String.join("_", link.columns());
    List<String> names =
        many
            ? List.of(to.name() + "_by_" + columns, to.name())
            : List.of(
                columns + "_" + to.name(),
                columns.replaceFirst("(_id)?$", "_row"),
                columns.replaceFirst("_id$", ""),
                to.name());
    String href =
        names.stream()
            .map(name -> record.path(name).path("__href"))
            .filter(JsonNode::isTextual)
            .findFirst()
            .orElseThrow()
            .asText();
    return explorer.json(href);
  }
}
