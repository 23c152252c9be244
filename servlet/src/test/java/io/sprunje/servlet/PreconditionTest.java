package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.shop.Article;
import io.sprunje.servlet.shop.Site;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PreconditionTest extends BlogSite {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          PUT    | db/articles/id/1002 | {'name': 'x'}                   | *        | editor | 204
          PUT    | db/articles/id/1002 | {'name': 'x'}                   | "1"      | editor | 412
          PUT    | db/articles/id/1002 | {'name': 'x'}                   | W/"1", * | editor | 412
          PUT    | db/articles/id/1002 | {'name': 'x'}                   | "*"      | editor | 412
          PUT    | db/articles/id/1002 | {'name': 'x'}                   | "1"      | ann    | 403
          PUT    | db/articles/id/9    | {'name': 'x'}                   | *        | editor | 404
          PUT    | db/articles/id/9    | {'name': 'x'}                   | "1"      | editor | 404
          PUT    | db/products/id/1    | {'name': 'x'}                   | "1"      | editor | 405
          DELETE | db/articles/id/1002 | ``                              | *        | editor | 204
          DELETE | db/articles/id/1002 | ``                              | "1"      | editor | 412
          POST   | db/articles         | {'name': 'x'}                   | *        | editor | 201
          POST   | db/articles         | {'name': 'x'}                   | "1"      | editor | 412
          POST   | skeem/mutate        | {'articles': {'destroy': 1002}} | *        | editor | 200
          POST   | skeem/mutate        | {'articles': {'destroy': 9}}    | *        | editor | 404
          POST   | skeem/mutate        | {'articles': {'destroy': 1002}} | "1"      | editor | 412
          POST   | skeem/mutate        | {'articles': {'destroy': 1002}} | "1"      | ann    | 403
          """)
  void aWriteHappensOnlyIfItsPreconditionHolds(
      String method, String path, String body, String ifMatch, String user, int status) {
    String before = db("articles");

    Site.Reply reply = send(method, path, body, "User", user, "If-Match", ifMatch);

    assertThat(reply.status()).as(reply.text()).isEqualTo(status);
    assertThat(db("articles").equals(before)).isEqualTo(status >= 400);
  }

  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void aRowOutsideTheScopeOfWritesLooksLikeAMissingOne(Site.Container container) throws Exception {
    Sprunje<Article> drafts =
        Sprunje.of("drafts", Article.class, fields -> fields.add("id").filterable().writable());
    Access<Article> unpublished =
        (request, table) -> table.extendQuery(q -> q.where(q.equal("published", false)));
    try (Site own =
        Site.start(container, builder -> builder.table(drafts, Access.everyone(), unpublished))) {
      Site.Reply inScope = own.send("DELETE", "/api/db/drafts/id/1003", "", "If-Match", "\"1\"");
      Site.Reply outside = own.send("DELETE", "/api/db/drafts/id/1002", "", "If-Match", "\"1\"");
      Site.Reply missing = own.send("DELETE", "/api/db/drafts/id/9", "", "If-Match", "\"1\"");

      assertThat(inScope.status()).isEqualTo(412);
      assertThat(outside.status()).isEqualTo(404);
      assertThat(outside.text()).isEqualTo(missing.text());
    }
  }
}
