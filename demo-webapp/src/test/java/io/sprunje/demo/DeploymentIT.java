package io.sprunje.demo;

import static io.sprunje.demo.Container.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.demo.web.DemoPage;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same WAR in each container, with stock settings and a context path. */
class DeploymentIT {
  @ParameterizedTest
  @ValueSource(strings = {"jetty12", "tomcat10", "tomcat11"})
  void theWarWorksUnchanged(String name) throws Exception {
    try (Container container =
        new Container(name, "-Duser.language=tr", "-Duser.timezone=America/Los_Angeles")) {
      assertThat(container.log()).doesNotContain("{0.0.0.0:");
      theApiAnswers(container);
      writesGoThrough(container);
      everyPageAndAssetIsServed(container);
    }
  }

  private static void theApiAnswers(Container container) {
    JsonNode page = json(container.get("/api/tracks?filters[name]=ISLAND&sorts[id]=desc&size=3"));
    assertThat(page.get("count").asInt()).isEqualTo(5_000);
    assertThat(page.get("rows").findValuesAsText("name"))
        .hasSize(3)
        .allMatch(title -> title.contains("Island"));

    HttpRequest.Builder form =
        container
            .request("/api/customers")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString("filters[city]=S%C3%A3o"));
    assertThat(json(container.send(form)).get("rows").findValuesAsText("city"))
        .containsOnly("São Paulo");

    assertThat(container.get("/api/tracks?format=csv").body().lines()).hasSize(5_001);
    assertThat(container.get("/api/invoices?format=xlsx").body()).startsWith("PK");
    assertThat(container.get("/api/customers").body()).doesNotContain("@example.com");
    assertThat(container.get("/api/owls").statusCode()).isEqualTo(404);
    assertThat(container.get("/api/my_customers").headers().firstValue("WWW-Authenticate"))
        .isPresent();
    assertThat(
            json(container.send(container.request("/api/my_customers", "rep4")))
                .get("count")
                .asInt())
        .isEqualTo(34);
  }

  private static void everyPageAndAssetIsServed(Container container) {
    Set<String> assets = new TreeSet<>();
    for (String path : DemoPage.mappings()) {
      HttpResponse<String> page =
          container.send(container.request(path.isEmpty() ? "/" : path, "rep3"));
      assertThat(page.statusCode()).as(path).isEqualTo(200);
      Document html = Jsoup.parse(page.body());
      assertThat(html.select("pre code").text()).contains("public final class");
      assets.addAll(html.select("script[src]").eachAttr("src"));
      assets.addAll(html.select("link[rel=stylesheet]").eachAttr("href"));
    }
    assertThat(assets)
        .allSatisfy(
            url ->
                assertThat(container.get(url.substring("/store".length())).statusCode())
                    .as(url)
                    .isEqualTo(200));
  }

  private static void writesGoThrough(Container container) {
    HttpRequest.Builder create =
        container
            .request("/api/db/playlists", "rep3")
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"São\"}"));

    assertThat(container.send(create).headers().firstValue("Location"))
        .hasValue("/store/api/db/playlists/id/17.json");
    assertThat(container.get("/api/db/playlists/name/S%C3%A3*/id.json").body()).isEqualTo("[17]");
  }
}
