package io.sprunje.servlet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.Sprunje;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.shop.Article;
import io.sprunje.servlet.shop.Blog;
import io.sprunje.servlet.shop.Site;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A small request cannot cost much, in any protocol, and an ordinary one is not in the way. */
class CostTest {
  private static final String LONG_NAME = "n".repeat(250);
  private static final String HUGE = "x".repeat(5_000);
  private static Site site;

  @BeforeAll
  static void start() throws Exception {
    Sprunje<Article> wide =
        Sprunje.of(
            "wide",
            Article.class,
            fields -> {
              fields.add("id").filterable();
              fields.add(LONG_NAME, "name").sortable().filterable();
              IntStream.range(0, 600).forEach(i -> fields.add("f" + i, "name"));
              fields.relation("comments");
            });
    Sprunje<Article> web =
        Sprunje.of(
            "web",
            Article.class,
            fields -> {
              fields.add("id").filterable();
              IntStream.range(0, 40)
                  .forEach(i -> fields.relation("r" + i, "comments.article", "web"));
            });
    site =
        Site.start(
            Site.Container.JETTY,
            builder -> {
              Blog.register(builder);
              builder.table(wide, Access.everyone()).table(web, Access.everyone());
            });
    Blog.reset();
  }

  @AfterAll
  static void stop() throws Exception {
    site.close();
  }

  /** The text so many times, with its number in place of each {@code #}. */
  private static String times(int count, String text, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", "" + i))
        .collect(joining(separator));
  }

  /** Posts JSON or a form, as the body looks, and gets if there is none. */
  private static Site.Reply ask(String path, String body) {
    if (body.startsWith("{") || body.startsWith("[")) {
      return site.send(
          "POST",
          "/api/" + path,
          body.replace('\'', '"'),
          "Content-Type",
          "application/json",
          "User",
          "editor");
    }
    return body.isEmpty() ? site.get("/api/" + path) : site.post("/api/" + path, body);
  }

  private static Arguments fetch(String query, String words) {
    return Arguments.of("skeem/fetch", words, "{'articles': {" + query + "}}");
  }

  private static Arguments of(String path, String body, String words) {
    return Arguments.of(path, words, body);
  }

  static Stream<Arguments> costlyBodies() {
    String list = "{'in': [{'attr': 'id'}, {'value': [" + times(1_000, "#", ",") + "]}]}";
    return Stream.of(
        fetch("'attributes': [{'name': 'name', 'as': '" + "a".repeat(201) + "'}]", "limit is 200."),
        fetch("'attributes': [{'name': 'comments', 'as': '" + HUGE + "'}]", "limit is 200."),
        fetch(
            "'attributes': [" + times(501, "{'name': 'name', 'as': 'a#'}", ",") + "]",
            "limit is 500."),
        fetch(
            "'attributes': ["
                + times(
                    60,
                    "{'name': 'comments', 'as': 'c#', 'attributes': ["
                        + times(9, "'body'", ",")
                        + "]}",
                    ",")
                + "]",
            "limit is 500."),
        fetch("'filter': {'and': [" + times(1_000, "{'and': []}", ",") + "]}", "limit is 1000."),
        fetch("'filter': {'or': [" + times(1_000, "{}", ",") + "]}", "limit is 1000."),
        fetch("'filter': {'or': [" + times(31, list, ",") + "]}", "limit is 30000."),
        fetch("'filter': {'or': [" + times(300_000, "{}", ",") + "]}", "body: There are too many"),
        fetch("'sort': [" + times(11, "{'by': 'id'}", ",") + "]", "limit is 10."),
        of(
            "skeem/mutate",
            "{'articles': {'create': {" + times(5_000, "'r#': {'add': 1}", ",") + "}}}",
            "too many changes"),
        of(
            "skeem/mutate",
            "{'articles': " + "{'create': {'r': ".repeat(7) + "{'add': 1}" + "}}".repeat(7) + "}",
            "levels of relations"),
        of(
            "skeem/mutate",
            "{'articles': {'create': {'name': 'a', '" + HUGE + "': {'add': 1}}}}",
            "no relation"),
        of("db/articles", "[" + times(1_001, "{}", ",") + "]", "too many changes"),
        of(
            "skeem/mutate",
            "{'articles': {'destroy': '" + "9".repeat(5_000) + "'}}",
            "limit is 1000."),
        of("db/articles", "{'name': 'a', 'score': '" + "9".repeat(5_000) + "'}", "limit is 1000."));
  }

  static Stream<Arguments> costlyParameters() {
    return Stream.of(
        of("articles", "facets=" + times(1_001, "id", ","), "limit is 1000."),
        of("db/web?depth=5", "", "depth: There are too many"),
        of("db/web?depth=5&schema", "", "depth: There are too many"),
        of("db/articles/name/" + times(101, "*", ","), "", "limit is 100."),
        of("db/articles/" + times(501, "id", ","), "", "limit is 500."),
        of("tablesorter/articles", "fields=" + times(501, "name", ","), "limit is 500."),
        of("tablesorter/articles", times(5_000, "col[0]=1", "&"), "limit is 10."),
        of("tablesorter/articles", times(50_000, "fcol[1]=a", "&"), "limit is 1000."),
        of("tablesorter/wide", "fields=" + times(1_300, "f1", ","), "too many columns"),
        of("datatables/articles", times(501, "columns[#][data]=name", "&"), "limit is 500."),
        of(
            "datatables/articles",
            "columns[0][data]=" + HUGE + "&order[0][column]=0",
            "limit is 200."),
        of(
            "datatables/articles",
            "columns[0][data]=id&" + times(9_000, "order[#][column]=0", "&"),
            "limit is 10."),
        of(
            "flop/articles",
            "filters[0][field]=name&filters[0][op]=like_or&filters[0][value]="
                + "a+".repeat(400_000),
            "limit is 1000."),
        of(
            "flop/articles",
            times(50, "filters[#][field]=f#&filters[#][value]=1", "&"),
            "There are 30 more mistakes."),
        of("articles", "sort=" + times(300_000, "id", ","), "limit is 10."),
        of("articles", "fields=" + times(501, "id", ","), "limit is 500."),
        of("articles", "a&".repeat(400_000), "body: There are too many"),
        of(
            "articles",
            times(100, "filters[#" + HUGE + "]=" + HUGE, "&"),
            "There are 80 more mistakes."));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource({"costlyBodies", "costlyParameters"})
  void aCostlyRequestGetsAShortRefusal(String path, String words, String body) {
    Site.Reply reply = ask(path, body);

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.text()).hasSizeLessThan(15_000).contains(words).doesNotContain("x".repeat(81));
  }

  static Stream<Arguments> ordinary() {
    String test = "{'not': {'and': [{'or': [{'eq': [{'attr': 'id'}, {'value': #}]}]}]}}";
    return Stream.of(
        fetch("'attributes': ['name'], 'filter': {'and': [" + times(100, test, ",") + "]}", "Owls"),
        fetch(
            "'attributes': ['name'], 'filter': {'and': [" + times(999, "{'and': []}", ",") + "]}",
            "Owls"),
        fetch("'attributes': [" + times(500, "{'name': 'name', 'as': 'a#'}", ",") + "]", "a499"),
        of("skeem/fetch", "{'wide': {'attributes': ['" + LONG_NAME + "']}}", "Owls"),
        of("wide", "", "f599"),
        of("wide?format=csv&filters[" + LONG_NAME + "]=owl", "", "f599"),
        of("db/wide?depth=1", "", "ann"),
        of("db/web?depth=1", "", "r39"),
        of("tablesorter/wide", "", "Owls"),
        of("tablesorter/articles", "fields=" + times(500, "name", ","), "Owls"),
        of(
            "datatables/wide",
            times(600, "columns[#][data]=f#&columns[#][search][value]=", "&")
                + "&columns[600][data]="
                + LONG_NAME
                + "&order[0][column]=600",
            "Owls"),
        of(
            "flop/articles",
            times(100, "filters[#][field]=id&filters[#][op]=!%3D&filters[#][value]=#", "&"),
            "Owls"),
        of("articles", "filter=" + times(100, "(((((id+neq+#)))))", "+and+"), "Owls"));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("ordinary")
  void aLargeRequestWithinTheLimitsIsAnswered(String path, String words, String body) {
    Site.Reply reply = ask(path, body);

    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    assertThat(reply.text()).contains(words);
  }

  @Test
  void anErrorListsTwentyMistakesAndCountsTheRest() {
    Site.Reply reply = ask("articles", times(5_000, "filters[f#]=1", "&"));
    JsonNode error = reply.json();

    assertThat(reply.blamed()).hasSize(20).startsWith("filters[f0]").endsWith("filters[f19]");
    assertThat(error.get("more_errors").asInt()).isEqualTo(4_980);
    assertThat(error.get("detail").asText()).endsWith(". There are 4980 more mistakes.");
  }
}
