package io.sprunje.servlet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.Sprunje;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.shop.Product;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidgetProtocolTest {
  private static final String ESCAPED = "&lt;b&gt;R&amp;D&lt;/b&gt; &quot;x&quot;";
  private static final String COLUMNS =
      "columns[0][data]=id&columns[1][data]=city&columns[2][data]=&columns[3][data]=seller";
  private static final Sprunje<Product> SERIALS =
      Sprunje.of(
          "serials",
          Product.class,
          fields ->
              fields.computed(
                  "serial",
                  Long.class,
                  q -> q.builder().sum(q.builder().toLong(q.path("id")), (1L << 53) - 2)));
  private static Site site;

  @BeforeAll
  static void start() throws Exception {
    site = Site.start(Site.Container.TOMCAT, builder -> builder.table(SERIALS, Access.everyone()));
  }

  @AfterAll
  static void stop() throws Exception {
    site.close();
  }

  private static List<String> options(String path) {
    return site.get("/api/select2/" + path).json().get("results").findValuesAsText("id");
  }

  @Test
  void select2PagesFromOne() {
    assertThat(options("products")).hasSize(30).isEqualTo(options("products?page=1"));
    assertThat(site.get("/api/select2/products?page=2").json().at("/pagination/more").asBoolean())
        .isTrue();
    assertThat(site.get("/api/select2/products?page=3").json().at("/pagination/more").asBoolean())
        .isFalse();
    assertThat(options("products?page=3")).hasSize(10);
    assertThat(options("products?per_page=65")).hasSize(65);
  }

  @Test
  void select2SearchesPicksAndDepends() {
    assertThat(site.get("/api/select2/products?term=r%26d").json().at("/results/0/text").asText())
        .isEqualTo(Shop.MARKUP);
    assertThat(
            options(
                "products?"
                    + IntStream.rangeClosed(11, 50)
                        .mapToObj(id -> "id=" + id)
                        .collect(joining("&"))))
        .hasSize(40);
    assertThat(options("products/city?q=s%C3%83")).containsExactly("São Paulo");
    assertThat(options("products/city?filters[id]=5")).containsExactly("Oslo");
  }

  @Test
  void tablesorterCountsColumnsIntoFieldsAndGetsEscapedStrings() {
    assertThat(
            site.get(
                    "/api/tablesorter/products?fields=id,id,name,city,tags&size=2&page=0&col&fcol[1]=1||3")
                .json())
        .hasToString(
            "{\"total\":70,\"filteredRows\":2,\"rows\":[[\"1\",\"1\",\"%s\",\"Oslo\",\"&lt;i&gt;; new\"],[\"3\",\"3\",\"Item 100003\",\"\",\"\"]]}"
                .formatted(ESCAPED));
    assertThat(
            site.get(
                    "/api/tablesorter/products?fields=id,cost&size=2&col[1]=1&col[0]=0&fcol[2]=oslo")
                .json()
                .get("rows"))
        .hasToString("[[\"9\",\"4\"],[\"19\",\"4\"]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          city; "OSLO"; filters[city][eq]=Oslo
          city; “Oslo”; filters[city][eq]=Oslo
          city; "oslo|paulo"; filters[id]=0
          city; "Osl"; filters[id]=0
          city; oslo|paulo; filters[city]=oslo||paulo
          city; !oslo; filters[city][not]=oslo
          city; !"oslo"; filters[city][not_in]=Oslo
          city; Os*; filters[city]=oslo
          city; s*l*o && !paulo; filters[city]=oslo
          name; "x"; filters[id]=1
          id; 1|3; filters[id]=1||3
          id; >3 && !5; filters[id][gt]=3&filters[id][not]=5
          """)
  void tablesorterHasItsOwnSyntax(String field, String typed, String meant) {
    String sent =
        "fields=" + field + "&fcol[0]=" + URLEncoder.encode(typed, StandardCharsets.UTF_8);

    assertThat(site.get("/api/tablesorter/products?" + sent).json().get("filteredRows"))
        .isNotNull()
        .isEqualTo(site.get("/api/products?" + meant).json().get("count_filtered"));
  }

  @Test
  void dataTablesSearchesNoColumnThatIsNotSearchable() {
    String search =
        "/api/datatables/products?" + COLUMNS + "&search[value]=oslo&columns[1][searchable]=";

    assertThat(site.get(search + "true").json().get("recordsFiltered").intValue()).isPositive();
    assertThat(site.get(search + "false").json().get("recordsFiltered").intValue()).isZero();
  }

  @Test
  void widgetsMatchLooselyOnRequest() {
    assertThat(options("products/city?q=paulo+sao")).isEmpty();
    assertThat(options("products/city?q=paulo+sao&text_match=loose")).containsExactly("São Paulo");
  }

  @Test
  void squrllMatchesLooselyOnRequest() {
    String expression = "/api/products?search=sao&filter=id+lt+5";

    assertThat(site.get(expression).json().get("count_filtered").intValue()).isZero();
    assertThat(site.get(expression + "&text_match=loose").json().get("count_filtered").intValue())
        .isEqualTo(2);
  }

  @Test
  void dataTablesGetsLargeIntegersAsTextAndCanPostManyColumns() {
    String form =
        IntStream.range(0, 36)
            .mapToObj(
                i ->
                    "&columns[%1$d][data]=serial&columns[%1$d][name]=&columns[%1$d][searchable]=true&columns[%1$d][search][value]="
                        .formatted(i))
            .collect(joining());

    assertThat(site.post("/api/datatables/serials", "length=3" + form).json().get("data"))
        .hasToString(
            "[{\"serial\":9007199254740991},{\"serial\":\"9007199254740992\"},{\"serial\":\"9007199254740993\"}]");
  }

  @Test
  void dataTablesSortsSearchesPagesAndGetsEscapedText() {
    String form =
        COLUMNS
            + "&draw=4&start=1&length=2&order[1][column]=0&order[1][dir]=desc&order[0][column]=1&order[0][dir]=asc&search[value]=item&columns[0][search][value]=<9";
    JsonNode reply = site.post("/api/datatables/products", form).json();

    assertThat(reply.get("draw").intValue()).isEqualTo(4);
    assertThat(reply.get("recordsFiltered").intValue()).isEqualTo(7);
    assertThat(reply.get("data").findValuesAsText("id")).containsExactly("5", "8");
    assertThat(site.get("/api/datatables/products?length=1").json().at("/data/0"))
        .hasToString(
            "{\"id\":1,\"name\":\""
                + ESCAPED
                + "\",\"city\":\"Oslo\",\"cost\":1,\"tags\":[\"&lt;i&gt;\",\"new\"]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          select2/products?page=0;                                      page
          select2/products?id=x;                                        id
          select2/products?id[]=1;                                      id[]
          select2/products?term=%00;                                    term
          select2/products/name;                                        field
          tablesorter/products?fields=id,name&col[2]=0;                 col[2]
          tablesorter/products?fields=id,name&fcol[3]=a;                fcol[3]
          tablesorter/products?fields=id,tags&col[1]=0;                 col[1]
          tablesorter/products?col[0]=up;                               col[0]
          tablesorter/products?col=1;                                   col
          tablesorter/products?fcol[0]=x;                               fcol[0]
          datatables/products?draw=x;                                   draw
          datatables/products?length=10001;                             length
          datatables/products?start=-1;                                 start
          datatables/products?COLUMNS&order[0][column]=2;               order[0][column]
          datatables/products?COLUMNS&order[0][column]=9;               order[0][column]
          datatables/products?COLUMNS&order[0][column]=0&order[0][dir]=x; order[0][dir]
          datatables/products?COLUMNS&columns[3][search][value]=ann;    columns[3][search][value]
          datatables/products?search[value]=a&search[regex]=true;       search[regex]
          datatables/products?search[fixed][0][term]=a;                 search[fixed][0][term]
          """)
  void aMistakeIsLaidAtTheWidgetsOwnParameter(String path, String parameter) {
    assertThat(site.get("/api/" + path.replace("COLUMNS", COLUMNS)).blamed())
        .containsExactly(parameter);
  }
}
