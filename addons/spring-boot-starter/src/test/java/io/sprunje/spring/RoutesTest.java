package io.sprunje.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.sprunje.spring.aviary.AviaryTest;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesTest extends AviaryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "owls",
        "owls/listable",
        "owls?format=csv",
        "select2/owls",
        "select2/owls/name",
        "tablesorter/owls",
        "datatables/owls",
        "flop/owls",
        "db/owls",
        "db/owls.csv",
        "db/owls/id/1.json"
      })
  void everyProtocolAnswers(String path) throws Exception {
    HttpResponse<String> reply = fetch("/api/" + path);

    assertThat(reply.statusCode()).isEqualTo(200);
    assertThat(reply.body()).contains("Hedwig");
  }

  @Test
  void routesThatNameNoTableAnswerToo() throws Exception {
    assertThat(fetch("/api/openapi").body()).contains("\"/owls\"").doesNotContain("by_rule");
    assertThat(fetch("/api/skeem/fetch").headers().firstValue("Allow")).contains("POST, OPTIONS");
  }

  @Test
  void aPostedFormIsRead() throws Exception {
    HttpRequest.Builder post =
        request("/api/owls")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString("search=pip"));

    assertThat(send(post).body()).contains("Pip").contains("\"count_filtered\":1,");
  }

  @Test
  void aTableWithNoRuleIsNotServed() throws Exception {
    assertThat(fetch("/api/no_rule").statusCode()).isEqualTo(404);
    assertThat(fetch("/pages/no_rule").statusCode()).isEqualTo(500);
  }

  @Test
  void theApplicationsFiltersAndInterceptorsComeFirst() throws Exception {
    assertThat(fetch("/api/guarded?format=csv").statusCode()).isEqualTo(402);
    assertThat(fetch("/api/flop/guarded").statusCode()).isEqualTo(403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/db/owls/../../guarded",
        "/api/db/owls/%2e%2e/%2e%2e/guarded",
        "/api//guarded",
        "/api/guarded;a=b"
      })
  void anotherSpellingOfAPathDoesNotPassItsInterceptor(String path) throws Exception {
    HttpResponse<String> reply = fetch(path);

    assertThat(reply.statusCode()).isBetween(400, 404);
    assertThat(reply.body()).doesNotContain("Hedwig");
  }

  @Test
  void theApplicationsCorsRulesApply() throws Exception {
    HttpRequest.Builder preflight =
        request("/api/owls")
            .header("Origin", "https://friend.example")
            .header("Access-Control-Request-Method", "POST")
            .method("OPTIONS", HttpRequest.BodyPublishers.noBody());

    assertThat(send(preflight).headers().firstValue("Access-Control-Allow-Origin"))
        .contains("https://friend.example");
    assertThat(send(request("/api/owls").header("Origin", "https://other.example")).statusCode())
        .isEqualTo(403);
  }

  @Test
  void limitsAndTheThemeFollowTheProperties() throws Exception {
    assertThat(fetch("/api/owls?size=51").body()).contains("\"status\":400").contains("50");
    assertThat(Jsoup.parse(fetch("/pages/owls").body()).select("table.table-hover tbody tr"))
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "/api/owls, native",
    "/api/flop/owls, flop",
    "/api/db/owls, slashdb",
    "/keepers/1/owls, controller",
    "/pages/owls, page"
  })
  void requestsAreTimedByTableAndProtocol(String path, String protocol) throws Exception {
    MeterRegistry registry = context.getBean(MeterRegistry.class);
    registry.clear();

    fetch(path);

    assertThat(registry.get("sprunje.requests").timers())
        .singleElement()
        .satisfies(
            timer -> {
              assertThat(timer.getId().getTag("table")).isEqualTo("owls");
              assertThat(timer.getId().getTag("protocol")).isEqualTo(protocol);
              assertThat(timer.getId().getTag("exception")).isEqualTo("none");
              assertThat(timer.count()).isPositive();
            });
  }
}
