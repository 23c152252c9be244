package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.sprunje.servlet.shop.Site;
import io.swagger.v3.parser.OpenAPIV3Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiTest extends BlogSite {
  @Test
  void aRealParserFindsNoFault() {
    var parsed = new OpenAPIV3Parser().readContents(site.get("/api/openapi", "User", "ann").text());

    assertThat(parsed.getMessages()).isEmpty();
    assertThat(parsed.isOpenapi31()).isTrue();
    assertThat(parsed.getOpenAPI().getServers().get(0).getUrl()).isEqualTo("/shop/api");
  }

  @Test
  void itShowsOnlyWhatTheCallerMaySee() {
    JsonNode anonymous = site.get("/api/openapi").json().get("paths");
    JsonNode ann = site.get("/api/openapi", "User", "ann").json().get("paths");

    assertThat(anonymous.fieldNames())
        .toIterable()
        .contains("/products")
        .doesNotContain("/mine", "/audit");
    assertThat(ann.get("/mine").toString()).contains("filters[city][in]").doesNotContain("cost");
  }

  @Test
  void everyParameterThatItNamesIsTaken() {
    for (JsonNode parameter :
        site.get("/api/openapi").json().at("/paths/~1articles/get/parameters")) {
      Site.Reply reply = site.get("/api/articles?" + parameter.get("name").asText() + "=1");

      assertThat(reply.text())
          .as(parameter.toString())
          .doesNotContain("no filterable", "no sortable", "This field", "known operator");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "products?size=3&facets=city&totals=true",
        "all?size=1&count=false&fields=tags",
        "articles",
        "articles?size=x"
      })
  void repliesKeepToIt(String request) {
    JsonNode document = site.get("/api/openapi").json();
    Site.Reply reply = site.get("/api/" + request);
    String response =
        reply.status() == 200
            ? "200/content/application~1json"
            : "default/content/application~1problem+json";
    ObjectNode schema =
        (ObjectNode)
            document.at(
                "/paths/~1" + request.split("\\?")[0] + "/get/responses/" + response + "/schema");
    schema.set("components", document.get("components"));

    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema.toString(), InputFormat.JSON)
                .validate(reply.text(), InputFormat.JSON))
        .isEmpty();
  }
}
