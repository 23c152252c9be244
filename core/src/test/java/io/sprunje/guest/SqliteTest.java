package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Warnings;
import io.sprunje.schema.Total;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only SQLite's columns can hold. */
class SqliteTest {
  private Cells cells;

  @BeforeEach
  void open() {
    assumeTrue(Schema.SQLITE, "Other databases keep to their columns' types.");
    cells = new Cells();
  }

  @AfterEach
  void close() {
    if (cells != null) {
      cells.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"INTEGER", "TEXT", ""})
  void whatIsNoIntegerIsShownAsItIsStored(String type) {
    cells.fill(
        "whole",
        type,
        List.of("'n/a'", "10", "''", "9", "NULL", "'n/a'", "0", "3000000000", "'12 kg'"),
        Total.values());

    assertThat(cells.shown())
        .containsExactly("n/a", "10", "", "9", "", "n/a", "0", "3000000000", "12 kg");
    assertThat(cells.run().rows().get(1).get("v")).isEqualTo(10);
    assertThat(cells.sorted()).containsExactly(7, 4, 2, 8, 3, 9, 1, 6, 5);
    assertThat(cells.listed()).containsExactly("0", "9", "10", "3000000000", "", "12 kg", "n/a");
    assertThat(cells.offered()).containsExactly("0", "9", "10");
    assertThat(cells.ids("filters[v]=0")).containsExactly(7);
    assertThat(cells.ids("filters[v]=>9")).containsExactly(2, 8);
    assertThat(cells.ids("filters[v][not]=>9")).containsExactly(1, 3, 4, 5, 6, 7, 9);
    assertThat(cells.run("totals=true", "facets=v").totals().get("v"))
        .containsEntry(Total.SUM, new BigDecimal("3000000019"))
        .containsEntry(Total.AVG, new BigDecimal("750000004.75"))
        .containsEntry(Total.MIN, 0)
        .containsEntry(Total.MAX, "3000000000");
  }

  @Test
  void aSumOfIntegersDoesNotOverflow() {
    cells.fill(
        "decimal",
        "INTEGER",
        List.of("9000000000000000000", "9000000000000000000", "-7"),
        Total.SUM);

    assertThat((BigDecimal) cells.run("totals=true").totals().get("v").get(Total.SUM))
        .isEqualByComparingTo("18e18");
  }

  @Test
  void decimalsHaveTheirColumnsPlaces() {
    cells.fill(
        "decimal",
        "NUMERIC(10, 2)",
        List.of("0.1", "0.2", "3", "'free'", "1.005", "x'ff00'", "0.1 + 0.2"),
        Total.SUM);

    assertThat(cells.shown()).startsWith("0.10", "0.20", "3.00", "free", "1.005");
    assertThat(cells.sorted()).containsExactly(1, 2, 7, 5, 3, 4, 6);
    assertThat(cells.ids("filters[v]=0.10||3")).containsExactly(1, 3);
    assertThat(cells.run("totals=true", "filters[v]=<1").totals().get("v"))
        .containsEntry(Total.SUM, new BigDecimal("0.60"));
  }

  @Test
  void doublesKeepEveryDigit() {
    cells.fill("real", "REAL", List.of("0.1 + 0.2", "0.3", "9e999", "'n/a'", "-9e999"), Total.SUM);

    assertThat(cells.shown())
        .containsExactly("0.30000000000000004", "0.3", "Infinity", "n/a", "-Infinity");
    assertThat(cells.sorted()).containsExactly(5, 2, 1, 3, 4);
    assertThat(cells.run("totals=true", "filters[v]=>0").totals().get("v"))
        .containsEntry(Total.SUM, Double.POSITIVE_INFINITY);
  }

  @Test
  void datesAreReadInEveryFormThatProgramsWrite() {
    cells.fill(
        "moment",
        "DATETIME",
        List.of(
            "'2021-03-04T05:06:07.000'",
            "'2021-03-04 05:06:07.000001'",
            "'2021-03-04'",
            "'2021-03-04T07:06+02:00'",
            "'2021-03-04 05:06:07.50Z'",
            "'soon'",
            "'2021-02-31'",
            "'now'",
            "2021",
            "'0000-00-00 00:00:00'"),
        Total.MAX);

    assertThat(cells.shown())
        .containsExactly(
            "2021-03-04T05:06:07",
            "2021-03-04T05:06:07.000001",
            "2021-03-04T00:00:00",
            "2021-03-04T05:06:00",
            "2021-03-04T05:06:07.5",
            "soon",
            "2021-02-31",
            "now",
            "2021",
            "0000-00-00 00:00:00");
    assertThat(cells.sorted()).containsSequence(3, 4, 1, 2, 5);
    assertThat(cells.ids("filters[v]=2021-03-04 05:06:07")).containsExactly(1, 2, 5);
    assertThat(cells.ids("filters[v]=>2020")).containsExactly(1, 2, 3, 4, 5);
    assertThat(cells.run("totals=true").totals().get("v"))
        .containsEntry(Total.MAX, LocalDateTime.parse("2021-03-04T05:06:07.5"));
  }

  @Test
  void daysAndTimesAreTakenFromWholeTimestampsToo() {
    cells.fill(
        "day",
        "TEXT",
        List.of("'2021-03-04 18:30:00.000'", "'2021-03-04'", "'18:30'", "'25:00:00'"));

    assertThat(cells.shown()).containsExactly("2021-03-04", "2021-03-04", "18:30", "25:00:00");
    assertThat(cells.ids("filters[v]=2021-03-04")).containsExactly(1, 2);
    cells.open("clock");
    assertThat(cells.shown()).containsExactly("18:30:00", "00:00:00", "18:30:00", "25:00:00");
    assertThat(cells.ids("filters[v]=>=18:30")).containsExactly(1, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "date_class=INTEGER, 1614834367500, 2021-03-04T05:06:07.5Z",
    "date_class=INTEGER&date_precision=SECONDS, 1614834367, 2021-03-04T05:06:07Z",
    "date_class=REAL, 2459277.5, 2021-03-04T00:00:00Z"
  })
  void aNumberIsTheDateThatTheDriverWouldHaveWritten(String settings, String stored, String shown) {
    cells.fill("instant", "DATETIME", List.of(stored, "'2020-01-01'"));
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(cells.schema().pool().getJdbcUrl().replace("date_class=TEXT", settings));
    try (pool) {
      cells.open(pool, "instant");

      assertThat(cells.shown()).containsExactly(shown, "2020-01-01T00:00:00Z");
      assertThat(cells.ids("filters[v]=2021")).containsExactly(1);
    }
  }

  /** No machine that runs this is in either zone. */
  @ParameterizedTest
  @CsvSource({"GMT+13:15, false", "Antarctica/Troll, true"})
  void aNumberIsALocalTimeInTheJvmsZoneOrElseItWarns(String zone, boolean warns) {
    cells.fill("moment", "DATETIME", List.of("1614834367500"));
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(
        cells.schema().pool().getJdbcUrl().replace("date_class=TEXT", "date_class=INTEGER"));
    TimeZone before = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    try (pool) {
      cells.open(pool, "moment");

      assertThat(Warnings.during(cells::run))
          .filteredOn(line -> line.contains("variable TZ"))
          .hasSize(warns ? 1 : 0);
      if (!warns) {
        assertThat(cells.shown()).containsExactly("2021-03-04T18:21:07.5");
      }
    } finally {
      TimeZone.setDefault(before);
    }
  }

  @Test
  void booleansMayBeWords() {
    cells.fill("flag", "BOOLEAN", List.of("'t'", "'N'", "1", "'maybe'"));

    assertThat(cells.shown()).containsExactly("true", "false", "true", "maybe");
    assertThat(cells.sorted()).containsExactly(2, 1, 3, 4);
    assertThat(cells.ids("filters[v]=true")).containsExactly(1, 3);
  }

  @Test
  void textIsMatchedAlikeInAnyCollation() {
    cells.fill(
        "text", "TEXT COLLATE NOCASE", List.of("'Été'", "'été'", "'ÉTé'", "'a*[b]?'", "'ΟΔΟΣ'"));

    assertThat(cells.ids("filters[v][eq]=Été")).containsExactly(1);
    assertThat(cells.ids("filters[v]=ÉTÉ")).containsExactly(1, 2, 3);
    assertThat(cells.ids("filters[v]=*[B]?")).containsExactly(4);
    assertThat(cells.ids("filters[v]=οδος")).containsExactly(5);
    assertThat(cells.listed()).hasSize(5);
    assertThat(cells.sorted()).hasSize(5);
  }

  @Test
  void aColumnWithNoTypeIsTextThatSortsAsItIsStored() {
    cells.fill("text", "", List.of("10", "9", "'9'", "1.5", "'a'"));

    assertThat(cells.shown()).containsExactly("10", "9", "9", "1.5", "a");
    assertThat(cells.sorted()).containsExactly(4, 2, 1, 3, 5);
    assertThat(cells.ids("filters[v][eq]=9")).containsExactly(2, 3);
  }

  @Test
  void aViewMayHaveNullsWhereItsTableHasNone() {
    cells
        .schema()
        .sql(
            "CREATE TABLE part (id INTEGER PRIMARY KEY, v TEXT NOT NULL)",
            "INSERT INTO part VALUES (1, 'b'), (3, 'a')",
            "CREATE VIEW cell AS SELECT seq AS id, v FROM "
                + Schema.series(4)
                + " LEFT JOIN part ON id = seq");
    cells.open("text");

    assertThat(cells.sorted()).containsExactly(3, 1, 2, 4);
  }
}
