package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.shop.Blog;
import io.sprunje.servlet.shop.Coupon;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What containers read differently in a path, with a context path that needs escapes. */
class SlashDbPathTest {
  private static final String CONTEXT = "/caf%C3%A9%20%E5%BA%97";
  private static final List<String> CODES =
      List.of(
          "a/b",
          "a__b",
          "a_/b",
          "a__-slash1_/",
          "a,b__*",
          "a;jsessionid=1",
          "50%",
          "a\\b",
          "%2F/,*__!41",
          "a\nb",
          ".",
          "..",
          "");
  private static final Map<Site.Container, Site> SITES = new EnumMap<>(Site.Container.class);

  private static SprunjeFilter filter(String database) {
    SprunjeFilter.Builder builder = SprunjeFilter.builder(Shop.FACTORY);
    new Shop().configure(builder);
    Blog.register(builder);
    return builder
        .table(
            Sprunje.of("coupons", Coupon.class, fields -> fields.add("code").filterable()),
            Access.everyone())
        .enable(Protocol.slashDb(database))
        .build();
  }

  @BeforeAll
  static void start() throws Exception {
    for (Site.Container container : Site.Container.values()) {
      SITES.put(
          container,
          Site.deploy(
              container,
              "/café 店",
              context ->
                  context
                      .addFilter("sprunje", filter("store"))
                      .addMappingForUrlPatterns(null, true, "/api/*")));
    }
    Blog.reset();
    Shop.FACTORY.runInTransaction(
        manager ->
            CODES.forEach(
                code -> {
                  Coupon coupon = new Coupon();
                  coupon.code = code;
                  manager.persist(coupon);
                }));
  }

  @AfterAll
  static void stop() throws Exception {
    for (Site site : SITES.values()) {
      site.close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          articles/name/Owls/id                         | 200 | [1001]
          store/articles/name/Owls/id                   | 200 | [1001]
          store/articles.csv                            | 200 | Owls
          articles/id/1001;jsessionid=A1.node0          | 200 | "name":"Owls"
          articles/name/Owls;jsessionid=A1/id           | 200 | [1001]
          articles.csv;jsessionid=A1?headers=false      | 200 | 1001,Owls
          store;jsessionid=A1/articles/name/Owls/id     | 200 | [1001]
          articles/name/Owls;x=1/id                     | 200 | []
          articles/body/*A~B*/id?placeholder=~          | 200 | [1003]
          articles/body/*A__B*/id?placeholder=~         | 200 | []
          articles/body/*A~2fB*/id?escape=~             | 200 | [1003]
          articles?placeholder=*                        | 400 | placeholder
          store/mine                                    | 401 | http_code
          store/mine/../articles                        | 400 | path
          store/../articles                             | 400 | path
          store                                         | 404 | down the chain
          other/articles                                | 404 | down the chain
          """)
  void aPathGives(String path, int status, String words) {
    assertThat(SITES.values())
        .allSatisfy(
            site -> {
              Site.Reply reply = site.get("/api/db/" + path);

              assertThat(reply.status()).as(reply.text()).isEqualTo(status);
              assertThat(reply.text()).contains(words);
            });
  }

  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void linksAreEscapedAndKeepTheDatabaseButNotTheSession(Site.Container container) {
    Site site = SITES.get(container);
    Site.Reply created =
        site.send(
            "POST",
            "/api/db/store/comments",
            "{}",
            "Content-Type",
            "application/json",
            "User",
            "ann");

    assertThat(site.get(";jsessionid=A1/api/db/articles/id/1001").json().get("__href").asText())
        .isEqualTo(CONTEXT + "/api/db/articles/id/1001.json");
    assertThat(site.get("/api/db/store/articles/id/1001").json().at("/comments/__href").asText())
        .isEqualTo(CONTEXT + "/api/db/store/articles/id/1001/comments.json");
    assertThat(created.header("Location")).startsWith(CONTEXT + "/api/db/store/comments/id/");
  }

  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void aLinkLeadsToItsRowWhateverMarksTheKeyHolds(Site.Container container) {
    Site site = SITES.get(container);
    JsonNode coupons = site.get("/api/db/coupons").json();

    assertThat(coupons)
        .hasSameSizeAs(CODES)
        .allSatisfy(
            coupon ->
                assertThat(
                        site.get(coupon.get("__href").asText().substring(CONTEXT.length())).json())
                    .isEqualTo(coupon));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          articles      | text/csv                                  | text/csv
          articles      | Text/CSV; charset=utf-8, */*;q=0          | text/csv
          articles      | application/xml, text/xml;q=0.5           | application/xml
          articles      | text/csv, application/xml                 | application/json
          articles      | text/html,application/xml;q=0.9,*/*;q=0.8 | application/json
          articles      | text/csv;q=0                              | application/json
          articles.json | text/csv                                  | application/json
          """)
  void withNoSuffixAcceptChoosesTheOnlyFormatThatItNames(String path, String accept, String type) {
    assertThat(SITES.values())
        .allSatisfy(
            site -> {
              Site.Reply reply = site.get("/api/db/" + path, "Accept", accept);

              assertThat(reply.header("Content-Type")).startsWith(type);
              assertThat(reply.header("Vary")).isEqualTo(path.endsWith(".json") ? null : "Accept");
            });
  }

  @Test
  void aDatabaseNeedsANameThatAPathCanCarry() {
    assertThatThrownBy(() -> Protocol.slashDb("a/b")).isInstanceOf(DeclarationException.class);
  }
}
