package io.sprunje.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Site.Container.class)
record NativeProtocolTest(Site.Container container) {
  private static Site site;

  @BeforeParameterizedClassInvocation
  static void start(Site.Container container) throws Exception {
    site =
        Site.start(
            container,
            builder -> builder.settings(Settings.defaults().with(Limit.BODY_BYTES, 2_000)));
  }

  @AfterParameterizedClassInvocation
  static void stop() throws Exception {
    site.close();
  }

  private static List<String> ids(Site.Reply reply) {
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.json().get("rows").findValuesAsText("id");
  }

  @Test
  void aReplyIsJsonThatSharedCachesLeaveAlone() {
    Site.Reply reply =
        site.get("/api/products?sorts[cost]=desc&sorts[id]=asc&size=2&filters[city]=S%C3%83O&_=1");

    assertThat(ids(reply)).containsExactly("4", "14");
    assertThat(reply.header("Content-Type")).startsWith("application/json");
    assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(reply.header("Cache-Control")).contains("private");
  }

  @Test
  void anExportIsADownload() {
    Site.Reply reply = site.get("/api/all?format=csv&fields=id&size=5");

    assertThat(reply.header("Content-Disposition")).isEqualTo("attachment; filename=\"all.csv\"");
    assertThat(reply.text().lines()).hasSize(Shop.PRODUCTS + 1);
    assertThat(site.send("HEAD", "/api/all?format=csv", "").header("Content-Type"))
        .startsWith("text/csv");
    assertThat(site.get("/api/all?format=xlsx").text()).contains("does not write xlsx");
  }

  @Test
  void listsHaveAPathOfTheirOwn() {
    assertThat(site.get("/api/products/listable").json().get("city").findValuesAsText("text"))
        .containsExactly("Oslo", "São Paulo");
    assertThat(site.get("/api/all/listable").header("Sprunje-Listable-Truncated")).isEqualTo("id");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/owls",
        "/api/",
        "/api/products/7",
        "/api/select2/owls",
        "/api/select2",
        "/products"
      })
  void aPathThatNamesNoTablePassesDownTheChain(String path) {
    assertThat(site.get(path).text()).isEqualTo("down the chain");
  }

  @Test
  void anErrorIsAProblemDocumentWithEveryFault() {
    Site.Reply reply = site.get("/api/products?size=x&sorts[seller]=asc&format=csv");

    assertThat(reply.blamed()).containsExactly("size", "sorts[seller]");
    assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
    assertThat(reply.header("Content-Disposition")).isNull();
    assertThat(reply.json().fieldNames())
        .toIterable()
        .containsExactly("status", "title", "detail", "description", "errors");
    assertThat(reply.json().get("description").asText()).contains("id, name, city, cost");
  }

  @Test
  void aMalformedEscapeIsNeverDropped() throws IOException {
    assertThat(site.raw("/api/products?filters%5Bcity%5D=100%")).contains(" 400 ", "filters[city]");
    assertThat(site.post("/api/products", "filters[city]=S%E3o").blamed())
        .containsExactly("filters[city]");
    assertThat(site.post("/api/products", "size=1&filters[city]=100%", "Parse-First", "1").status())
        .isEqualTo(400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Parse-First", "Leave-Unparsed"})
  void aFormIsReadInOrderAsUtf8WhoeverParsedIt(String header) {
    String form = "sorts[name]=desc&filters[city]=S%C3%A3o&sorts[cost]=asc&filters[id]=<7";

    assertThat(ids(site.post("/api/products?filters[id]=8", form, header, "1")))
        .containsExactly("8", "6", "4", "2");
  }

  @Test
  void aBodyHasALimitAndOneType() {
    String atLimit = "size=1&x=" + "x".repeat(1_991);
    HttpRequest.Builder chunked =
        site.request("/api/products")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream((atLimit + "x").getBytes(UTF_8))));

    assertThat(ids(site.post("/api/products", atLimit))).hasSize(1);
    assertThat(site.post("/api/products", atLimit + "x").status()).isEqualTo(413);
    assertThat(site.send(chunked).status()).isEqualTo(413);
    assertThat(
            site.send("POST", "/api/products", "{}", "Content-Type", "application/json").status())
        .isEqualTo(415);
  }

  @Test
  void otherMethodsAreToldWhichAreAllowed() {
    Site.Reply reply = site.send("DELETE", "/api/products", "");

    assertThat(reply.status()).isEqualTo(405);
    assertThat(reply.header("Allow")).isEqualTo("GET, HEAD, POST, OPTIONS");
    assertThat(site.send("OPTIONS", "/api/products", "").status()).isEqualTo(204);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "%s/listable",
        "%s?format=csv",
        "%s?size=x",
        "select2/%s",
        "select2/%s/city",
        "tablesorter/%s",
        "datatables/%s",
        "flop/%s",
        "db/%s.csv",
        "db/%s/id/1",
        "db/%s?schema",
        "%s?filter=id+gt+0"
      })
  void anAccessRuleComesFirstOnEveryRoute(String route) {
    assertThat(site.get("/api/" + route.formatted("mine")).status()).isEqualTo(401);
    assertThat(site.get("/api/" + route.formatted("audit"), "User", "ann").status()).isEqualTo(403);
  }

  @Test
  void anAccessRuleNarrowsRowsAndHidesFields() {
    Site.Reply reply = site.get("/api/mine", "User", "ann");

    assertThat(ids(reply)).containsExactly("1", "2");
    assertThat(reply.text()).doesNotContain("cost");
    assertThat(site.get("/api/mine?sorts[cost]=asc", "User", "ann").blamed())
        .containsExactly("sorts[cost]");
    assertThat(site.get("/api/mine?size=1", "User", "bob").json().get("count").asInt())
        .isEqualTo(68);
    assertThat(site.get("/api/audit?size=1", "User", "auditor").status()).isEqualTo(200);
  }

  @Test
  void squrllJoinsTheNativeParametersAndFlopHasItsOwnPath() {
    assertThat(
            ids(
                site.get(
                    "/api/products?filter=id+eq+4+or+cost+eq+1&filters[city]=paulo&sort=id.dsc&offset=6")))
        .containsExactly("6", "4");
    assertThat(
            site.post(
                    "/api/flop/products",
                    "filters[0][field]=id&filters[0][op]=<&filters[0][value]=4&page=2&page_size=2")
                .text())
        .isEqualTo(
            """
    {"data":[{"id":3,"name":"Item 100003","city":null,"cost":3,"tags":[]}],"meta":{"current_offset":2,\
    "current_page":2,"has_next_page":false,"has_previous_page":true,"next_offset":null,"next_page":null,\
    "page_size":2,"previous_offset":0,"previous_page":1,"total_count":3,"total_pages":2,\
    "start_cursor":null,"end_cursor":null}}\
    """);
  }
}
