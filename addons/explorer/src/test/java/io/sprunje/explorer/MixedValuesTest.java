package io.sprunje.explorer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Sample;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Columns of SQLite whose values are not all of one type. */
class MixedValuesTest {
  private static Standalone server;
  private static Client explorer;

  @BeforeAll
  static void start() {
    Sample database =
        Engine.SQLITE.create(
            "mixed",
            """
        CREATE TABLE mixed (id INTEGER PRIMARY KEY, file BLOB, made TIMESTAMP, stock INT, shelf INT);
        INSERT INTO mixed VALUES (1, 'hello', '2024-01-02 03:04:05', 1, 1), (2, x'41', 1704164645, 1, 1),
          (3, '1234', 2460311.5, 'n/a', 2), (4, 42, NULL, 'n/a', 2), (5, 'a-b', NULL, 1, 2);
        CREATE TABLE "Фото" (id INTEGER PRIMARY KEY, file BLOB, day DATE);
        INSERT INTO "Фото" VALUES (1, x'41', '2024-01-02'), (2, NULL, '2024-01-02T03:04:05.120+02:00');
        CREATE TABLE pair (late_id INT REFERENCES late);
        INSERT INTO pair VALUES (1), (21);
        CREATE TABLE badge (id BLOB PRIMARY KEY, name TEXT);
        INSERT INTO badge VALUES (x'11111111222233334444555555555555', 'Ann'), (x'fbff', 'Bob');
        CREATE TABLE sheet ("" INTEGER, name TEXT);
        INSERT INTO sheet VALUES (7, 'a'), (8, 'b');
        CREATE TABLE sale (id INTEGER PRIMARY KEY, amount, zip);
        INSERT INTO sale VALUES (1, 10, 1), (2, 9.5, 2), (3, 100, '007'), (4, 'n/a', 4);
        CREATE TABLE diary (day DATE PRIMARY KEY, n INT);
        INSERT INTO diary VALUES ('2024-01-02 00:00:00', 1), ('2024-01-02', 2), ('01/03/2024', 3);
        CREATE TABLE late (id INTEGER PRIMARY KEY, stock INT);
        WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 601)
          INSERT INTO late SELECT i, iif(i > 600, 'n/a', i % 2) FROM n
        """,
            IntStream.range(0, 100)
                .mapToObj(i -> "c" + i)
                .collect(joining(", ", "CREATE TABLE wide (", ")")));
    server = new Standalone(database.setup());
    explorer = new Client(server.address());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static List<String> values(String column) {
    return explorer.json("/api/mixed").get("rows").findValuesAsText(column);
  }

  @Test
  void textAndNumbersAmongBytesAreTheBytesOfTheirText() {
    assertThat(values("file").stream().map(Base64.getDecoder()::decode).map(String::new))
        .containsExactly("hello", "A", "1234", "42", "a-b");
    assertThat(explorer.text("/tables/mixed/3", "download=file")).isEqualTo("1234");
  }

  @Test
  void aNumberAmongDatesIsNoDate() {
    assertThat(values("made")).startsWith("2024-01-02T03:04:05", "1704164645", "2460311.5");
  }

  @Test
  void aPagesFacetOffersOnlyWhatAFilterTakes() {
    assertThat(
            explorer
                .page("/tables/late", "count=true")
                .select("[id$=filter-stock-list] label")
                .eachText())
        .containsExactly("0 300", "1 300");
    assertThat(explorer.json("/api/mixed", "facets=stock").get("facets").findValuesAsText("value"))
        .containsExactly("1", "n/a");
  }

  @Test
  void pagesShowADateAsItWasWritten() {
    String table = "/tables/" + Client.encoded("Фото");

    assertThat(explorer.page(table).select("tbody td[data-label=day]").eachText())
        .containsExactly("2024-01-02", "2024-01-02T03:04:05.120+02:00");
    assertThat(explorer.page(table + "/2").select(".value").eachText())
        .contains("2024-01-02T03:04:05.120+02:00");
  }

  @Test
  void aDownloadKeepsItsNameInAnyScript() {
    assertThat(
            explorer
                .get("/tables/" + Client.encoded("Фото") + "/1", "download=file")
                .headers()
                .firstValue("Content-Disposition"))
        .hasValue(
            "attachment; filename=\"____-file\"; filename*=UTF-8''%D0%A4%D0%BE%D1%82%D0%BE-file");
  }

  @Test
  void aSearchOfNumbersAloneMatchesThemWhole() {
    assertThat(explorer.page("/tables/pair", "search=1").select(".sprunje tbody tr").eachText())
        .containsExactly("1");
  }

  @Test
  void sixteenBytesAreShownAndFoundAsAUuid() {
    String uuid = "11111111-2222-3333-4444-555555555555";

    assertThat(explorer.page("/tables/badge").select("tbody td[data-label=id]").eachText())
        .containsExactly(uuid, "+/8=");
    assertThat(explorer.json("/api/badge", "filters[id]=" + uuid).findValuesAsText("name"))
        .containsExactly("Ann");
    assertThat(explorer.json("/api/badge", "filters[id]=+/8=").findValuesAsText("name"))
        .containsExactly("Bob");
  }

  @Test
  void aColumnMayHaveNoName() {
    assertThat(explorer.json("/api/sheet", "filters[_]=>7").get("rows"))
        .hasToString("[{\"_\":8,\"name\":\"b\"}]");
  }

  @Test
  void aColumnWithNoTypeIsOneOfNumbersIfMostAre() {
    assertThat(explorer.json("/api/sale", "filters[amount][lt]=50").findValuesAsText("id"))
        .containsExactly("1", "2");
    assertThat(explorer.json("/api/sale").findValuesAsText("amount")).endsWith("n/a");
    assertThat(explorer.json("/api/sale").findValuesAsText("zip")).contains("007");
  }

  @Test
  void aKeyOfDatesInSeveralFormsIsText() {
    List<String> walked = new ArrayList<>();
    String cursor = "";
    while (cursor != null) {
      JsonNode page = explorer.json("/api/diary", "size=1", "after=" + cursor);
      walked.addAll(page.findValuesAsText("n"));
      cursor = page.at("/cursors/next").textValue();
    }

    assertThat(walked).containsExactly("3", "2", "1");
    for (JsonNode row : explorer.json("/db/diary.json")) {
      assertThat(explorer.json(row.get("__href").asText())).isEqualTo(row);
    }
  }

  @Test
  void theColumnsOfAVeryWideTableHaveNoLinksThatNameThemAll() {
    assertThat(explorer.page("/tables/wide").select(".sprunje-move")).isEmpty();
    assertThat(explorer.page("/tables/wide", "fields=c1,c2").select(".sprunje-move")).hasSize(2);
  }
}
