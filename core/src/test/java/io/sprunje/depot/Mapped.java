package io.sprunje.depot;

import io.sprunje.harness.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to map a value, with samples of it.
 *
 * @param column its definition, or null if the value is in another table
 * @param samples in the order in which the database sorts them
 */
public record Mapped(String path, String column, List<Sample> samples) {
  /**
   * A value as SQL, and as a row must hold it.
   *
   * @param rank the same for two samples that the database sorts as equal
   */
  public record Sample(String sql, Object value, int rank) {}

  private static final String REAL = Schema.MARIADB ? "FLOAT" : "REAL";
  static final String TIMESTAMP = Schema.MARIADB ? "DATETIME(6)" : "TIMESTAMP(6)";

  /** The columns of a parcel's own row. */
  static final List<Mapped> OF_PARCELS =
      List.of(
          of("title", "title VARCHAR(20)", "'a'", "a", "'b'", "b", "'c'", "c"),
          new Mapped(
              "email",
              "email "
                  + (Schema.POSTGRESQL
                      ? "public.citext"
                      : Schema.H2
                          ? "VARCHAR_IGNORECASE(20)"
                          : "VARCHAR(20)" + (Schema.SQLITE ? " COLLATE NOCASE" : "")),
              List.of(
                  new Sample("'ann'", "ann", 0),
                  new Sample("'Bob'", "Bob", 1),
                  new Sample("'bob'", "bob", 1),
                  new Sample("'cat'", "cat", 2),
                  new Sample("'Dan'", "Dan", 3))),
          of(
              "weight",
              "weight " + REAL,
              "0.1",
              0.1f,
              "0.7",
              0.7f,
              "1.2345678",
              1.2345678f,
              "16777216",
              16777216f),
          of("ratio", "ratio " + REAL, "0.1", 0.1, "0.7", 0.7, "4.3", 4.3),
          of(
              "volume",
              "volume DOUBLE PRECISION",
              "0.1",
              0.1f,
              "0.10000000149011612",
              0.1f,
              "0.3",
              0.3f),
          of(
              "duty",
              "duty NUMERIC(30, 12)",
              "0.100000000001",
              new BigDecimal("0.100000000001"),
              "0.100000000002",
              new BigDecimal("0.100000000002")),
          of(
              "price",
              "price BIGINT",
              "0",
              new BigDecimal("0.00"),
              "250",
              new BigDecimal("2.50"),
              "1250",
              new BigDecimal("12.50")),
          of("code", "code VARCHAR(9)", "'X-1'", "1", "'X-2'", "2"),
          Schema.POSTGRESQL || Schema.SQLITE
              ? of(
                  "priority",
                  "priority VARCHAR(9)",
                  "'HIGH'",
                  Parcel.Priority.HIGH,
                  "'LOW'",
                  Parcel.Priority.LOW,
                  "'MEDIUM'",
                  Parcel.Priority.MEDIUM)
              : of(
                  "priority",
                  "priority ENUM('LOW', 'MEDIUM', 'HIGH')",
                  "'LOW'",
                  Parcel.Priority.LOW,
                  "'MEDIUM'",
                  Parcel.Priority.MEDIUM,
                  "'HIGH'",
                  Parcel.Priority.HIGH),
          days("due"),
          days("packed"),
          of(
              "cutoff",
              "cutoff TIME",
              "'00:00:00'",
              LocalTime.MIDNIGHT,
              "'17:45:30'",
              LocalTime.of(17, 45, 30)),
          fine(
              "scanned",
              TIMESTAMP,
              "2021-06-01 18:30:00",
              LocalDateTime.of(2021, 6, 1, 18, 30).atZone(ZoneId.systemDefault()).toInstant()),
          fine("slot", "TIME(6)", "18:30:00", LocalTime.of(18, 30)),
          of(
              "booked",
              "booked " + TIMESTAMP,
              "'2021-11-07 01:30:00.000001'",
              LocalDateTime.of(2021, 11, 7, 1, 30, 0, 1_000),
              "'2021-11-07 01:30:00.000002'",
              LocalDateTime.of(2021, 11, 7, 1, 30, 0, 2_000),
              "'9999-12-31 23:59:59'",
              LocalDateTime.of(9999, 12, 31, 23, 59, 59)),
          of(
              "notes",
              "notes " + (Schema.H2 ? "CLOB" : "TEXT"),
              "'fragile'",
              "fragile",
              "'keep dry'",
              "keep dry",
              "'this way up'",
              "this way up"),
          of("address.city", "city VARCHAR(20)", "'Bern'", "Bern", "'Oslo'", "Oslo"),
          of("route.kilometres", "kilometres DOUBLE PRECISION", "0", 0.0, "1.5", 1.5));

  /** Takes each sample's SQL and value in turn. */
  static Mapped of(String path, String column, Object... samples) {
    return new Mapped(
        path,
        column,
        IntStream.range(0, samples.length / 2)
            .mapToObj(i -> new Sample((String) samples[2 * i], samples[2 * i + 1], i))
            .toList());
  }

  private static Mapped days(String name) {
    return of(
        name,
        name + " DATE",
        "'2021-03-03'",
        LocalDate.of(2021, 3, 3),
        "'2021-03-04'",
        LocalDate.of(2021, 3, 4),
        "'9999-12-31'",
        LocalDate.of(9999, 12, 31));
  }

  /** Times that differ only in digits that a provider may drop. */
  private static Mapped fine(String name, String type, String second, Object start) {
    return of(
        name,
        name + " " + type,
        "'" + second + ".000200'",
        start,
        "'" + second + ".000400'",
        start,
        "'" + second + ".000900'",
        start);
  }

  /** Whether rows hold only as many of the digits as their provider keeps. */
  public boolean losesDigits() {
    return path.equals("scanned") || path.equals("slot");
  }

  @Override
  public String toString() {
    return path;
  }
}
