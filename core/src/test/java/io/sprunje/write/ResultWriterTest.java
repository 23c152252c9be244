package io.sprunje.write;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sprunje.Sprunje;
import io.sprunje.aviary.Feather;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.Species;
import io.sprunje.declare.Fields;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.result.Row;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class ResultWriterTest {
  private static byte[] bytes(Sprunje<?> table, String... parameters) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultWriter.write(run(table, parameters), out);
    return out.toByteArray();
  }

  private static String text(Sprunje<?> table, String... parameters) throws IOException {
    return new String(bytes(table, parameters), UTF_8);
  }

  /** A table of one field, whose rows hold these values. */
  private static Sprunje<Owl> holding(Object... values) {
    return new Sprunje<>("values", Owl.class) {
      @Override
      protected void declare(Fields<Owl> fields) {
        fields.transformed("v", Object.class);
      }

      @Override
      protected void baseQuery(SprunjeQuery<Owl> q) {
        q.where(q.builder().le(q.path("id"), values.length));
      }

      @Override
      protected List<Row> applyTransformations(List<Row> rows) {
        return rows.stream()
            .map(row -> row.with("v", values[Integer.parseInt(row.key()) - 1]))
            .toList();
      }
    };
  }

  @Test
  void jsonHasEachTypesOwnForm() throws IOException {
    Sprunje<Owl> table =
        holding(
            null,
            "é🦉<\"",
            new BigDecimal("1E+3"),
            0.1f,
            true,
            Species.BARN,
            List.of(1, 2),
            LocalDateTime.of(2021, 1, 2, 0, 0),
            LocalTime.of(23, 59),
            Instant.parse("2021-03-28T01:00:00Z"));

    assertThat(text(table, "tz=Europe/Paris"))
        .isEqualTo(
            """
            {"count":10,"count_filtered":10,"rows":[{"v":null},{"v":"é🦉<\\""},{"v":1000},{"v":0.1},\
            {"v":true},{"v":"BARN"},{"v":[1,2]},{"v":"2021-01-02T00:00:00"},{"v":"23:59:00"},\
            {"v":"2021-03-28T03:00:00+02:00"}],"listable":{},"sortable":[],"filterable":[]}\
            """);
  }

  @Test
  void jsonHasTheExtrasThatWereAskedFor() throws IOException {
    JsonNode reply =
        new ObjectMapper()
            .readTree(
                bytes(
                    OWLS,
                    "size=1",
                    "count=false",
                    "facets=rank",
                    "totals=true",
                    "filters[id]=1..7"));

    assertThat(reply.get("count").isNull()).isTrue();
    assertThat(reply.at("/listable/rank/0")).hasToString("{\"value\":\"2\",\"text\":\"2\"}");
    assertThat(reply.at("/facets/rank/1"))
        .hasToString("{\"value\":\"10\",\"text\":\"10\",\"count\":1}");
    assertThat(reply.at("/totals/weight").fieldNames())
        .toIterable()
        .containsExactly("sum", "avg", "min", "max");
    assertThat(reply.at("/cursors/next").asText()).startsWith("1.");
    assertThat(reply.has("listable_truncated")).isFalse();
  }

  @Test
  void jsonNamesTheListsThatWereCut() throws IOException {
    Sprunje<Feather> table = Sprunje.of("feathers", Feather.class, f -> f.add("id").listable());
    JsonNode reply = new ObjectMapper().readTree(bytes(table, "size=1"));

    assertThat(reply.at("/listable/id")).hasSize(1_000);
    assertThat(reply.get("listable_truncated")).hasToString("[\"id\"]");
  }

  @Test
  void csvGuardsTextButNotNumbersAndLosesNoRow() throws IOException {
    Sprunje<Owl> table =
        holding("=1+1", "+1", "-1", "@a", "\ta", "\ra", -1, null, "a,\"b\"\n", List.of(-1, 2));

    assertThat(text(table, "format=csv", "size=2", "page=3"))
        .isEqualTo(
            "\ufeffv\r\n'=1+1\r\n'+1\r\n'-1\r\n'@a\r\n'\ta\r\n\"'\ra\"\r\n-1\r\n\"\"\r\n\"a,\"\"b\"\"\n\"\r\n'-1; 2\r\n");
  }

  @Test
  void csvReadsBackAsTheRows() throws IOException {
    String csv =
        text(OWLS, "format=csv", "fields=note,id", "filters[note][not_in]==1+1").substring(1);

    assertThat(
            CSVFormat.RFC4180.parse(new StringReader(csv)).stream()
                .skip(1)
                .map(record -> record.get(0)))
        .isEqualTo(
            FLOCK.owls.stream()
                .map(owl -> requireNonNullElse(owl.note, ""))
                .filter(n -> !n.equals("=1+1"))
                .toList());
  }

  @Test
  void xlsxHasTypedCellsAndKeepsTextAsText() throws IOException {
    LocalDateTime time = LocalDateTime.of(2021, 3, 4, 23, 59, 59);
    Sprunje<Owl> table =
        holding(
            "=1+1",
            " 007 ",
            "a\u0001_x0041_",
            new BigDecimal("1.98"),
            true,
            time,
            Long.MAX_VALUE,
            LocalDate.of(1850, 1, 1));

    List<Cell> cells = firstColumn(bytes(table, "format=xlsx"));

    assertThat(cells.stream().map(Cell::getRawValue))
        .startsWith("v", "=1+1", " 007 ", "a_x0001__x005F_x0041_", "1.98")
        .endsWith("9223372036854775807", "1850-01-01");
    assertThat(cells.stream().map(Cell::getType).filter(type -> type != CellType.STRING))
        .containsExactly(CellType.NUMBER, CellType.BOOLEAN, CellType.NUMBER);
    assertThat(cells.get(6).asDate()).isEqualTo(time);
  }

  @Test
  void xlsxStreamsALargeTableAndRefusesTextThatNoCellHolds() throws IOException {
    Sprunje<Feather> feathers = Sprunje.of("feathers", Feather.class, fields -> fields.add("id"));

    assertThat(firstColumn(bytes(feathers, "format=xlsx"))).hasSize(Feather.COUNT + 1);
    assertThatThrownBy(() -> bytes(holding("x".repeat(32_768)), "format=xlsx"))
        .hasMessageContaining("longer than an xlsx cell");
  }

  @Test
  void aSheetIsNamedAfterItsTableAsFarAsItsFormulasAllow() throws IOException {
    Sprunje<Owl> table =
        Sprunje.of("Bob's \"売上\" <&> 1", Owl.class, fields -> fields.add("値段 (€)", "id"));
    byte[] xlsx = bytes(table, "format=xlsx");

    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
      assertThat(book.getFirstSheet().getName()).isEqualTo("Bob_s _売上_ ___ 1");
    }
    assertThat(firstColumn(xlsx).get(0).getRawValue()).isEqualTo("値段 (€)");
  }

  private static List<Cell> firstColumn(byte[] xlsx) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
      return book.getFirstSheet().read().stream().map(row -> row.getCell(0)).toList();
    }
  }
}
