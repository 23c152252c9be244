package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.Sprunje;
import io.sprunje.aviary.Aviary;
import io.sprunje.harness.Schema;
import io.sprunje.internal.format.Shown;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadRequestException;
import io.sprunje.result.Option;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.Total;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that a column holds, and that its attribute's class does not. */
class OddValueTest {
  private final Cells cells = new Cells();

  @AfterEach
  void close() {
    cells.close();
  }

  @Test
  void aDecimalMayBeNoNumber() {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has such decimals.");
    cells.fill(
        "decimal",
        "numeric",
        List.of("'NaN'", "1.50", "'-Infinity'", "'NaN'", "'Infinity'"),
        Total.values());

    assertThat(cells.shown()).containsExactly("NaN", "1.50", "-Infinity", "NaN", "Infinity");
    assertThat(cells.sorted()).containsExactly(3, 2, 5, 1, 4);
    assertThat(cells.listed()).containsExactly("-Infinity", "1.50", "Infinity", "NaN");
    assertThat(cells.offered()).containsExactly("1.50");
    assertThat(cells.ids("filters[v]=1..2")).containsExactly(2);
    assertThat(cells.run("totals=true", "facets=v").totals().get("v"))
        .containsEntry(Total.SUM, Double.NaN)
        .containsEntry(Total.MIN, Double.NEGATIVE_INFINITY);
  }

  @Test
  void aListOfOnesOwnMayOfferNoNumberToo() {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has such decimals.");
    cells.fill("decimal", "numeric", List.of("'NaN'", "1.50", "'NaN'"));
    Sprunje<Cells.Cell> labelled =
        Sprunje.of(
            "cells",
            Cells.Cell.class,
            fields ->
                fields.add("v", "decimal").listable(all -> all.distinct("decimal", "decimal")));

    try (EntityManager manager = cells.schema().open(Cells.Cell.class).createEntityManager()) {
      assertThat(
              labelled.run(manager, Aviary.request("facets=v")).facets().get("v").counts().values())
          .containsExactly(1L, 2L);
    }
  }

  @ParameterizedTest
  @CsvSource({"day, date", "moment, timestamp", "instant, timestamptz", "instant, timestamp"})
  void aDateMayBeInfinite(String attribute, String type) {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has such dates.");
    cells.fill(
        attribute,
        type,
        List.of("'infinity'", "'2021-06-15'", "'-infinity'", "'infinity'"),
        Total.MIN,
        Total.MAX);

    assertThat(cells.shown().get(1)).startsWith("2021-06-15");
    assertThat(cells.shown()).startsWith("infinity").endsWith("-infinity", "infinity");
    assertThat(cells.listed()).containsExactly("-infinity", cells.shown().get(1), "infinity");
    assertThat(cells.offered()).containsExactly(cells.shown().get(1));
    assertThat(cells.run("facets=v").facets().get("v").counts().values())
        .containsExactly(1L, 1L, 2L);
    assertThat(cells.ids("filters[v][in]=-infinity", "filters[v][in]=2021")).containsExactly(2, 3);
    assertThat(cells.sorted()).containsExactly(3, 2, 1, 4);
    assertThat(cells.ids("filters[v]=>2021")).containsExactly(1, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "day, date, '', ''",
    "moment, timestamp, ' 12:30:00.5', T12:30:00.5",
    "instant, timestamptz, ' 12:30:00.5Z', T12:30:00.5Z"
  })
  void aDateMayBeOlderThanItsCalendar(String attribute, String type, String stored, String time) {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has all of these.");
    cells.fill(
        attribute,
        type,
        Stream.of("1582-10-10%s", "1215-06-15%s", "0001-02-29%s BC", "1582-10-20%s", "2021-06-15%s")
            .map(day -> "'" + day.formatted(stored) + "'")
            .toList(),
        Total.MIN,
        Total.MAX);
    List<String> shown = cells.shown();

    assertThat(shown)
        .startsWith("1582-10-10" + time, "1215-06-15" + time)
        .endsWith("1582-10-20" + time, "2021-06-15" + time);
    assertThat(shown.get(2)).startsWith("0001-02-29").endsWith(" BC");
    assertThat(cells.sorted()).containsExactly(3, 2, 1, 4, 5);
    for (int row = 0; row < shown.size(); row++) {
      assertThat(cells.ids("filters[v][eq]=" + shown.get(row))).containsExactly(row + 1);
    }
    assertThat(cells.ids("filters[v]=1582-10-05..1582-10-14")).containsExactly(1);
    assertThat(cells.listed())
        .containsExactly(shown.get(2), shown.get(1), shown.get(0), shown.get(3), shown.get(4));
    SprunjeResult summed = cells.run("facets=v", "totals=true");
    assertThat(summed.facets().get("v").counts().keySet())
        .extracting(Option::value)
        .isEqualTo(cells.listed());
    assertThat(summed.totals().get("v").values())
        .extracting(value -> Texts.of(value, ZoneOffset.UTC))
        .containsExactly(shown.get(2), shown.get(4));
    assertThat(cells.run(Aviary.request("fields=v").withDistinct(true)).rows())
        .extracting(row -> Texts.of(row.get("v"), ZoneOffset.UTC))
        .containsExactlyInAnyOrderElementsOf(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "day, DATE, '', ''",
    "moment, TIMESTAMP, ' 12:30:00.5', T12:30:00.5",
    "instant, TIMESTAMP WITH TIME ZONE, ' 12:30:00.5Z', T12:30:00.5Z"
  })
  void aDateOfH2MayBeOlderThanItsCalendar(
      String attribute, String type, String stored, String time) {
    assumeTrue(Schema.H2, "The others have tests of their own, or no such dates.");
    List<String> days = List.of("1582-10-10", "0001-01-01", "1500-03-01", "2021-06-15");
    cells.fill(
        attribute, type, days.stream().map(day -> "'" + day + stored + "'").toList(), Total.MIN);

    assertThat(cells.shown()).isEqualTo(days.stream().map(day -> day + time).toList());
    assertThat(cells.sorted()).containsExactly(2, 3, 1, 4);
    for (int row = 0; row < days.size(); row++) {
      assertThat(cells.ids("filters[v]=" + days.get(row))).containsExactly(row + 1);
    }
    assertThat(Texts.of(cells.run("totals=true").totals().get("v").get(Total.MIN), ZoneOffset.UTC))
        .isEqualTo("0001-01-01" + time);
  }

  @Test
  void javaGetsTheNearestDayToAnInfiniteOneAndTotalsCountIt() {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has infinite dates.");
    cells.fill(
        "day",
        "date",
        List.of("'infinity'", "'2021-06-15'", "'0044-03-15 BC'"),
        Total.MIN,
        Total.MAX);
    SprunjeResult result = cells.run("facets=v", "totals=true");

    assertThat(result.rows())
        .extracting(row -> row.get("v", LocalDate.class))
        .containsExactly(LocalDate.MAX, LocalDate.of(2021, 6, 15), LocalDate.of(-43, 3, 15));
    assertThat(result.totals().get("v").values()).containsExactly("0044-03-15 BC", LocalDate.MAX);
    assertThat(result.rows().get(0).asMap()).containsEntry("v", LocalDate.MAX);
    assertThat(Shown.of(result).totals().get("v")).containsEntry(Total.MAX, "infinity");
  }

  @Test
  void aDateThatItsColumnCannotHoldIsRefused() {
    cells.fill("day", "DATE", List.of("'2021-06-15'"));

    assumeFalse(Schema.MARIADB, "MariaDB and MySQL compare such a date as text.");
    assertThatThrownBy(() -> cells.ids("filters[v][eq]=0000-00-00"))
        .isInstanceOf(BadRequestException.class);
  }

  @Entity(name = "Member")
  @Table(name = "member")
  static class Member {
    @Id Long id;

    @Convert(converter = EarlyIsNone.class)
    LocalDate since;
  }

  @Converter
  public static class EarlyIsNone implements AttributeConverter<LocalDate, java.sql.Date> {
    @Override
    public java.sql.Date convertToDatabaseColumn(LocalDate day) {
      return day == null ? null : java.sql.Date.valueOf(day);
    }

    @Override
    public LocalDate convertToEntityAttribute(java.sql.Date day) {
      return day == null || day.toLocalDate().getYear() < 1100 ? null : day.toLocalDate();
    }
  }

  @Test
  void aConverterGetsAnEarlyDate() {
    assumeTrue(Schema.H2 || Schema.POSTGRESQL, "Only there is such a date read in another way.");
    cells
        .schema()
        .sql(
            "CREATE TABLE member (id BIGINT PRIMARY KEY, since DATE)",
            "INSERT INTO member VALUES (1, '1000-01-01'), (2, '2021-06-15')");
    Sprunje<Member> members = Sprunje.of("members", Member.class, fields -> fields.add("since"));

    try (EntityManager manager =
        cells.schema().open(Member.class, EarlyIsNone.class).createEntityManager()) {
      assertThat(members.run(manager, Aviary.request()).rows())
          .extracting(row -> row.get("since"))
          .containsExactly(null, LocalDate.of(2021, 6, 15));
    }
  }

  @Test
  void anInfiniteDateBehindAConverterIsPagedAndFound() {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has infinite dates.");
    cells
        .schema()
        .sql(
            "CREATE TABLE member (id BIGINT PRIMARY KEY, since DATE)",
            "INSERT INTO member VALUES (1, 'infinity'), (2, '2021-06-15'), (3, 'infinity')");
    Sprunje<Member> members =
        Sprunje.of("members", Member.class, fields -> fields.add("since").sortable().filterable());

    try (EntityManager manager =
        cells.schema().open(Member.class, EarlyIsNone.class).createEntityManager()) {
      Function<String, SprunjeResult> page =
          more -> members.run(manager, Aviary.request("sorts[since]=asc", "size=2", more));
      String next = page.apply("page=0").cursors().orElseThrow().next();

      assertThat(page.apply("after=" + next).rows()).extracting(Row::key).containsExactly("3");
      assertThat(page.apply("filters[since][eq]=infinity").rows())
          .extracting(Row::key)
          .containsExactly("1", "3");
    }
  }

  @Test
  void aTimeWithAnOffsetKeepsItsMicroseconds() {
    assumeTrue(Schema.H2 || Schema.POSTGRESQL, "The others have no such type.");
    cells.fill(
        "instant",
        "TIMESTAMP(6)" + (Schema.H2 ? "" : " WITH TIME ZONE"),
        List.of("'2021-06-15 12:00:00.000002'", "'2021-06-15 12:00:00.000001'"));

    assertThat(cells.shown())
        .extracting(text -> text.substring(19))
        .containsExactly(".000002Z", ".000001Z");
    assertThat(cells.sorted()).containsExactly(2, 1);
  }

  @Test
  void aFloatingDecimalThatIsMappedAsTextComparesAsANumber() {
    assumeTrue(Schema.H2, "Only H2 has such a type.");
    cells.fill("text", "DECFLOAT", List.of("11", "CAST('Infinity' AS DECFLOAT)", "9.5", "-2"));

    assertThat(cells.shown()).containsExactly("11", "Infinity", "9.5", "-2");
    assertThat(cells.sorted()).containsExactly(4, 3, 1, 2);
    assertThat(cells.listed()).containsExactly("-2", "9.5", "11", "Infinity");
    assertThat(cells.ids("filters[v][gt]=10")).containsExactly(1, 2);
    assertThat(cells.ids("filters[v][eq]=9.5")).containsExactly(3);
    assertThat(cells.ids("filters[v]=inf")).containsExactly(2);
    assertThatThrownBy(() -> cells.ids("filters[v][gt]=many"))
        .isInstanceOf(BadRequestException.class);
  }

  @Test
  void documentsThatAreMappedAsTextCanBeDistinct() {
    assumeTrue(Schema.MARIADB || Schema.POSTGRESQL, "These have the type, and take text for it.");
    cells.fill("text", "JSON", List.of("'[2]'", "NULL", "'[1]'", "'[2]'"));

    assertThat(cells.run(Aviary.request("fields=v").withDistinct(true)).rows())
        .extracting(row -> row.get("v"))
        .containsExactly("[1]", "[2]", null);
  }

  @Test
  void bitsAreANumber() {
    assumeTrue(Schema.MARIADB, "Only MariaDB and MySQL have such a column.");
    cells.fill("whole", "BIT(9)", List.of("165", "0", "257", "2"));

    assertThat(cells.shown()).containsExactly("165", "0", "257", "2");
    assertThat(cells.sorted()).containsExactly(2, 4, 1, 3);
    assertThat(cells.ids("filters[v]=165")).containsExactly(1);
    assertThat(cells.ids("filters[v][gt]=2")).containsExactly(1, 3);
  }

  @ParameterizedTest
  @CsvSource({"day, DATE, ''", "moment, DATETIME, ' 00:00:00'", "instant, DATETIME, ' 00:00:00'"})
  void aDateMayHaveZeros(String attribute, String type, String time) {
    assumeTrue(Schema.MARIADB, "Only MariaDB and MySQL have such dates.");
    cells.fill(
        attribute,
        type,
        List.of("'2021-06-15'", "'0000-00-00'", "'2020-00-00'", "NULL", "'0000-00-00'"),
        Total.MIN,
        Total.MAX);

    assertThat(cells.shown().get(0)).startsWith("2021-06-15");
    assertThat(cells.shown())
        .endsWith("0000-00-00" + time, "2020-00-00" + time, "", "0000-00-00" + time);
    assertThat(cells.sorted()).containsExactly(2, 5, 3, 1, 4);
    assertThat(cells.ids("filters[v]=2021")).containsExactly(1);
    assertThat(cells.ids("filters[v][eq]=0000-00-00" + time)).containsExactly(2, 5);
    assertThat(cells.ids("filters[v][eq]=0000-00-00")).containsExactly(2, 5);
    assertThat(cells.listed())
        .containsExactly("0000-00-00" + time, "2020-00-00" + time, cells.shown().get(0));
    assertThat(cells.offered()).containsExactly(cells.shown().get(0));
    assertThat(cells.run(Aviary.request("fields=v", "filters[v]=2021").withDistinct(true)).rows())
        .hasSize(1);
  }

  @Test
  void aTimeMayLieOutsideTheDay() {
    assumeTrue(Schema.MARIADB, "Only MariaDB and MySQL have such times.");
    cells.fill(
        "clock",
        "TIME(3)",
        List.of("'25:00:00'", "'18:30:00.125'", "'-00:00:00.5'", "'838:59:59'", "'25:00:00'"));

    assertThat(cells.shown())
        .containsExactly(
            "25:00:00.000", "18:30:00.125", "-00:00:00.500", "838:59:59.000", "25:00:00.000");
    assertThat(cells.sorted()).containsExactly(3, 2, 1, 5, 4);
    assertThat(cells.ids("filters[v][in]=25:00:00", "filters[v][in]=-00:00:00.500"))
        .containsExactly(1, 3, 5);
    assertThat(cells.ids("filters[v]=18:30")).containsExactly(2);
  }

  @Test
  void aTimeMayBeTheEndOfTheDay() {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has such a time.");
    cells.fill("clock", "time", List.of("'24:00:00'", "'18:30:00'", "'00:00:00'"));

    assertThat(cells.shown()).containsExactly("24:00:00", "18:30:00", "00:00:00");
    assertThat(cells.ids("filters[v][eq]=24:00:00")).containsExactly(1);
    assertThat(cells.sorted()).containsExactly(3, 2, 1);
  }

  @Test
  void anyNumberButZeroIsTrue() {
    assumeTrue(Schema.MARIADB || Schema.SQLITE, "The others have a type for booleans.");
    cells.fill("flag", "TINYINT(1)", List.of("5", "0", "1", "5"));

    assertThat(cells.shown()).containsExactly("true", "false", "true", "true");
    assertThat(cells.sorted()).hasSize(4).startsWith(2);
    assertThat(cells.ids("filters[v]=true")).containsExactly(1, 3, 4);
    assertThat(cells.ids("filters[v][in]=true", "filters[v][in]=false")).hasSize(4);
    assertThat(cells.run("facets=v").facets().get("v").counts().values()).containsExactly(1L, 3L);
  }

  @Test
  void aNumberThatTheDriverTakesForABooleanKeepsItsValue() {
    assumeTrue(Schema.MARIADB || Schema.SQLITE, "The others have a type for booleans.");
    cells.fill("whole", "TINYINT(1)", List.of("5", "0", "1", "5"), Total.SUM, Total.MAX);

    assertThat(cells.shown()).containsExactly("5", "0", "1", "5");
    assertThat(cells.sorted()).containsExactly(2, 3, 1, 4);
    assertThat(cells.listed()).containsExactly("0", "1", "5");
    assertThat(cells.ids("filters[v]=5")).containsExactly(1, 4);
  }
}
