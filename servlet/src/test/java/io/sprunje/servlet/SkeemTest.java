package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.servlet.shop.Site;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkeemTest extends BlogSite {
  private static Site.Reply fetch(String query, String... headers) {
    return send("POST", "skeem/fetch", "{'articles': " + query + "}", headers);
  }

  private static Site.Reply mutate(String changes) {
    return send("POST", "skeem/mutate", "{'articles': " + changes + "}", "User", "editor");
  }

  @Test
  void aFetchHasAScopeAttributesAndASort() {
    assertThat(
            text(
                fetch(
                    "{'filter': {'scope': 'published'}, 'attributes': ['name', 'body'], 'sort': {'attr': 'createdAt', 'dir': 'desc'}}")))
        .isEqualTo(
            "{'data':[{'id':1002,'name':'Bats Inc.','body':null},{'id':1001,'name':'Owls','body':'11, Place Bellecour'}],'error':null}");
  }

  @Test
  void attributesNestAndTakeAliases() {
    String attributes =
        """
        ['id', {'name': 'name', 'as': 'title'}, 'product',
         {'name': 'comments', 'attributes': ['author'], 'filter': {'scope': 'topRated'}},
         {'name': 'comments', 'as': 'worst', 'attributes': ['article'], 'sort': [{'by': 'author', 'direction': 'desc'}, {'by': 'stars'}]}]
        """;

    assertThat(
            text(
                fetch(
                    "{'attributes': "
                        + attributes
                        + ", 'pagination': {'perPage': 2, 'withCount': false}}",
                    "User",
                    "ann")))
        .isEqualTo(
            """
            {'data':[{'id':1001,'title':'Owls','product':{'id':1},'comments':[{'id':2005,'author':'ann'}],\
            'worst':[{'id':2001,'article':{'id':1001}},{'id':2004,'article':{'id':1001}},{'id':2005,'article':{'id':1001}}]},\
            {'id':1002,'title':'Bats Inc.','product':null,'comments':[],'worst':[]}],'error':null}\
            """);
  }

  @Test
  void pagesCountFromOneAndBringTheRecordCount() {
    assertThat(
            text(
                fetch(
                    "{'sort': {'by': 'name', 'direction': 'asc'}, 'pagination': {'page': 2, 'perPage': 3}}")))
        .isEqualTo("{'data':[{'id':1001}],'recordCount':4,'error':null}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'eq': [{'attr': 'published'}, {'value': true}]}                        | [1001, 1002]
          {'not': {'eq': [{'attr': 'published'}, {'value': true}]}}               | [1003, 1004]
          {'eq': [{'value': null}, {'attr': 'published'}]}                        | [1004]
          {'lt': [{'value': 1002}, {'attr': 'id'}]}                               | [1003, 1004]
          {'gte': [{'attr': 'score'}, {'value': 1e-7}], 'lte': [{'attr': 'id'}, {'value': 1003}]} | [1001, 1002]
          {'in': [{'attr': 'body'}, {'value': ['=1+1', null]}]}                   | [1002, 1004]
          {'in': [{'attr': 'body'}, {'value': []}]}                               | []
          {'or': [{'like': [{'attr': 'name'}, {'value': 'm_t%'}]}, {'and': [{'scope': 'published'}]}]} | [1001, 1002, 1003]
          {'anyIn': {'attribute': 'comments', 'query': {'filter': {'scope': 'topRated', 'eq': [{'attr': 'author'}, {'value': 'ann'}]}}}} | [1001]
          {'anyIn': {'attribute': 'comments', 'query': {'filter': {'scope': 'topRated', 'eq': [{'attr': 'author'}, {'value': 'bob'}]}}}} | []
          {'not': {'anyIn': {'attribute': 'comments'}}}                           | [1002, 1003, 1004]
          """)
  void aFilterFinds(String filter, String ids) {
    assertThat(fetch("{'filter': " + filter + "}").json().get("data").findValues("id"))
        .hasToString(ids);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'filtre': {}}                                                  | 400 | “filtre” is not known
          {'attributes': 'name'}                                          | 400 | articles.attributes: Expected an array
          {'attributes': ['secret']}                                      | 400 | articles.attributes: There is no output field “secret”
          {'attributes': ['name', {'name': 'body', 'as': 'name'}]}        | 400 | twice
          {'attributes': [{'name': 'comments', 'pagination': {}}]}        | 400 | pagination
          {'attributes': [{'name': 'comments', 'attributes': ['x']}]}     | 400 | articles.attributes.comments.attributes
          {'attributes': ['product']}                                     | 401 | Sign in
          {'filter': {'anyIn': {'attribute': 'product'}}}                 | 401 | Sign in
          {'filter': {'scope': 'draft'}}                                  | 400 | Use one of: published
          {'filter': {'eq': [{'attr': 'name'}, {'attr': 'body'}]}}        | 400 | Expected a pair
          {'filter': {'or': [{'gt': [{'attr': 'id'}, {'value': 'x'}]}]}}  | 400 | articles.filter.or[0].gt: id: “x” is not a number
          {'filter': {'eq': [{'attr': 'id'}, {'value': 1e999999999}]}}    | 400 | out of every range
          {'sort': {'by': 'name', 'direction': 'up'}}                     | 400 | articles.sort
          {'pagination': {'page': 0}}                                     | 400 | articles.pagination.page
          {}, 'comments': {}                                              | 400 | one key
          {'sort': 1, 'sort': 2}                                          | 400 | repeats a name
          """)
  void aFailureHasItsRealStatus(String query, int status, String words) {
    Site.Reply reply = fetch(query);

    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.json().get("data").isNull()).isTrue();
    assertThat(reply.json().at("/error/message").asText()).contains(words);
  }

  @Test
  void aFilterMayNestToItsLimitButNotPastIt() {
    IntFunction<Site.Reply> nested =
        depth -> fetch("{'filter': " + "{'not': ".repeat(depth) + "{}" + "}".repeat(depth) + "}");

    assertThat(
            List.of(
                nested.apply(32).status(),
                nested.apply(33).status(),
                nested.apply(50_000).status()))
        .containsExactly(200, 400, 400);
  }

  @Test
  void changesRunInOrderAndListTheirIds() {
    Site.Reply reply =
        mutate(
            "[{'create': {'name': 'A new article'}}, {'update': {'id': 1002, 'name': 'Renamed', 'comments': []}}, {'destroy': '1003'}]");

    List<String> ids = reply.json().get("data").findValuesAsText("id");
    assertThat(ids).hasSize(3).endsWith("1002", "1003");
    assertThat(db("articles/name?sort=name"))
        .isEqualTo("['A new article','Mice','Owls','Renamed']");
    assertThat(db("articles/id/" + ids.get(0) + "/name")).isEqualTo("'A new article'");
  }

  @Test
  void aNestedCreateIsAssociatedAndRemoveKeepsTheRecord() {
    text(
        mutate(
            "{'create': {'name': 'Fresh', 'comments': [{'create': {'body': 'a comment'}}, {'add': 2001}]}}"));
    text(
        mutate(
            "{'update': {'id': 1001, 'comments': [{'remove': 2004}, {'update': {'id': 2005, 'stars': 3}}], 'product': {'set': null}}}"));

    assertThat(db("articles/name/Fresh/comments/body?sort=body")).isEqualTo("['a comment',null]");
    assertThat(db("articles/id/1001/comments/stars")).isEqualTo("[3]");
    assertThat(db("comments/id/2004/stars")).isEqualTo("4");
    assertThat(db("articles/product/id", "User", "ann")).isEqualTo("[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'update': {'name': 'x'}}                               | bad_request
          {'create': {'name': 'x', 'body': []}}                   | bad_request
          {'create': {'name': 'x', 'comments': 5}}                | bad_request
          {'create': {'name': 'x'}, 'destroy': 1002}              | bad_request
          {'add': 1002}                                           | bad_request
          [{'create': {'name': 'x'}}, {'destroy': 9}]             | not_found
          [{'create': {'name': 'x'}}, {'destroy': 1001}]          | conflict
          """)
  void aRefusedMutationChangesNothing(String changes, String type) {
    assertThat(mutate(changes).json().at("/error/type").asText()).isEqualTo(type);
    assertThat(site.get("/api/db/articles").json()).hasSize(4);
  }

  @Test
  void theRequestItselfIsGuarded() {
    String body = "{\"articles\": {\"destroy\": 1002}}";

    assertThat(
            site.send(
                    "POST",
                    "/api/skeem/mutate",
                    body,
                    "Content-Type",
                    "text/plain",
                    "User",
                    "editor")
                .status())
        .isEqualTo(415);
    assertThat(send("POST", "skeem/mutate", body).status()).isEqualTo(401);
    assertThat(
            send("POST", "skeem/mutate", body, "User", "editor", "Sec-Fetch-Site", "cross-site")
                .status())
        .isEqualTo(403);
    assertThat(send("POST", "skeem/fetch", "{'owls': {}}").status()).isEqualTo(404);
    assertThat(site.get("/api/skeem/fetch").status()).isEqualTo(405);
  }

  @Test
  void aBodyMayHaveAMegabyteButNoMore() {
    IntFunction<Site.Reply> padded =
        bytes -> fetch("{}" + " ".repeat(bytes - "{'articles': {}}".length()));

    assertThat(List.of(padded.apply(1 << 20).status(), padded.apply((1 << 20) + 1).status()))
        .containsExactly(200, 413);
  }
}
