package io.sprunje.ui;

import static io.sprunje.ui.Library.table;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a page shows can be searched for, chosen and exported. */
class VisitorTest {
  private static final String ALL_KINDS =
      "table('odd').columns('id', 'shelf', 'copies', 'kilos', 'published', 'binding', 'lent')";
  private static final String[] GERMAN = {"Accept-Language", "de-DE"};

  private static List<String> ids(Library.Visit page) {
    return page.texts("tbody tr > :first-child");
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"en-US", "de-DE", "fr-FR", "es-ES", "ja-JP"})
  void eachCellFindsItsRow(String locale) {
    String view =
        "table('odd').columns('id', 'copies', 'kilos', 'published').format('kilos', '0.000 kg')";
    List<String> cells =
        table(view, "?filters[id]=200", "Accept-Language", locale).texts("tbody tr > *");

    assertThat(cells).hasSize(4);
    for (String cell : cells.subList(1, 4)) {
      assertThat(ids(table(view, "?search=" + encoded(cell), "Accept-Language", locale)))
          .as(cell)
          .contains("200")
          .hasSizeLessThan(5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "search=gebunden&filters[id][lte]=4; 2,4",
        "search=GEBUND+volume&filters[id][lte]=4; 2,4",
        "filters[binding]=Gebunden&filters[id][lte]=4; 2,4",
        "filters[published][lte]=3.+Januar+2021; 1,2",
        "filters[published]=2+januar+2021; 1",
        "search=völume+10003; 3"
      })
  void labelsAndMonthsAreReadInThePagesLanguage(String query, String expected) {
    assertThat(
            String.join(
                ",", ids(table("table('odd')", "?" + query.replace("ö", encoded("ö")), GERMAN))))
        .isEqualTo(expected);
  }

  @Test
  void aPercentageIsReadAsItIsPrinted() {
    assertThat(
            ids(
                table(
                    "table('odd').format('kilos', '0.0%')",
                    "?filters[kilos][gte]=100.9%25&filters[kilos][lte]=101%25")))
        .containsExactly("9", "10");
  }

  @Test
  void keysAndYearsHaveNoGroups() {
    assertThat(
            table("table('odd').columns('serial', 'print_year', 'copies')", "?filters[id]=1200")
                .texts("tbody tr > *"))
        .containsExactly("1200", "12000", "12,000");
  }

  @Test
  void noValueIsAChoiceAloneOrBesideOthers() {
    String view = "table('odd').columns('id', 'room')";
    Library.Visit page = table(view, "?filters[id][lte]=6");
    assertThat(page.texts("#sprunje-odd-filter-room-list label"))
        .containsExactly("Up stairs 2", "Yard 2", "No value 2");

    assertThat(ids(table(view, "?filters[id][lte]=6&" + ticked(page, 2))))
        .containsExactly("3", "6");
    Library.Visit both =
        table(view, "?filters[id][lte]=6&" + ticked(page, 1) + "&" + ticked(page, 2));
    assertThat(ids(both)).containsExactly("2", "3", "5", "6");
    assertThat(both.text("#sprunje-odd-filter-room")).isEqualTo("2 selected");
    assertThat(both.texts("#sprunje-odd-filter-room-list label")).contains("Up stairs 2");
  }

  @Test
  void aValueWithALineBreakSurvivesEveryForm() {
    String view = "table('odd').columns('id', 'room')";
    String box = ticked(table(view, ""), 0);
    Library.Visit page = table(view, "?filters[id][lte]=6&" + box);

    assertThat(ids(page)).containsExactly("1", "4");
    assertThat(page.html().select("#sprunje-odd-filter-room-list input[checked]")).hasSize(1);
    assertThat(page.html().select("input").eachAttr("value"))
        .noneMatch(value -> value.contains("\n"));
  }

  private static String ticked(Library.Visit page, int position) {
    Element box = page.html().select("#sprunje-odd-filter-room-list input").get(position);
    return box.attr("name") + "=" + encoded(box.attr("value"));
  }

  @Test
  void aListThatMayNotFitTheAddressSaysSo() {
    String view = "table('odd').columns('id', 'name')";

    assertThat(table(view, "?filters[id][lte]=200").texts(".sprunje-popover .sprunje-hint"))
        .hasSize(1);
    assertThat(table(view, "?filters[id][lte]=20").texts(".sprunje-popover .sprunje-hint"))
        .isEmpty();
  }

  @Test
  void widgetsShowAndFindLabels() {
    Library.Visit table =
        Library.visit(
            Library.use("widgets :: tablesorter", "table('odd').columns('id', 'binding')"),
            "",
            GERMAN);
    Library.Visit select =
        Library.visit(Library.use("widgets :: select2", "dropdown('odd', 'binding')"), "", GERMAN);

    assertThat(fetched(table, "data-url", "size=1&fcol[1]=geb*"))
        .contains("\"filteredRows\":600", "[\"2\",\"Gebunden\"]");
    assertThat(fetched(select, "data-sprunje-select2", "q=geb"))
        .contains("[{\"id\":\"HARD_COVER\",\"text\":\"Gebunden\"}]");
  }

  private static String fetched(Library.Visit page, String attribute, String query) {
    String url = page.html().expectFirst("[" + attribute + "]").attr(attribute);
    return new String(page.download(url + "&sprunje.query=" + encoded(query)).body(), UTF_8);
  }

  @Test
  void aCsvIsForTheVisitorsSpreadsheet() {
    Library.Visit page =
        table(ALL_KINDS, "?filters[id]=200&fields=kilos,binding,lent,copies,published", GERMAN);
    var csv = page.download(page.html().expectFirst("a[href$=csv]").attr("href"));

    assertThat(csv.headers().firstValue("Content-Disposition").orElseThrow())
        .matches(".*\"odd-\\d{4}-\\d\\d-\\d\\d\\.csv\"");
    assertThat(new String(csv.body(), UTF_8).lines())
        .containsExactly(
            "\ufeffKilos;Binding;Lent;Copies;Published", "1,200;Gebunden;Ja;2000;2021-07-20");
  }

  @Test
  void aWorkbookHasFormatsWidthsAndAFilter() throws IOException {
    Library.Visit page = table(ALL_KINDS + ".heading('id', '=Nr')", "", GERMAN);
    Map<String, String> parts =
        unzipped(page.download(page.html().expectFirst("a[href$=xlsx]").attr("href")).body());

    assertThat(parts.get("xl/worksheets/sheet1.xml"))
        .contains(
            "<autoFilter ref=\"A1:G1201\"",
            "state=\"frozen\"",
            "<col min=\"7\"",
            ">=Nr<",
            ">Gebunden<")
        .doesNotContain("<f>");
    assertThat(parts.get("xl/styles.xml")).contains("\"#,##0.000\"", "\"dd\\.mm\\.yyyy\"");
  }

  private static Map<String, String> unzipped(byte[] bytes) throws IOException {
    Map<String, String> parts = new HashMap<>();
    Path file = Files.write(Files.createTempFile("book", ".xlsx"), bytes);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    } finally {
      Files.delete(file);
    }
    return parts;
  }
}
