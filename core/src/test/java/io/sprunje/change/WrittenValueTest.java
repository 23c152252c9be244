package io.sprunje.change;

import static io.sprunje.change.Change.Kind.DESTROY;
import static io.sprunje.change.Change.Kind.SET;
import static io.sprunje.change.Writes.table;
import static io.sprunje.change.Writes.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value or a key arrives as it was given, or is refused. */
@Tag("not-on-ignite")
class WrittenValueTest {
  private static final Sprunje<?> SAMPLES =
      table(
          "samples",
          Laboratory.Sample.class,
          ("id name price whole ratio narrow wide fee taken exact dated clock seen born due notes"
                  + (Units.OLD_ECLIPSELINK ? "" : " site.city site.zip site.spot.x site.spot.y"))
              .split(" "));

  private static Schema schema;
  private static EntityManagerFactory factory;

  @BeforeAll
  static void open() {
    schema = new Schema("written_values");
    schema.sql(Laboratory.TABLES);
    // EclipseLink cannot read H2's clock.
    Map<String, Object> properties = new HashMap<>();
    properties.put("eclipselink.locking.timestamp.local.default", String.valueOf(Schema.H2));
    Stream<Class<?>> classes = Stream.of(Laboratory.ENTITIES);
    if (Units.OLD_ECLIPSELINK) {
      properties.put(Units.MAPPING_FILE, "laboratory-without-records.xml");
      classes = classes.filter(type -> !type.isRecord());
    }
    factory = schema.open(schema.pool(), properties, classes.toArray(Class<?>[]::new));
  }

  @AfterAll
  static void close() {
    schema.close();
  }

  @BeforeEach
  void reset() {
    Stream.of(Laboratory.TABLES).forEach(ddl -> schema.sql("DELETE FROM " + ddl.split(" ")[2]));
    schema.sql("INSERT INTO sample (id) VALUES (1)");
    factory.getCache().evictAll();
  }

  @ParameterizedTest
  @CsvSource({
    "name, 12345, '12345 '",
    "price, 1.25, 1.255",
    "price, 9999.99, 10000",
    "whole, 2, 2.5",
    "ratio, 0.1, 0.123456789",
    "ratio, 1.6777216E7, 16777217",
    "narrow, 0.1, 0.1234567891",
    "wide, 0.30000000000000004, 0.12345678901234567891",
    "fee, 1.25, 1.255",
    "fee, 0.00, -1",
    "taken, 2021-03-04T05:06:07, 2021-03-04T05:06:07.5",
    "exact, 2021-03-04T05:06:07.123, 2021-03-04T05:06:07.1234",
    "dated, 2021-03-04T00:00, 2021-03-04T05:06",
    "clock, 05:06:07, 05:06:07.5",
    "seen, 2021-03-04T05:06:07.123Z, 2021-03-04T05:06:07.1234Z",
    "born, 2021-03-04, 2021-03-04T05:06",
    "due, 2021-03-04T05:06:07.123Z, 2021-03-04T05:06:07.1234Z"
  })
  void theRealColumnDecidesWhatFits(String field, String fits, String doesNot) {
    assumeFalse(
        Schema.SQLITE && List.of("narrow", "taken", "clock").contains(field),
        "Every column of SQLite's holds doubles and milliseconds.");
    assertThat(status(SAMPLES, update(1).with(field, fits))).isEqualTo("200");
    assertThat(status(SAMPLES, update(1).with(field, doesNot))).isEqualTo("400 " + field);
    assertThat(status(SAMPLES, Change.create().with("id", 2).with(field, doesNot)))
        .isEqualTo("400 " + field);
    assertThat(read(SAMPLES, field)).hasToString(fits);
  }

  @Test
  void legacyDatesAreTakenAsObjects() {
    Instant time = Instant.parse("2021-03-04T05:06:07Z");
    LocalDate day = LocalDate.of(2021, 3, 4);
    Change change =
        update(1)
            .with("seen", Date.from(time))
            .with("born", java.sql.Date.valueOf(day))
            .with("due", GregorianCalendar.from(time.atZone(ZoneOffset.ofHours(9))));

    assertThat(status(SAMPLES, change)).isEqualTo("200");
    assertThat(Stream.of("seen", "born", "due").map(field -> read(SAMPLES, field)))
        .containsExactly(time, day, time);
  }

  @Test
  void largeTextIsWrittenAgainAndAgain() {
    for (String text : List.of("x".repeat(900), "short")) {
      assertThat(status(SAMPLES, update(1).with("notes", text), update(1).with("name", "n")))
          .isEqualTo("200");
      assertThat(read(SAMPLES, "notes")).isEqualTo(text);
    }
  }

  @Test
  void aRecordIsMadeAnewWithItsOtherValues() {
    assumeFalse(Units.OLD_ECLIPSELINK, "EclipseLink 4 maps no records.");
    assertThat(status(SAMPLES, update(1).with("x", null))).isEqualTo("200");
    assertThat(status(SAMPLES, update(1).with("x", 1))).isEqualTo("400 x");
    assertThat(status(SAMPLES, update(1).with(Map.of("city", "Oslo", "x", 1, "y", 2))))
        .isEqualTo("200");
    assertThat(status(SAMPLES, update(1).with("zip", "z"), update(1).with("y", 3)))
        .isEqualTo("200");
    assertThat(status(SAMPLES, Change.create().with("id", 2).with("zip", "n"))).isEqualTo("200");
    assertThat(status(SAMPLES, update(2).with("zip", null))).isEqualTo("200");

    assertThat(schema.ask("SELECT CONCAT(city, zip, x, y) FROM sample WHERE zip IS NOT NULL"))
        .containsExactly("Osloz13");
    try (EntityManager manager = factory.createEntityManager()) {
      assertThat(manager.find(Laboratory.Sample.class, 1).site)
          .isEqualTo(new Laboratory.Site("Oslo", "z", new Laboratory.Spot(1, 3)));
    }
  }

  @Test
  void anEmbeddedKeyIsTakenAsTextOrAsItself() {
    Sprunje<?> batches = table("batches", Laboratory.Batch.class, "id.maker", "id.num", "name");
    Laboratory.Lot lot = new Laboratory.Lot();
    lot.maker = "a,b";
    lot.num = 7;

    assertThat(status(batches, Change.create().with("maker", "a,b").with("num", 7)))
        .isEqualTo("200");
    assertThat(status(batches, update(lot).with("name", "n"))).isEqualTo("200");
    assertThat(schema.ask("SELECT name FROM batch")).containsExactly("n");
    assertThat(status(batches, Change.of(DESTROY, "a%2Cb,7"))).isEqualTo("200");
    assertThat(schema.ask("SELECT name FROM batch")).isEmpty();
  }

  @Test
  void aKeyOfTheApplicationsTypeNeedsAParserOnlyAsText() {
    Sprunje<Laboratory.Kit> plain = table("kits", Laboratory.Kit.class, "name");
    Sprunje<?> parsed =
        plain.extendQuery(
            q -> {},
            fields -> {
              fields.add("id", "id.serial").parsedBy(Laboratory.Serial::new).writable();
              fields.add("maker").parsedBy(Laboratory.Serial::new).writable();
            });
    Laboratory.Serial serial = new Laboratory.Serial("k1");

    assertThat(status(parsed, Change.create().with("id", "k1").with("maker", serial)))
        .isEqualTo("200");
    assertThat(status(parsed, update("k1").with("name", "a"), update(serial).with("name", "b")))
        .isEqualTo("200");
    assertThat(status(plain, update(serial).with("name", "c"))).isEqualTo("200");
    assertThat(status(plain, update("k1").with("name", "d"))).isEqualTo("400 id");
    assertThat(status(parsed, update("k1").with("maker", null))).isEqualTo("400 body");
    assertThat(schema.ask("SELECT CONCAT(serial, name, maker) FROM kit")).containsExactly("k1ck1");
  }

  @Test
  void aKeyOfBytesIsTakenAsBase64OrAsItself() {
    byte[] key = {1, 2, 3};
    Sprunje<?> digests =
        table("digests", Laboratory.Digest.class, "name")
            .extendQuery(q -> {}, fields -> fields.onCreate((row, manager) -> row.id = key));

    assertThat(status(digests, Change.create(), update(key).with("name", "n"))).isEqualTo("200");
    assertThat(schema.ask("SELECT name FROM digest")).containsExactly("n");
    assertThat(status(digests, Change.of(DESTROY, "AQID"))).isEqualTo("200");
    assertThat(schema.ask("SELECT name FROM digest")).isEmpty();
  }

  @Test
  void aRelationCanBeTheKeyOrAPartOfIt() {
    Sprunje<?> labels = Writes.with(table("l", Laboratory.Label.class, "name"), "sample", "s", SET);
    Sprunje<?> tests =
        Writes.with(table("t", Laboratory.Test.class, "num", "name"), "sample", "s", SET);
    Change create = Change.create().through("sample", List.of(Change.of(SET, 1)));
    Laboratory.TestKey key = new Laboratory.TestKey();
    key.sample = 1;
    key.num = 2;

    assertThat(status(labels, create)).isEqualTo("200");
    assertThat(status(labels, update(1).with("name", "l"))).isEqualTo("200");
    assertThat(status(tests, create.with("num", 2))).isEqualTo("200");
    assertThat(status(tests, update(key).with("name", "t"))).isEqualTo("200");
    assertThat(schema.ask("SELECT name FROM label UNION SELECT name FROM test"))
        .containsExactlyInAnyOrder("l", "t");
    assertThat(status(labels, Change.of(DESTROY, 1))).isEqualTo("200");
    assertThat(status(tests, Change.of(DESTROY, key))).isEqualTo("200");
  }

  @Test
  void anOutdatedEntityInTheCallersManagerLosesNoWrite() {
    Sprunje<?> labels = table("labels", Laboratory.Label.class, "name");
    schema.sql("INSERT INTO label VALUES (1, 'old')");
    try (EntityManager manager = factory.createEntityManager()) {
      manager.createQuery("SELECT l FROM Label l").getResultList();
      schema.sql("UPDATE label SET name = 'other'");

      String status =
          Writes.status(manager, Settings.defaults(), labels, update(1).with("name", "old"));

      assertThat(status + " " + schema.ask("SELECT name FROM label"))
          .isEqualTo(Schema.HIBERNATE ? "409 [other]" : "200 [old]");
    }
  }

  @Test
  void aVersionInWholeSecondsChangesWithEveryWrite() {
    Sprunje<?> logs = table("logs", Laboratory.Log.class, "id", "name", "version");
    assertThat(status(logs, Change.create().with("id", 1), update(1).with("name", "first")))
        .isEqualTo("200");
    List<Object> seen = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      seen.add(read(logs, "version"));
      Change change = update(1).with("version", seen.get(i));
      assertThat(status(logs, change.with("name", "won" + i))).isEqualTo("200");
      assertThat(status(logs, change.with("name", "lost"))).isEqualTo("409");
    }
    assertThat(seen).doesNotHaveDuplicates();
    assertThat(schema.ask("SELECT name FROM log")).containsExactly("won3");
  }

  private static String status(Sprunje<?> table, Change... changes) {
    return Writes.status(factory, table.among(RelatedTables.of(SAMPLES.named("s"))), changes);
  }

  private static Object read(Sprunje<?> table, String field) {
    try (EntityManager manager = factory.createEntityManager()) {
      return table.run(manager, SprunjeRequest.parse("fields=" + field)).rows().get(0).get(field);
    }
  }
}
