package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.Sprunje;
import io.sprunje.internal.text.Names;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.shop.Product;
import io.sprunje.servlet.shop.Sale;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import java.io.StringReader;
import java.util.EnumMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names as databases have them, in every protocol and format; and a table with no key. */
class NameTest {
  private static final String TABLE = "Bob's \"売上\" <&> 1";
  private static final String PRICE = "Unit `Price` (€)";
  private static final String PLACE = "Страна/Город.";
  private static final String KEY = "№";
  private static final Map<Site.Container, Site> SITES = new EnumMap<>(Site.Container.class);

  @BeforeAll
  static void start() throws Exception {
    Shop.FACTORY.runInTransaction(
        manager -> {
          manager.createNativeQuery("ALTER TABLE sale DROP PRIMARY KEY").executeUpdate();
          manager.createNativeQuery("INSERT INTO sale SELECT cost FROM product").executeUpdate();
        });
    Sprunje<Product> sales =
        Sprunje.of(
                TABLE,
                Product.class,
                fields -> {
                  fields.add(KEY, "id").sortable().filterable();
                  fields.add(PRICE, "cost").sortable().filterable();
                  fields.add(PLACE, "city").sortable().filterable().listable();
                })
            .extendQuery(q -> q.where(q.builder().le(q.path("id"), 3)));
    Sprunje<Sale> keyless =
        Sprunje.of("view", Sale.class, fields -> fields.add("id", "cost").sortable().filterable());
    for (Site.Container container : Site.Container.values()) {
      SprunjeFilter.Builder builder = SprunjeFilter.builder(Shop.FACTORY);
      new Shop().configure(builder);
      builder
          .table(sales, Access.everyone())
          .table(keyless, Access.everyone())
          .enable(Protocol.slashDb(TABLE));
      SITES.put(container, Site.serve(container, builder.build()));
    }
  }

  @AfterAll
  static void stop() throws Exception {
    for (Site site : SITES.values()) {
      site.close();
    }
  }

  private static String url(String pattern) {
    return "/api/"
        + pattern
            .replace("TABLE", Names.encoded(TABLE))
            .replace("KEY", Names.encoded(KEY))
            .replace("TICKED", Names.encoded("`" + PRICE.replace("`", "``") + "`"))
            .replace("PRICE", Names.encoded(PRICE))
            .replace("PLACE", Names.encoded(PLACE))
            .replace("DOTTED", Names.encoded(PLACE.replace(".", "\\.")))
            .replace("SLASHED", Names.encoded(PLACE.replace("/", "__")));
  }

  private static Site.Reply get(String pattern) {
    Site.Reply reply = SITES.get(Site.Container.JETTY).get(url(pattern));
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    assertThat(SITES.get(Site.Container.TOMCAT).get(url(pattern)).text()).isEqualTo(reply.text());
    return reply;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TABLE?filters[PRICE][lt]=3&sorts[PLACE]=desc&fields=KEY,PLACE&size=1&listable=false",
        "TABLE?filter=TICKED eq 2&sort=TICKED.desc&listable=false",
        "flop/TABLE?filters[0][field]=PRICE&filters[0][value]=2&order_by[]=PLACE",
        "datatables/TABLE?draw=1&columns[0][data]=DOTTED&columns[0][search][value]=Paulo",
        "tablesorter/TABLE?fields=PRICE,PLACE&fcol[0]=2&page=0&size=5",
        "select2/TABLE/SLASHED?q=Paulo",
        "db/TABLE/PRICE/2/KEY,SLASHED.json",
        "db/TABLE/~SLASHED/Oslo.csv",
        "db/TABLE/TABLE/KEY/2.html?sort=-PRICE"
      })
  void everyProtocolFindsTheRow(String pattern) {
    assertThat(get(pattern).text()).contains("São Paulo").doesNotContain("Oslo");
  }

  @Test
  void linksAndOpenApiPathsAreEncoded() {
    String href = get("db/TABLE/TABLE.json").json().at("/1/__href").asText();

    assertThat(href).isEqualTo("/shop" + url("db/TABLE/TABLE/KEY/2.json"));
    assertThat(get("db/TABLE/TABLE/KEY/2.json").json().get(PRICE).asInt()).isEqualTo(2);
    assertThat(get("openapi").json().get("paths").has("/" + Names.encoded(TABLE))).isTrue();
  }

  @Test
  void xmlSpellsOutWhatAnElementCannotHaveAndFitsItsSchema() throws Exception {
    String xml = get("db/TABLE.xml").text();

    assertThat(xml)
        .contains(
            "<Bob_x0027_s_x0020__x0022_売上_x0022_", "<_x2116_>1<", "<Страна_x002F_Город.>Oslo<");
    SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
        .newSchema(new StreamSource(new StringReader(get("db/TABLE.xml?schema").text())))
        .newValidator()
        .validate(new StreamSource(new StringReader(xml)));
  }

  @Test
  void exportsKeepTheNames() {
    Site.Reply csv = get("TABLE?format=csv");

    assertThat(csv.text()).contains(PRICE, PLACE);
    assertThat(csv.header("Content-Disposition"))
        .isEqualTo(
            "attachment; filename=\"Bob_s ____ ___ 1.csv\"; filename*=UTF-8''"
                + Names.encoded(TABLE)
                + ".csv");
  }

  @Test
  void aTableWithNoKeyHasNoIdsLinksOrCursors() {
    Site site = SITES.get(Site.Container.JETTY);

    assertThat(get("db/view.json?limit=2").text()).isEqualTo("[{\"id\":0},{\"id\":0}]");
    assertThat(get("flop/view?page=2&page_size=2").json().at("/meta/has_next_page").asBoolean())
        .isTrue();
    assertThat(site.get("/api/flop/view?first=2").status()).isEqualTo(400);
    assertThat(site.get("/api/flop/view?first=2").json().at("/errors/0/parameter").asText())
        .isEqualTo("first");
    assertThat(
            site.send(
                    "POST",
                    "/api/skeem/fetch",
                    "{\"view\": {\"attributes\": [\"id\"], \"pagination\": {\"perPage\": 2}}}",
                    "Content-Type",
                    "application/json")
                .json()
                .get("data"))
        .hasToString("[{\"id\":0},{\"id\":0}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " a", "a,b", "a[0]", "a\nb", "{a}", "a\\b"})
  void aNameThatAProtocolWouldMisreadIsRefused(String name) {
    assertThatThrownBy(() -> Shop.ALL.named(name)).hasMessageContaining("cannot name a table");
    assertThatThrownBy(
            () ->
                Shop.ALL.extendQuery(q -> {}, fields -> fields.add(name, "id")).check(Shop.FACTORY))
        .hasMessageContaining("cannot name a field");
  }
}
