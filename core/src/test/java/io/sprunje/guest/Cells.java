package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.aviary.Aviary;
import io.sprunje.harness.Audiences;
import io.sprunje.harness.Schema;
import io.sprunje.internal.format.Shown;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Option;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.Total;
import io.sprunje.write.ResultWriter;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;

/** A table of one odd column, which an entity maps as each of several types. */
final class Cells implements AutoCloseable {
  private final Schema schema = new Schema("cells");
  private EntityManagerFactory factory;
  private Sprunje<Cell> table;

  @Entity(name = "Cell")
  @Table(name = "cell")
  static class Cell {
    @Id Long id;

    @Column(name = "v", insertable = false, updatable = false)
    String text;

    @Column(name = "v", insertable = false, updatable = false)
    Integer whole;

    @Column(name = "v", insertable = false, updatable = false)
    BigDecimal decimal;

    @Column(name = "v", insertable = false, updatable = false)
    Double real;

    @Column(name = "v", insertable = false, updatable = false)
    Boolean flag;

    @Column(name = "v", insertable = false, updatable = false)
    LocalDate day;

    @Column(name = "v", insertable = false, updatable = false)
    LocalDateTime moment;

    @Column(name = "v", insertable = false, updatable = false)
    OffsetDateTime instant;

    @Column(name = "v", insertable = false, updatable = false)
    LocalTime clock;
  }

  Schema schema() {
    return schema;
  }

  /** Takes the SQL of each value, for the rows from 1 on. */
  void fill(String attribute, String column, List<String> values, Total... totals) {
    schema.sql("CREATE TABLE cell (id BIGINT PRIMARY KEY, v " + column + ")");
    // Only in this mode do MariaDB and MySQL take a zero date.
    String mode = Schema.MARIADB ? "SET sql_mode = ''" : "SELECT 1";
    for (int row = 0; row < values.size(); row++) {
      schema.sql(mode, "INSERT INTO cell VALUES (" + (row + 1) + ", " + values.get(row) + ")");
    }
    open(attribute, totals);
  }

  /** Serves the table or view {@code cell}, with an attribute as the field {@code v}. */
  void open(String attribute, Total... totals) {
    open(schema.pool(), attribute, totals);
  }

  void open(DataSource source, String attribute, Total... totals) {
    factory = schema.open(source, Map.of(), Cell.class);
    table =
        Sprunje.of(
            "cells",
            Cell.class,
            fields -> {
              fields.add("id");
              fields.add("v", attribute).sortable().filterable().listable().totals(totals);
            });
  }

  SprunjeResult run(SprunjeRequest request) {
    try (EntityManager manager = factory.createEntityManager()) {
      return table.run(manager, request);
    }
  }

  SprunjeResult run(String... parameters) {
    return run(Aviary.request(parameters));
  }

  List<Integer> ids(String... parameters) {
    return run(parameters).rows().stream().map(row -> Integer.valueOf(row.key())).toList();
  }

  /** The values as text, by the rows' keys. Every format is written on the way. */
  List<String> shown() {
    for (String format : List.of("json", "csv", "xlsx")) {
      try {
        ResultWriter.write(
            run("format=" + format, "facets=v", "totals=true"), OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Shown.of(run()).rows().stream()
        .map(row -> Texts.orEmpty(row.get("v"), ZoneOffset.UTC))
        .toList();
  }

  List<String> listed() {
    return run().listable().get("v").items().stream().map(Option::value).toList();
  }

  /** The values of the facet that a page's controls get, beside the choice of none. */
  List<String> offered() {
    return run(Aviary.request("facets=v").internal(Audiences.PAGE))
        .facets()
        .get("v")
        .counts()
        .keySet()
        .stream()
        .map(Option::value)
        .filter(value -> !value.isEmpty())
        .toList();
  }

  /**
   * The keys in ascending order of the values, which cursors must give too, in either direction.
   */
  List<Integer> sorted() {
    for (String direction : List.of("asc", "desc")) {
      List<Integer> walked = new ArrayList<>();
      String cursor = "";
      do {
        SprunjeResult page =
            run("size=1", "listable=false", "sorts[v]=" + direction, "after=" + cursor);
        page.rows().forEach(row -> walked.add(Integer.valueOf(row.key())));
        cursor = page.cursors().orElseThrow().next();
      } while (cursor != null && walked.size() < 50);
      assertThat(walked).as("by cursor, " + direction).isEqualTo(ids("sorts[v]=" + direction));
    }
    return ids("sorts[v]=asc");
  }

  @Override
  public void close() {
    schema.close();
  }
}
