package io.sprunje.guest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.harness.Warnings;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.Total;
import io.sprunje.write.ResultWriter;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Columns that only some providers or databases have, and values at the ends of their types. */
@Tag("not-on-ignite")
class ColumnTest {
  private final Schema schema = new Schema("odd_columns");

  @Entity(name = "Document")
  static class Document {
    @Id Long id;
    @Lob String body;
    @Lob byte[] picture;
  }

  public record Phone(String kind, int extension) {}

  @Entity(name = "Profile")
  static class Profile {
    @Id Long id;

    @JdbcTypeCode(SqlTypes.JSON)
    Map<String, Object> settings;

    @JdbcTypeCode(SqlTypes.JSON)
    List<Phone> phones;

    String[] aliases;
    int[] scores;
  }

  @Entity(name = "Sample")
  @Table(name = "sample")
  static class Sample {
    @Id Long id;
    String label;
    LocalDate due;
    LocalDateTime taken;
    Instant sent;
    Double reading;

    @Convert(converter = Kelvin.class)
    Integer celsius;
  }

  @Converter
  public static class Kelvin implements AttributeConverter<Integer, Integer> {
    @Override
    public Integer convertToDatabaseColumn(Integer celsius) {
      return celsius == null ? null : celsius + 273;
    }

    @Override
    public Integer convertToEntityAttribute(Integer kelvin) {
      return kelvin == null ? null : kelvin - 273;
    }
  }

  @AfterEach
  void close() {
    schema.close();
  }

  @Test
  void largeObjectsAreReadSearchedAndSorted() {
    EntityManagerFactory factory = schema.open(schema.pool(), Schema.GENERATED, Document.class);
    for (String body : List.of("Second TÉXT", "First text")) {
      Document document = new Document();
      document.id = (long) body.length();
      document.body = body;
      document.picture = new byte[] {1, 2};
      Units.inTransaction(factory, manager -> manager.persist(document));
    }
    Sprunje<Document> table =
        Sprunje.of(
            "t",
            Document.class,
            fields -> {
              fields.add("body").sortable().filterable().listable();
              fields.add("picture");
            });

    assertThat(written(factory, table, "filters[body]=ND+t%C3%A9&format=csv"))
        .endsWith("picture\r\nSecond TÉXT,AQI=\r\n");
    assertThat(walk(factory, table, "body")).containsExactly("10", "11");
  }

  @Test
  void documentsAndArraysKeepTheirShape() {
    assumeTrue(Schema.HIBERNATE, "Only Hibernate maps these.");
    EntityManagerFactory factory = schema.open(schema.pool(), Schema.GENERATED, Profile.class);
    Profile profile = new Profile();
    profile.id = 1L;
    profile.settings = Map.of("theme", List.of("dark", 2));
    profile.phones = List.of(new Phone("desk", 12));
    profile.aliases = new String[] {"x", "y"};
    profile.scores = new int[] {1, 2};
    Units.inTransaction(factory, manager -> manager.persist(profile));
    Sprunje<Profile> table =
        Sprunje.of(
            "t",
            Profile.class,
            fields -> Stream.of("settings", "aliases", "scores").forEach(fields::add));

    assertThat(written(factory, table, ""))
        .contains(
            "{\"settings\":{\"theme\":[\"dark\",2]},\"aliases\":[\"x\",\"y\"],\"scores\":[1,2]}");
    assertThat(written(factory, table, "format=csv"))
        .endsWith("\"{\"\"theme\"\":[\"\"dark\"\",2]}\",x; y,1; 2\r\n");
    Sprunje<Profile> phones = Sprunje.of("t", Profile.class, fields -> fields.add("phones"));
    assertThat(written(factory, phones, ""))
        .contains("{\"phones\":[{\"kind\":\"desk\",\"extension\":12}]}");
    assertThat(run(factory, phones, SprunjeRequest.create()).rows().get(0).get("phones"))
        .isEqualTo(profile.phones);
    for (String field : List.of("settings", "aliases")) {
      assertThat(
              run(factory, table, SprunjeRequest.parse("fields=" + field).withDistinct(true))
                  .rows())
          .hasSize(1);
    }
  }

  @Test
  void cursorsCrossTextsThatBeginAlike() {
    String start = "x".repeat(1_100);
    EntityManagerFactory factory =
        samples(
            "TEXT",
            "(id, label) VALUES (1, '"
                + start
                + "c'), (2, '"
                + start
                + "b'), (3, '"
                + start
                + "a'), (4, 'a')");

    assertThat(walk(factory, table(), "label"))
        .hasSize(4)
        .isEqualTo(keys(factory, "sorts[label]=asc"));
  }

  @Test
  void cursorsCrossTheHourThatTheJvmsZoneSkips() {
    assumeFalse(
        Schema.MYSQL && Schema.HIBERNATE, "MySQL's driver refuses to give Hibernate such a time.");
    EntityManagerFactory factory =
        samples(
            "TEXT",
            "(id, taken) VALUES (1, '2021-03-14 02:30:00'), (2, '2021-03-14 03:10:00'), (3, '2021-03-14 02:10:00')");

    assertThat(walk(factory, table(), "taken")).containsExactly("3", "1", "2");
  }

  @Test
  void infinityAndNanHaveTheirPlace() throws IOException {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has them all.");
    EntityManagerFactory factory =
        samples(
            "TEXT",
            "(id, due, reading) VALUES (1, 'infinity', 'NaN'), (2, '2021-01-01', 1), (3, 'infinity', 'Infinity'), (4, '12000-01-01', 2)");

    assertThat(walk(factory, table(), "due")).containsExactly("2", "4", "1", "3");
    assertThat(walk(factory, table(), "reading")).containsExactly("2", "4", "3", "1");
    assertThat(run(factory, table(), SprunjeRequest.parse("totals=true")).totals().get("reading"))
        .containsEntry(Total.SUM, Double.NaN);
    ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
    ResultWriter.write(
        run(factory, table(), SprunjeRequest.parse("format=xlsx&fields=due&filters[id]=4")), xlsx);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(xlsx.toByteArray()))) {
      assertThat(workbook.getFirstSheet().read().get(1).getCell(0).asString())
          .isEqualTo("+12000-01-01");
    }
  }

  @Test
  void textRangesFollowTheDatabasesOrder() {
    EntityManagerFactory factory =
        samples("VARCHAR(9)", "(id, label) VALUES (1, 'apple'), (2, 'Banana'), (3, 'Zebra')");
    SprunjeRequest between =
        SprunjeRequest.create().where(Condition.compare("label", Operator.BETWEEN, "a", "D"));

    assertThat(run(factory, table(), between).rows().stream().map(Row::key))
        .isNotEmpty()
        .isEqualTo(
            schema.ask(
                "SELECT id FROM sample WHERE label BETWEEN 'a' AND 'D' OR label BETWEEN 'D' AND 'a' ORDER BY id"));
  }

  @Test
  void textOverAnotherTypeIsMatchedAsRowsShowIt() {
    assumeTrue(
        Schema.POSTGRESQL, "Only PostgreSQL has no operators between text and its other types.");
    EntityManagerFactory factory =
        samples("INET", "(id, label) VALUES (1, '10.0.0.10'), (2, '10.0.0.9')");

    assertThat(walk(factory, table(), "label")).containsExactly("2", "1");
    assertThat(keys(factory, "filters[label][eq]=10.0.0.9")).containsExactly("2");
    assertThat(keys(factory, "filters[label]=.10")).containsExactly("1");
    assertThatThrownBy(() -> keys(factory, "filters[label][eq]=home"))
        .isInstanceOf(BadRequestException.class)
        .hasMessageStartingWith("filters[label][eq]: ");
  }

  @Test
  void anOffsetMayHaveSeconds() {
    EntityManagerFactory factory = samples("TEXT", "(id) VALUES (1)");
    Units.inTransaction(
        factory,
        manager -> manager.find(Sample.class, 1L).sent = Instant.parse("1971-01-01T00:00:00Z"));

    assertThat(keys(factory, "filters[sent]=1970-12-31T23:15:30-00:44:30")).containsExactly("1");
  }

  @Test
  void aCharacterThatTheColumnCannotHoldIsTheClientsMistake() {
    assumeTrue(Schema.MARIADB, "Only MariaDB has a character set for each column.");
    EntityManagerFactory factory =
        samples("VARCHAR(9) CHARACTER SET latin1", "(id, label) VALUES (1, 'a')");

    assertThat(keys(factory, "filters[label]=Ж")).isEmpty();
    assertThatThrownBy(() -> keys(factory, "filters[label][eq]=Ж"))
        .isInstanceOf(BadRequestException.class)
        .hasMessageStartingWith("filters[label][eq]: The text has a character");
  }

  @Test
  void aSumThatWouldBeWrongIsRefusedAndWarnedOf() {
    EntityManagerFactory factory = samples("TEXT", "(id, celsius) VALUES (1, 283), (2, 293)");
    Sprunje<Sample> table =
        Sprunje.of("t", Sample.class, fields -> fields.add("celsius").totals(Total.SUM));
    List<String> warnings = Warnings.during(() -> table.check(factory));

    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("celsius is stored through a converter");
    assertThat(written(factory, table, "")).contains("[{\"celsius\":10},{\"celsius\":20}]");
    assertThatThrownBy(() -> written(factory, table, "totals=true"))
        .isInstanceOf(BadRequestException.class)
        .hasMessageContaining("celsius");
  }

  @Test
  void aCursorThatHasBeenMeddledWithIsRefused() {
    EntityManagerFactory factory =
        samples("TEXT", "(id, reading, celsius) VALUES (1, 1, 1), (2, 2, 2)");
    // MariaDB makes some number of any text, which is only another place in the order.
    for (String field : Schema.MARIADB ? List.of("reading") : List.of("reading", "celsius")) {
      String sort = "size=1&sorts[" + field + "]=asc";
      String cursor =
          run(factory, table(), SprunjeRequest.parse(sort)).cursors().orElseThrow().next();
      String print =
          new String(Base64.getUrlDecoder().decode(cursor.substring(2)), UTF_8).split(",")[0];
      String meddled =
          "2."
              + Base64.getUrlEncoder()
                  .withoutPadding()
                  .encodeToString((print + ",[\"1'x\"],\"1\"]").getBytes(UTF_8));

      assertThatThrownBy(() -> keys(factory, sort + "&after=" + meddled))
          .as(field)
          .isInstanceOf(BadRequestException.class)
          .hasMessageStartingWith("after: ");
    }
  }

  private EntityManagerFactory samples(String text, String rows) {
    String time = Schema.MARIADB ? "DATETIME" : "TIMESTAMP";
    schema.sql(
        "CREATE TABLE sample (id BIGINT PRIMARY KEY, label "
            + text
            + ", due DATE, taken "
            + time
            + ", sent "
            + time
            + ", reading DOUBLE PRECISION, celsius INT)",
        "INSERT INTO sample " + rows);
    return schema.open(Sample.class, Kelvin.class);
  }

  private static Sprunje<Sample> table() {
    return Sprunje.of(
        "samples",
        Sample.class,
        fields -> {
          Stream.of("id", "label", "due", "taken", "sent", "celsius")
              .forEach(name -> fields.add(name).sortable().filterable());
          fields.add("reading").sortable().totals(Total.SUM);
        });
  }

  private static List<String> keys(EntityManagerFactory factory, String query) {
    return run(factory, table(), SprunjeRequest.parse(query)).rows().stream()
        .map(Row::key)
        .toList();
  }

  private static List<String> walk(EntityManagerFactory factory, Sprunje<?> table, String field) {
    List<String> keys = new ArrayList<>();
    String cursor = null;
    do {
      SprunjeResult page =
          run(
              factory,
              table,
              SprunjeRequest.create()
                  .sortBy(SortKey.asc(field))
                  .withWindow(Window.after(cursor, 1)));
      page.rows().forEach(row -> keys.add(row.key()));
      cursor = page.cursors().orElseThrow().next();
    } while (cursor != null && keys.size() < 10);
    return keys;
  }

  private static String written(EntityManagerFactory factory, Sprunje<?> table, String query) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ResultWriter.write(run(factory, table, SprunjeRequest.parse(query)), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  private static SprunjeResult run(
      EntityManagerFactory factory, Sprunje<?> table, SprunjeRequest request) {
    try (EntityManager manager = factory.createEntityManager()) {
      return table.run(manager, request);
    }
  }
}
