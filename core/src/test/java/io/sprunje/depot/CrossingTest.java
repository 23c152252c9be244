package io.sprunje.depot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.depot.Depot.Fact;
import io.sprunje.depot.Depot.Kind;
import io.sprunje.request.Condition;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Cursors;
import io.sprunje.result.Option;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.Total;
import io.sprunje.write.ResultWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Crosses every mapping with every way to read, under seeded random scopes and the empty one. */
@Tag("not-on-ignite")
class CrossingTest {
  private static final long SEED = Long.getLong("sprunje.test.seed", 10);
  private static Depot depot;

  @BeforeAll
  static void open() {
    depot = new Depot();
  }

  @AfterAll
  static void close() {
    depot.close();
  }

  static Stream<Arguments> mappings() {
    Random random = new Random(SEED);
    List<Arguments> cases = new ArrayList<>();
    for (Kind kind : depot.kinds) {
      for (Mapped field : kind.fields()) {
        Scope empty = Scope.empty().get(cases.size() / 3 % Scope.empty().size());
        Stream.of(Scope.ofTeams(random.nextInt(8), Depot.TEAMS), Scope.random(random, 2), empty)
            .forEach(scope -> cases.add(Arguments.of(kind, field, scope)));
      }
    }
    return cases.stream();
  }

  static Stream<Arguments> scopes() {
    Random random = new Random(SEED);
    return depot.kinds.stream()
        .flatMap(
            kind ->
                Stream.concat(
                        Scope.empty().stream(),
                        Stream.generate(() -> Scope.random(random, 2)).limit(8))
                    .map(scope -> Arguments.of(kind, scope)));
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @MethodSource("mappings")
  void rowsPagesCursorsAndExportsAgree(Kind kind, Mapped field, Scope scope) throws IOException {
    Sprunje<?> table = table(kind, field.path(), scope);
    Random random = new Random(SEED + scope.name().hashCode() + field.path().hashCode());
    String direction = SortKey.DIRECTIONS.get(random.nextInt(SortKey.DIRECTIONS.size()));
    String sort = "listable=false&sorts[v]=" + direction;
    List<Fact> expected = sorted(kind, field, scope, SortKey.parse("v", direction));
    List<Object> serials = expected.stream().<Object>map(Fact::serial).toList();

    SprunjeResult all = run(table, sort);
    assertThat(column(all, "serial")).as(direction).isEqualTo(serials);
    assertThat(all.count()).hasValue(serials.size());
    assertThat(column(all, "v").stream().map(value -> coarse(field, value)))
        .containsExactlyElementsOf(expected.stream().map(row -> value(row, field)).toList());

    assertThat(walk(table, sort, false)).as("forward, " + direction).isEqualTo(serials);
    assertThat(walk(table, sort, true)).as("backward, " + direction).isEqualTo(serials);
    for (int page : List.of(20, 24 + random.nextInt(24))) {
      assertThat(column(run(table, sort + "&size=1&page=" + page), "serial"))
          .isEqualTo(serials.stream().skip(page).limit(1).toList());
    }

    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    ResultWriter.write(run(table, sort + "&format=csv"), csv);
    assertThat(csv.toString(UTF_8).lines().skip(1).map(line -> Integer.valueOf(line.split(",")[0])))
        .isEqualTo(serials);
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @MethodSource("mappings")
  void eachListedValueFindsAsManyRowsAsItsFacetSays(Kind kind, Mapped field, Scope scope) {
    Sprunje<?> table = table(kind, field.path(), scope);
    List<Fact> rows = kind.rows().stream().filter(scope.keeps()).toList();
    List<Object> values =
        rows.stream().map(row -> value(row, field)).filter(Objects::nonNull).toList();
    SprunjeResult result = run(table, "size=1&facets=v");
    Map<Option, Long> counts = result.facets().get("v").counts();

    assertThat(result.listable().get("v").items())
        .containsExactlyInAnyOrderElementsOf(counts.keySet());
    assertThat(counts.values().stream().mapToLong(count -> count).sum()).isEqualTo(values.size());
    if (!field.losesDigits()) {
      assertThat(counts).hasSameSizeAs(Set.copyOf(values));
    }
    counts.forEach(
        (option, count) -> {
          Condition chosen = Condition.eq("v", option.value());
          assertThat(run(table, request("size=1").where(chosen)).countFiltered())
              .as(option.value())
              .hasValue(count);
          assertThat(run(table, request("size=1").where(Condition.not(chosen))).countFiltered())
              .hasValue(rows.size() - count);
        });
    assertThat(run(table, "size=1&listable=false&filters[v][empty]=true").countFiltered())
        .hasValue(rows.size() - values.size());
    assertThat(
            column(run(table, request("fields=v").withDistinct(true)), "v").stream()
                .map(value -> coarse(field, value)))
        .hasSameElementsAs(rows.stream().map(row -> value(row, field)).toList());
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("scopes")
  void relationsKeepToTheScope(Kind kind, Scope scope) {
    Sprunje<?> table = table(kind, "client.name", scope);
    Sprunje<Client> clients =
        Sprunje.of(
            "clients",
            Client.class,
            fields -> {
              fields.add("id");
              fields.relation(kind.name());
            });
    RelatedTables both = RelatedTables.of(table, clients);
    List<Fact> rows = kind.rows().stream().filter(scope.keeps()).toList();
    List<Long> payers =
        rows.stream()
            .map(Fact::client)
            .filter(Objects::nonNull)
            .map(Depot.Payer::id)
            .distinct()
            .sorted()
            .toList();

    for (Row client :
        run(clients.among(both), request("").include("own", kind.name(), request(""))).rows()) {
      assertThat(client.related("own").stream().map(row -> row.get("serial")))
          .isEqualTo(
              rows.stream()
                  .filter(row -> row.client() != null && client.get("id").equals(row.client().id()))
                  .map(Fact::serial)
                  .toList());
    }
    assertThat(
            run(table.among(both), request("").include("payer", "client", request("")))
                .rows()
                .stream()
                .map(row -> row.related("payer").stream().map(payer -> payer.get("id")).toList()))
        .isEqualTo(
            rows.stream()
                .map(row -> Stream.ofNullable(row.client()).map(Depot.Payer::id).toList())
                .toList());
    Condition any = Condition.related(kind.name(), Condition.and());
    assertThat(column(run(clients.among(both), request("").where(any)), "id")).isEqualTo(payers);
    assertThat(column(run(clients.among(both), request("").where(Condition.not(any))), "id"))
        .hasSize(5 - payers.size())
        .noneMatch(payers::contains);
    assertThat(
            column(
                run(
                    clients.among(both),
                    request("")
                        .where(Condition.reachedFrom(kind.name(), "client", Condition.and()))),
                "id"))
        .isEqualTo(payers);
    assertThat(run(table, "size=1").listable().get("v").items().stream().map(Option::value))
        .isEqualTo(payers.stream().map(id -> "c" + id).toList());
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("scopes")
  void toManyFieldsFindTheirRowsByAnyKey(Kind kind, Scope scope) {
    Map<Depot.Payer, List<Object>> scans = new HashMap<>();
    depot
        .kinds
        .get(2)
        .rows()
        .forEach(
            row ->
                scans.computeIfAbsent(row.client(), none -> new ArrayList<>()).add(row.serial()));
    scans.put(null, List.of());
    Sprunje<?> table =
        scope.on(Sprunje.of("t", kind.entity(), fields -> fields.add("v", "client.scans.serial")));

    assertThat(column(run(table, ""), "v"))
        .isEqualTo(
            kind.rows().stream()
                .filter(scope.keeps())
                .map(row -> scans.get(row.client()))
                .toList());
  }

  @Test
  void embeddablesAreCountedWhateverTheyHold() {
    Sprunje<Parcel> table =
        Sprunje.of(
            "t",
            Parcel.class,
            fields -> {
              fields.computed("stops", Long.class, q -> q.count("stops"));
              fields.add("bays", "stops.bay");
            });
    SprunjeResult result = run(table, "");
    List<Fact> rows = depot.kinds.get(0).rows();

    assertThat(column(result, "stops"))
        .isEqualTo(rows.stream().map(row -> (long) row.bays().size()).toList());
    assertThat(column(result, "bays")).isEqualTo(rows.stream().map(Fact::bays).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"weight", "ratio", "price", "duty", "client.age", "route.kilometres"})
  void totalsAreThoseOfTheValuesThatRowsHold(String path) {
    Sprunje<Parcel> table =
        Sprunje.of("t", Parcel.class, fields -> fields.add("v", path).totals(Total.values()));
    SprunjeResult result = run(table, "totals=true");
    List<Object> values = column(result, "v").stream().filter(Objects::nonNull).sorted().toList();
    double sum = values.stream().mapToDouble(value -> ((Number) value).doubleValue()).sum();
    Map<Total, Object> totals = result.totals().get("v");

    assertThat(((Number) totals.get(Total.SUM)).doubleValue()).isCloseTo(sum, Offset.offset(1e-4));
    assertThat(((Number) totals.get(Total.AVG)).doubleValue())
        .isCloseTo(sum / values.size(), Offset.offset(1e-4));
    assertThat(totals)
        .containsEntry(Total.MIN, values.get(0))
        .containsEntry(Total.MAX, values.get(values.size() - 1));
  }

  /** Each was made by the release that had only version 1, at the tenth parcel, in Los Angeles. */
  @ParameterizedTest
  @CsvSource({
    "weight, 1.WyJjOGRjYjQ4ZCIsIjAuMSIsIjQ4Il0",
    "price, 1.WyJjOGRjYjQ4ZCIsIjAuMDAiLCI0MSJd",
    "code, 1.WyJjOGRjYjQ4ZCIsIjEiLCIxNiJd",
    "due, 1.WyJjOGRjYjQ4ZCIsIjIwMjEtMDMtMDNUMDg6MDA6MDBaIiwiMjgiXQ",
    "cutoff, 1.WyJjOGRjYjQ4ZCIsIjE5NzAtMDEtMDFUMDg6MDA6MDBaIiwiMjUiXQ",
    "booked, 1.WyJjOGRjYjQ4ZCIsIjIwMjEtMTEtMDdUMDE6MzA6MDAuMDAwMDAyIiwiOCJd"
  })
  void cursorsOfVersion1StillOpen(String path, String cursor) {
    assumeTrue(
        ZoneId.systemDefault().getId().equals("America/Los_Angeles"), "The build sets this zone.");
    Sprunje<?> table = table(depot.kinds.get(0), path, Scope.ofTeams(0, Depot.TEAMS));

    assertThat(column(run(table, "sorts[v]=asc&size=10&after=" + cursor), "serial"))
        .hasSize(10)
        .isEqualTo(column(run(table, "sorts[v]=asc&size=10&page=1"), "serial"));
  }

  private static Sprunje<?> table(Kind kind, String path, Scope scope) {
    return scope.on(
        Sprunje.of(
            kind.name(),
            kind.entity(),
            fields -> {
              fields.add("serial");
              fields.add("v", path).sortable().filterable().listable();
              fields.relation("client", "client", "clients");
            }));
  }

  private static List<Fact> sorted(Kind kind, Mapped field, Scope scope, SortKey key) {
    int sign = key.descending() ? -1 : 1;
    Comparator<Fact> byValue =
        Comparator.comparingInt(
            row -> {
              Mapped.Sample sample = row.values().get(field.path());
              return sample == null ? (key.nullsFirst() ? -99 : 99) : sign * sample.rank();
            });
    return kind.rows().stream()
        .filter(scope.keeps())
        .sorted(byValue.thenComparingInt(row -> sign * row.serial()))
        .toList();
  }

  /** Follows cursors from one end to the other, or until there are more rows than the table has. */
  private static List<Object> walk(Sprunje<?> table, String sort, boolean backward) {
    List<Object> serials = new ArrayList<>();
    String cursor = null;
    do {
      SprunjeResult page =
          run(
              table,
              request(sort + "&count=false").withWindow(new Window.Keyset(cursor, backward, 7)));
      serials.addAll(backward ? 0 : serials.size(), column(page, "serial"));
      Cursors cursors = page.cursors().orElseThrow();
      cursor = backward ? cursors.previous() : cursors.next();
    } while (cursor != null && serials.size() < 100);
    return serials;
  }

  private static Object value(Fact row, Mapped field) {
    Mapped.Sample sample = row.values().get(field.path());
    return sample == null ? null : sample.value();
  }

  private static Object coarse(Mapped field, Object value) {
    return value != null && field.losesDigits()
        ? ((java.time.temporal.Temporal) value).with(ChronoField.NANO_OF_SECOND, 0)
        : value;
  }

  private static List<Object> column(SprunjeResult result, String field) {
    return result.rows().stream().map(row -> row.get(field)).toList();
  }

  private static SprunjeRequest request(String query) {
    return SprunjeRequest.parse(query).withListable(false);
  }

  private static SprunjeResult run(Sprunje<?> table, String query) {
    return run(table, SprunjeRequest.parse(query));
  }

  private static SprunjeResult run(Sprunje<?> table, SprunjeRequest request) {
    return depot.with(manager -> table.run(manager, request));
  }
}
