package io.sprunje.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.explorer.harness.Awkward;
import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Sample;
import io.sprunje.explorer.harness.Sweep;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class AwkwardSchemaTest {
  private static Sample database;
  private static Standalone server;
  private static Client explorer;

  private final Engine engine;

  AwkwardSchemaTest(Engine engine) {
    this.engine = engine;
  }

  @BeforeParameterizedClassInvocation
  static void start(Engine engine) throws IOException {
    server = null;
    database = Awkward.on(engine, "awkward");
    server = new Standalone(database.setup());
    explorer = new Client(server.address());
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Test
  void everyTableAgreesWithJdbc() throws SQLException {
    assertThat(
            Sweep.run(
                explorer,
                database,
                List.of("broken", "odd", "db", "loose", "post", "era", "stray", "strayed")))
        .endsWith("checks passed");
  }

  @Test
  void aTableThatCannotBeReadIsNamedWithItsCause() {
    Document index = explorer.page("/");

    assertThat(index.documentType()).isNotNull();

    assertThat(index.select(".unreadable h3").eachText()).containsExactly("broken");
    assertThat(index.select(".unreadable p").text())
        .containsPattern("gone|by zero|not been populated|invalid table");
    assertThat(index.select("h3 a").eachText())
        .contains("顧客", "Lines by Order")
        .doesNotContain("visit_1");
    assertThat(explorer.get("/tables/broken").body()).contains("broken cannot be read: ");
    assertThat(explorer.get("/api/broken").body()).contains("The index page");
  }

  @Test
  void aValueThatCannotBeTypedIsShownAsText() {
    List<String> expected =
        switch (engine) {
          case SQLITE -> List.of("n/a", "soon", "text");
          case H2 -> List.of("NaN", "Infinity");
          case POSTGRESQL -> List.of("NaN", "infinity");
          case MARIADB, MYSQL -> List.of("25:00:00", "0000-00-00");
        };

    assertThat(explorer.page("/tables/odd/1").select(".value").eachText()).containsAll(expected);
    assertThat(explorer.page("/tables/odd").select(".sprunje tbody").text()).contains(expected);
    assertThat(explorer.json("/api/odd", "sorts[v]=asc").get("rows")).hasSize(2);
  }

  @Test
  void anOidIsItsNumberWhateverItNames() {
    assumeTrue(engine == Engine.POSTGRESQL, "Only PostgreSQL has the type.");

    assertThat(
            explorer.json("/api/attachment", "sorts[file]=desc", "size=2").findValuesAsText("file"))
        .containsExactly("4000000000", "12");
    assertThat(explorer.json("/api/attachment", "filters[file]=>12").findValuesAsText("id"))
        .containsExactly("2");
    assertThat(explorer.json("/api/attachment", "filters[file]=-1..9999999999").get("rows"))
        .hasSize(2);
  }

  @Test
  void aNameThatAProtocolWouldMisreadGetsTheNearestThatIsFree() {
    assertThat(explorer.json("/api/db_2").get("rows"))
        .hasToString("[{\"a(0)_ b_2\":1,\"a(0)_ b\":2,\"_x\":3,\"_all_2\":4}]");
  }

  @Test
  void namesCommentsAndValuesStayText() {
    String odd = Client.encoded("v1.2 \"q\" `t` #1");
    for (String path :
        List.of(
            "/",
            "/tables/Order",
            "/tables/Order/1",
            "/tables/Order%20Lines",
            "/tables/" + odd,
            "/tables/" + odd + "/1",
            "/source/" + odd)) {
      assertThat(explorer.page(path).select("main img, main script, main b, main i"))
          .as(path)
          .isEmpty();
    }
    assertThat(explorer.page("/tables/Order/1").select(".value").eachText())
        .contains("<img src=x onerror=alert(1)>");
    assertThat(
            explorer
                .page("/tables/Order")
                .select(".comment, .structure")
                .text()
                .contains("<script>orders</script>"))
        .isEqualTo(engine != Engine.SQLITE);
    assertThat(explorer.text("/api/Order", "format=csv")).contains("'=1+1");
  }

  @Test
  void aRowLinksToItsParentsByTheirLabels() {
    Document line = explorer.follow(explorer.page("/tables/parcel/1").selectFirst(".row a"));
    Document buyer = explorer.follow(line.selectFirst(".row a:contains(山田)"));

    assertThat(line.select("h1").text()).isEqualTo("Order Lines 1, 2");
    assertThat(buyer.select("h1").text()).isEqualTo("山田 <b>太郎</b>");
    assertThat(
            buyer.select(".children").stream()
                .map(table -> table.select("h2").text() + ": " + table.select("tbody tr").size()))
        .containsExactly("Order Lines by key: 2", "Order Lines by payer: 1");
    assertThat(
            explorer
                .follow(line.selectFirst(".row a:contains(Éva)"))
                .select(".sprunje tbody tr")
                .text())
        .contains("x.y")
        .doesNotContain("plain");
  }

  @Test
  void aSearchLooksInEachLabel() {
    assertThat(
            explorer
                .page("/tables/letter", "search=ada plato")
                .select(".sprunje tbody tr")
                .eachText())
        .containsExactly("1 1 Ada Byron 2 Plato");
  }

  @Test
  void aTableWithNoKeyHasLabelsAndIsAChildButHasNoRowPages() {
    assertThat(
            explorer
                .page("/tables/log", "search=byron")
                .select(".sprunje tbody tr:contains(Ada Byron)"))
        .hasSize(5);
    assertThat(
            explorer
                .page("/tables/person/2")
                .select(".children:has(h2:contains(log)) tbody tr")
                .eachText())
        .containsExactly("out");
    assertThat(
            Stream.of(
                "/tables/log/1",
                "/tables/person/3",
                "/tables/person/x",
                "/tables/Order%20Lines/1",
                "/tables/none",
                "/api/none"))
        .allSatisfy(path -> assertThat(explorer.get(path).statusCode()).isEqualTo(404));
  }

  @Test
  void aFileIsShownByItsSizeAndCanBeDownloaded() {
    String key = Client.encoded(explorer.json("/api/types").at("/rows/0/id").asText());
    Element photo =
        explorer.page("/tables/types/-?key=" + key).selectFirst(".row tr:contains(photo)");

    assertThat(photo.select(".value").text()).isEqualTo("2 bytes");
    assertThat(
            explorer
                .send(
                    explorer.request(photo.select("a").attr("href")),
                    HttpResponse.BodyHandlers.ofByteArray())
                .body())
        .containsExactly(0, 0xff);
  }

  @Test
  void aDateThatJdbcWouldChangeIsShownAsItIsAndIsAKeyLikeAnyOther() {
    assumeTrue(engine == Engine.POSTGRESQL, "Only PostgreSQL has all of these.");

    assertThat(explorer.page("/tables/era").select(".sprunje tbody tr").eachText())
        .containsExactly(
            "-infinity infinity 24:00:00",
            "0044-03-15 BC",
            "1582-10-10 1215-06-15 12:00:00Z 00:00:00");
    assertThat(
            explorer.page("/tables/deed").select(".sprunje tbody a[href*=era]").stream()
                .map(
                    link ->
                        explorer.follow(link).select("h1, .children tbody td:first-child").text()))
        .containsExactly("era -infinity 1", "era 0044-03-15 BC 2", "era 1582-10-10 3");
  }

  @Test
  void aKeyThatCannotBeTypedHasItsPageAndItsChildren() {
    assumeTrue(engine != Engine.H2, "This schema has no such key on H2.");
    Document parent =
        explorer.follow(explorer.page("/tables/strayed").selectFirst("tbody a[href*=/stray/]"));

    assertThat(parent.select("h1").text()).isIn("stray none", "stray NaN", "stray 0000-00-00");
    assertThat(parent.select(".children tbody td:first-child").eachText()).containsExactly("7");
  }

  @Test
  void aForeignKeyMayDifferInCaseWhereItsParentDoesNotCare() {
    Document ann = explorer.follow(explorer.page("/tables/post/1").selectFirst(".row a"));

    assertThat(ann.select(".children tbody tr td:first-child").eachText())
        .containsExactly("1", "2");
    assertThat(explorer.page("/tables/post").select(".sprunje tbody a[href*=nick]"))
        .hasSize(4)
        .allSatisfy(
            link -> assertThat(explorer.follow(link).select("h1").text()).isEqualTo("Dr Ann"));
    assertThat(explorer.json("/db/nick/code/Ann/post/id.json")).hasToString("[1,2]");
    assertThat(explorer.json("/db/nick/code/Ann.json", "depth=1").get("post")).hasSize(2);
    assertThat(explorer.json("/db/post/id/1/nick/code.json").toString()).contains("Ann");
  }

  @Test
  void aFacetOfParentsShowsTheirLabelsAndChoosesByTheirKeys() {
    assertThat(
            explorer
                .page("/tables/city", "count=true")
                .select("[id$=filter-country-list] label")
                .eachText())
        .containsExactlyInAnyOrder("3 1", "Georgia #1 2", "Georgia #2 1", "Peru 1", "No value 1");
    assertThat(
            explorer
                .page("/tables/city", "count=true")
                .select("[id$=filter-country-list] label:contains(#2) input")
                .val())
        .isEqualTo("2");
    assertThat(
            explorer
                .page("/tables/letter", "count=true")
                .select("[id*=filter-from][id$=list] label")
                .eachText())
        .containsExactlyInAnyOrder("Ada Byron 1", "Plato 1");
  }

  @Test
  void aParentWithAnEmptyLabelIsStillLinked() {
    assertThat(explorer.page("/tables/city").select("tbody tr:contains(Utopia) a").eachAttr("href"))
        .containsExactly("/tables/city/4", "/tables/country/3");
  }

  @Test
  void aRowWhoseKeyLeadsElsewhereHasALinkOfItsOwn() {
    assertThat(
            explorer
                .page("/tables/string")
                .select(".sprunje tbody tr:first-child a")
                .eachAttr("href"))
        .containsExactly("/tables/string/1", "/tables/person/1", "/tables/person/1");
  }

  @Test
  void aRelationDoesNotRepeatTheNameThatItsColumnSharesWithItsTable() {
    assertThat(explorer.json("/db/city/id/5/country_row/name.json").toString()).contains("Peru");
  }

  @Test
  void aTablesPageAndARowsPageShowTheSameTexts() {
    Document table = explorer.page("/tables/types");
    Element first = table.selectFirst(".sprunje tbody tr");
    Document row = explorer.follow(first.selectFirst("a"));

    assertThat(first.select("td[data-label]:not([data-label$=\"(bytes)\"])"))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            cell ->
                assertThat(cell.text())
                    .isEqualTo(
                        row.select(
                                ".row tr:has(th:matchesOwn(^"
                                    + cell.attr("data-label")
                                    + "$)) .value")
                            .text()));
    assertThat(first.text()).contains("2021-03-04 05:06:07.25", "0.1");
  }

  @Test
  void aPagesJsonHasItsFiltersSearchAndOrder() {
    Element link =
        explorer
            .page("/tables/city", "search=georgia", "filters[name]=T", "sorts[id]=desc", "size=2")
            .selectFirst("a:containsOwn(JSON)");

    assertThat(
            explorer.json("/tables/city" + link.attr("href")).get("rows").findValuesAsText("name"))
        .containsExactly("Atlanta", "Batumi");
  }

  @Test
  void aSlashDbLinkCarriesAKeyThatNoPathCan() {
    JsonNode sale = explorer.json("/db/sale.json").get(0);

    assertThat(sale.get("code").asText()).isEqualTo("50%");
    assertThat(explorer.json(sale.get("__href").asText())).isEqualTo(sale);
  }
}
