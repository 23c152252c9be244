package io.sprunje.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.ui.Host.Reply;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table that a controller has narrowed to one shelf, and all that its page fetches later. */
class ScopeTest {
  private static final String CSV = "a[href$=csv]";
  private static Map<String, Host> hosts;

  @BeforeAll
  static void start() throws Exception {
    hosts = Map.of("jetty", Host.jetty(new Shelves()), "tomcat", Host.tomcat(new Shelves()));
  }

  @AfterAll
  static void stop() throws Exception {
    for (Host host : hosts.values()) {
      host.container().close();
    }
  }

  static Stream<Arguments> everyWay() {
    return Stream.of("jetty", "tomcat")
        .flatMap(host -> Shelves.WAYS.stream().map(way -> Arguments.of(host, way)));
  }

  private static Reply get(String path) {
    return hosts.get("tomcat").get(path);
  }

  private static List<String> rows(Reply csv) {
    assertThat(csv.header("Content-Type")).startsWith("text/csv");
    return csv.text().lines().skip(1).toList();
  }

  private static String asking(String query) {
    return "&sprunje.query=" + URLEncoder.encode(query, UTF_8);
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void anExportHoldsThePagesRowsBehindMuchMarkup(String host, String way) throws Exception {
    Reply page =
        hosts.get(host).get("/" + way + "/table?id=Art&sorts[id]=desc&filters[id][lte]=900&page=2");
    assertThat(page.html().expectFirst(".sprunje-summary").text())
        .isEqualTo("51–75 of 300 (filtered from 400)");

    Reply csv = page.follow(CSV, "href", "");
    assertThat(rows(csv)).hasSize(300).startsWith("900,Art").endsWith("3,Art");
    assertThat(csv.header("Content-Disposition")).matches(".*\"shelved-[-0-9]{10}\\.csv\"");
    assertThat(csv.header("Set-Cookie")).isEqualTo("a=1, b=2");

    Reply xlsx = page.follow("a[href$=xlsx]", "href", "");
    assertThat(xlsx.header("Content-Type")).endsWith("spreadsheetml.sheet");
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(xlsx.response().body()))) {
      assertThat(book.getFirstSheet().read().stream().skip(1).map(row -> row.getCellText(1)))
          .hasSize(300)
          .containsOnly("Art");
    }

    Reply mistake = page.follow(CSV, "href", "&filters[copies]=many");
    assertThat(mistake.status()).isEqualTo(400);
    assertThat(mistake.text()).startsWith("{").contains("filters[copies]").endsWith("}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jetty", "tomcat"})
  void aLongExportGoesOutInChunksAndTheApplicationSeesNoFault(String container) throws Exception {
    Shelves application = new Shelves();
    Host host = container.equals("jetty") ? Host.jetty(application) : Host.tomcat(application);
    try {
      for (String way : Shelves.WAYS) {
        Reply csv = host.get("/" + way + "/named?sprunje.fetch=ruled.csv");

        assertThat(rows(csv)).as(way).hasSize(1_200);
        assertThat(csv.header("Transfer-Encoding")).as(way).isEqualTo("chunked");
        // Jetty refuses even an empty write to a stream that is closed, and logs nothing of it.
        boolean late = container.equals("jetty") && way.equals("bytes");
        assertThat(application.endings.poll(1, TimeUnit.MINUTES))
            .as(way)
            .endsWith(late ? "Closed" : "done");
      }
    } finally {
      host.container().close();
    }
  }

  @Test
  void editingTheUrlWidensNeitherRowsNorColumns() {
    Reply page = get("/partial/table?id=Art");

    assertThat(rows(page.follow(CSV, "href", "&filters[shelf][in]=Law"))).isEmpty();
    assertThat(rows(page.follow(CSV, "href", "&fields=title,id" + asking("fields=title"))))
        .hasSize(400)
        .startsWith("3");
    assertThat(get("/api/shelved?format=csv").status()).isEqualTo(404);
  }

  @Test
  void aRuleThatReadsThePagesParametersBoundsAllThatIsFetched() {
    Reply page = get("/writer/named?id=Sea");

    assertThat(rows(page.follow(CSV, "href", "")))
        .hasSize(400)
        .allMatch(row -> row.contains(",Sea,"));
    assertThat(page.follow("select[name=shelf]", "data-sprunje-dropdown", "").text())
        .contains("Sea")
        .doesNotContain("Art");
    assertThat(rows(get("/api/ruled?format=csv"))).hasSize(1_200);
  }

  @Test
  void aRegisteredRuleAppliesToAPassedCopy() {
    assertThat(rows(get("/writer/table?id=Art&as=thin").follow(CSV, "href", ""))).hasSize(200);
    assertThat(get("/string/table?id=Art&as=private").status()).isEqualTo(401);
    Reply refused = get("/partial/table?id=Art&as=private&sprunje.fetch=private.csv");
    assertThat(refused.status()).isEqualTo(401);
    assertThat(refused.header("Content-Type")).isEqualTo("application/problem+json");
  }

  @Test
  void aRuleThatWouldDropTheScopeIsAnError() {
    Reply page = get("/string/table?id=Art&as=careless");

    assertThat(page.status()).isEqualTo(500);
    assertThat(page.text()).contains("drops the scope");
    assertThat(get("/string/table?id=Art&as=careless&sprunje.fetch=careless.csv").status())
        .isEqualTo(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"writer", "partial"})
  void dropdownsAndWidgetsKeepToTheScope(String way) {
    Reply page = get("/" + way + "/fetching?id=Art");

    // The page's id is a shelf, and the protocol's is a book.
    assertThat(page.follow("[name=book]", "data-sprunje-dropdown", asking("id=2&id=3")).text())
        .contains("Volume 10003")
        .doesNotContain("Volume 10002");
    assertThat(page.follow("[name=shelf]", "data-sprunje-select2", "").text())
        .contains("Art")
        .doesNotContain("Law");
    assertThat(page.follow("[name=inCell]", "data-sprunje-dropdown", asking("q=1000")).text())
        .contains("Volume 10006")
        .doesNotContain("Volume 10005");
    assertThat(
            page.follow(
                    "[data-sprunje-plugin=tablesorter]", "data-url", asking("size=2&fields=title"))
                .text())
        .endsWith("\"filteredRows\":200,\"rows\":[[\"6\"],[\"12\"]]}");
    assertThat(
            page.follow("[data-sprunje-plugin=datatables]", "data-url", asking("length=1")).text())
        .endsWith("\"recordsFiltered\":400,\"data\":[{\"id\":2}]}");
  }

  @Test
  void twoViewsOfOneTableEachHaveTheirOwnExport() {
    Reply page = get("/writer/twice?id=Art");

    assertThat(rows(page.follow("#Law a", "href", ""))).containsOnly("Law");
    assertThat(rows(page.follow("#Sea a", "href", ""))).containsOnly("Sea");
  }

  @Test
  void aPageWithoutTheExportLinksHasNoExport() {
    Reply page = get("/partial/fetching?id=Art&sprunje.fetch=shelved.csv");

    assertThat(page.html().select("#sprunje-shelved-grid tbody tr")).hasSize(1);
    assertThat(page.html().select("[href*=sprunje.fetch]")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"writer", "partial"})
  void aNameNeedNotBeAString(String way) {
    assertThat(get("/" + way + "/parameter?id=Art&table=books").html().select("caption").text())
        .isEqualTo("Books");
  }

  @Test
  void aPagesDataTableLeavesOutAColumnThatIsNotSearchable() {
    Reply page = get("/writer/fetching?id=Art");
    String search = "search[value]=volume&columns[0][data]=title&columns[0][searchable]=";

    for (String searchable : List.of("true", "false")) {
      assertThat(
              page.follow(
                      "[data-sprunje-plugin=datatables]", "data-url", asking(search + searchable))
                  .text())
          .contains(
              "\"recordsTotal\":400,\"recordsFiltered\":"
                  + (searchable.equals("true") ? "400," : "0,"));
    }
  }
}
