package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.Keyless;
import io.sprunje.harness.Schema;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Condition;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Cursors;
import io.sprunje.result.Option;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table with no key, whose {@code @Id} is a column that repeats and has nulls. */
@Tag("not-on-ignite")
class KeylessTest {
  private static final int ROWS = 10_500;
  private static Schema schema;
  private static EntityManagerFactory factory;

  @Entity(name = "Gate")
  @Table(name = "gate")
  static class Gate {
    @Id Long id;
    String name;

    @OneToMany(mappedBy = "gate")
    List<Entry> entries;
  }

  @Keyless
  @Entity(name = "Entry")
  @Table(name = "passage")
  static class Entry {
    @Id Integer lane;
    String who;

    @ManyToOne
    @JoinColumn(name = "gate_id")
    Gate gate;
  }

  private static final Sprunje<Entry> ENTRIES =
      Sprunje.of(
          "entries",
          Entry.class,
          fields -> {
            fields.add("lane").sortable().filterable().listable();
            fields.add("who").filterable();
            fields.add("gate", "gate.name").sortable();
          });

  @BeforeAll
  static void open() {
    schema = new Schema("keyless");
    schema.sql(
        "CREATE TABLE gate (id BIGINT PRIMARY KEY, name VARCHAR(9))",
        "INSERT INTO gate VALUES (1, 'north')",
        "CREATE TABLE passage (lane INT, who VARCHAR(9), gate_id BIGINT)",
        "INSERT INTO passage VALUES (NULL, 'ann', 1), (NULL, 'ann', 1), (NULL, NULL, NULL), (1, 'bob', NULL),"
            + " (1, 'Bob', NULL), (1, 'bob', NULL), (1, 'BOB', NULL), (1, 'Bob', NULL)",
        "INSERT INTO passage SELECT 2 + seq % 7, 'crowd', 1 FROM " + Schema.series(ROWS - 8));
    factory = schema.open(Gate.class, Entry.class);
  }

  @AfterAll
  static void close() {
    schema.close();
  }

  private static SprunjeResult run(SprunjeRequest request) {
    try (EntityManager manager = factory.createEntityManager()) {
      return ENTRIES.run(manager, request);
    }
  }

  private static SprunjeResult run(String query) {
    return run(SprunjeRequest.parse(query));
  }

  private static List<String> texts(SprunjeResult result) {
    return result.rows().stream().map(row -> row.values().toString()).toList();
  }

  @Test
  void pagesShowEachRowAsOftenAsItIsThere() {
    List<String> paged =
        IntStream.range(0, 9)
            .mapToObj(
                page -> texts(run("filters[who][not]=crowd&sorts[lane]=desc&size=1&page=" + page)))
            .flatMap(List::stream)
            .toList();

    assertThat(paged)
        .containsExactlyInAnyOrder(
            "[null, null, null]",
            "[null, ann, north]",
            "[null, ann, north]",
            "[1, bob, null]",
            "[1, bob, null]",
            "[1, Bob, null]",
            "[1, Bob, null]",
            "[1, BOB, null]");
    assertThat(paged.get(0)).isEqualTo("[null, null, null]");
  }

  @Keyless
  @Entity(name = "Reading")
  @Table(name = "reading")
  static class Reading {
    @Id String sensor;
    ZonedDateTime taken;
    byte[] raw;
  }

  @ParameterizedTest
  @ValueSource(strings = {"taken", "raw"})
  void rowsThatDifferOnlyInWhatCannotBeSortedKeepTheirPlaces(String field) {
    try (Schema own = new Schema("keyless_readings")) {
      own.sql(
          "CREATE TABLE reading (sensor VARCHAR(9), taken %s, raw %s)"
              .formatted(
                  Schema.MARIADB ? "DATETIME" : "TIMESTAMP WITH TIME ZONE",
                  Schema.POSTGRESQL ? "BYTEA" : Schema.MARIADB ? "LONGBLOB" : "BLOB"));
      for (int i = 10; i < 60; i++) {
        own.sql(
            "INSERT INTO reading VALUES ('s%s', '2021-01-01 00:00:%s', %s)"
                .formatted(i % 3, i, Schema.POSTGRESQL ? "'" + i + "'" : "X'" + i + "'"));
      }
      if (Schema.MARIADB) {
        own.sql("UPDATE reading SET raw = CONCAT(REPEAT('x', 300000), raw) WHERE sensor = 's1'");
      }
      Sprunje<Reading> readings =
          Sprunje.of(
              "readings", Reading.class, fields -> List.of("sensor", field).forEach(fields::add));
      assumeTrue(Schema.HIBERNATE || field.equals("raw"), "EclipseLink would serialise the time.");

      try (EntityManager manager = own.open(Reading.class).createEntityManager()) {
        assertThat(
                IntStream.range(0, 10)
                    .mapToObj(
                        page -> readings.run(manager, SprunjeRequest.parse("size=5&page=" + page)))
                    .flatMap(page -> page.rows().stream())
                    .map(row -> Texts.orEmpty(row.get(field), ZoneOffset.UTC)))
            .hasSize(50)
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void aConstantIsNoPositionInTheOrder() {
    Sprunje<Entry> marked =
        ENTRIES.extendQuery(
            query -> {},
            fields -> {
              fields
                  .computed("version", Integer.class, query -> query.builder().literal(7))
                  .sortable();
              fields.computed("kind", String.class, query -> query.builder().literal("entry"));
            });

    try (EntityManager manager = factory.createEntityManager()) {
      assertThat(
              texts(
                  marked.run(
                      manager, SprunjeRequest.parse("size=1&sorts[version]=asc&filters[who]=ann"))))
          .containsExactly("[null, ann, north, 7, entry]");
    }
  }

  @Test
  void aPageKnowsItsNeighboursAndHasNoCursors() {
    SprunjeResult deep = run("size=10&page=1048");

    assertThat(deep.schema().hasKey()).isFalse();
    assertThat(deep.rows()).hasSize(10).allSatisfy(row -> assertThat(row.key()).isEmpty());
    assertThat(deep.cursors()).contains(new Cursors(null, null, true, true));
    assertThat(run("size=10&page=1049").cursors()).contains(new Cursors(null, null, true, false));
    assertThatThrownBy(() -> run("size=10&after=x"))
        .isInstanceOf(BadRequestException.class)
        .hasMessageContaining("no key");
  }

  @Test
  void aStreamHasEveryRow() {
    try (EntityManager manager = factory.createEntityManager()) {
      SprunjeResult all = ENTRIES.run(manager, SprunjeRequest.parse("size=all"));

      assertThat(all.isStreamed()).isTrue();
      assertThat(texts(all)).hasSize(ROWS).endsWith("[null, ann, north]", "[null, null, null]");
    }
  }

  @Test
  void theIdMayBeNullInEveryCondition() {
    assertThat(run("size=1&filters[lane][empty]=true").countFiltered()).hasValue(3);
    assertThat(run("size=1&filters[lane][not_in]=1").countFiltered()).hasValue(ROWS - 5);
    assertThat(run(SprunjeRequest.create().where(Condition.or())).rows()).isEmpty();
    assertThat(run("size=1&facets=lane").facets().get("lane").counts())
        .containsEntry(new Option("1", "1"), 5L);
  }

  @Test
  void whatNeedsAKeyIsRefusedAtStartUp() {
    assertThat(
            List.of(
                ENTRIES.extendQuery(q -> {}, fields -> fields.relation("to", "gate", "gates")),
                ENTRIES.extendQuery(q -> {}, fields -> fields.add("others", "gate.entries.who")),
                ENTRIES.extendQuery(q -> {}, fields -> fields.add("name", "who").label()),
                ENTRIES.extendQuery(q -> {}, fields -> fields.add("name", "who").writable()),
                ENTRIES.extendQuery(q -> q.where(q.equal("gate.entries.who", "ann"))),
                Sprunje.of(
                    "gates",
                    Gate.class,
                    fields -> {
                      fields.add("id");
                      fields.relation("entries");
                    })))
        .allSatisfy(
            table ->
                assertThatThrownBy(() -> table.check(factory))
                    .isInstanceOf(DeclarationException.class)
                    .hasMessageContaining("has no key"));
  }

  @Test
  void aSearchReachesIntoARelatedTable() {
    if (Schema.POSTGRESQL) {
      schema.sql("ANALYZE passage");
    }
    Sprunje<Entry> table =
        Sprunje.of(
            "entries",
            Entry.class,
            fields -> {
              fields.add("who").searchable();
              fields.add("gate", "gate.name").searchable();
            });
    try (EntityManager manager = factory.createEntityManager()) {
      assertThat(table.run(manager, SprunjeRequest.parse("size=5&search=north")).countFiltered())
          .hasValue(
              Long.parseLong(schema.ask("SELECT COUNT(*) FROM passage WHERE gate_id = 1").get(0)));
    }
  }
}
