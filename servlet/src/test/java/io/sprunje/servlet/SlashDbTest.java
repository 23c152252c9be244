package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlashDbTest extends BlogSite {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          articles/name/Owls/id.json                                | [1001]
          articles/name/owls,Owl/id                                 | []
          articles/name/M*/score/0.5/id/                            | [1004]
          articles/name/* Inc./id                                   | [1002]
          articles/name/$$ Inc./id?wildcard=$$                      | [1002]
          articles/name/O_ls*/id                                    | []
          articles/body/*A__B*/id                                   | [1003]
          articles/body/=1+1/id                                     | [1004]
          articles/body/a;b/id                                      | []
          articles/body/<null>,=1+1/id                              | [1002,1004]
          articles/body/$null/id?nullStr=$null                      | [1002]
          articles/~body/=1+1,<b>*/id                               | [1001]
          articles/~body/<null>/id                                  | [1001,1003,1004]
          articles/id/1001,1002,1003/id                             | [1001,1002,1003]
          articles/id/1001$1002$1003/id?separator=$                 | [1001,1002,1003]
          articles/body/11, Place Bellecour/id?separator=$          | [1001]
          articles/id/1002..1003/id                                 | [1002,1003]
          articles/id/..1001,1004../id                              | [1001,1004]
          articles/createdAt/2021-02..2021-03/id                    | [1002,1003]
          articles/name/Owls/comments/stars/4../id                  | [2004,2005]
          comments/author/bob/article/name                          | ['Owls']
          articles/id?sort=name                                     | [1002,1004,1003,1001]
          articles/id?sort=-score,name                              | [1003,1004,1001,1002]
          articles/published.json?distinct                          | [false,true,null]
          articles/id?limit=2                                       | [1001,1002]
          articles/id?offset=2                                      | [1003,1004]
          articles/id?limit=2&offset=1&sort=-id                     | [1003,1002]
          articles/id?limit=0                                       | []
          articles/id/1001/name.json                                | 'Owls'
          articles/id/1002/body.json                                | null
          articles/id/1001/name.json?wantarray=true                 | ['Owls']
          articles/id/1001/name,score.json                          | {'name':'Owls','score':0.5}
          articles/id/1001/name,score.json?wantarray=true           | [{'name':'Owls','score':0.5}]
          articles/id/9.json?wantarray=true                         | []
          articles/score/0.5/id,name?transpose                      | {'id':[1001,1004],'name':['Owls','Mice']}
          articles/score/0.5/id,name?transpose=false&limit=1        | [{'id':1001,'name':'Owls'}]
          comments/id/2005?href=false                               | {'id':2005,'body':null,'author':'ann','stars':5}
          """)
  void aPathGives(String path, String expected) {
    assertThat(db(path)).isEqualTo(expected);
  }

  @Test
  void aRecordLinksToItselfAndToItsRelationsUntilDepthExpandsThem() {
    JsonNode flat = site.get("/api/db/articles/id/1001.json").json();
    JsonNode deep = site.get("/api/db/articles/id/1001.json?depth=2", "User", "ann").json();

    assertThat(flat.get("__href").asText()).isEqualTo("/shop/api/db/articles/id/1001.json");
    assertThat(site.get(flat.at("/comments/__href").asText().substring("/shop".length())).json())
        .hasSize(3);
    assertThat(deep.at("/comments/0/article/name").asText()).isEqualTo("Owls");
    assertThat(deep.at("/comments/0/article/comments").fieldNames())
        .toIterable()
        .containsExactly("__href");
    assertThat(deep.at("/product/name").asText()).isEqualTo(Shop.MARKUP);
  }

  @Test
  void aRelatedTablesAccessRuleHolds() {
    assertThat(site.get("/api/db/articles/id/1001?depth=1").json().get("product").fieldNames())
        .toIterable()
        .containsExactly("__href");
    assertThat(
            site.get("/api/db/articles/id/1001?depth=1", "User", "bob")
                .json()
                .get("product")
                .isNull())
        .isTrue();
    assertThat(db("articles/id/1001?depth=1", "User", "ann")).doesNotContain("cost");
    assertThat(site.get("/api/db/articles/product").status()).isEqualTo(401);
    assertThat(db("articles/product/id", "User", "bob")).isEqualTo("[]");
  }

  @Test
  void csvXmlAndHtmlKeepTextAsText() {
    assertThat(site.get("/api/db/articles/score/0.5/id,body.csv").text())
        .isEqualTo("\ufeffid,body\r\n1001,\"11, Place Bellecour\"\r\n1004,'=1+1\r\n");
    assertThat(db("articles/score/0.5/id,name.csv?transpose&headers=false"))
        .isEqualTo("\ufeff1001,1004\r\nOwls,Mice\r\n");
    assertThat(db("articles/id/1002,1003/id,body.xml"))
        .endsWith(
            "<SlashDB><articles><id>1002</id></articles><articles><id>1003</id><body>&lt;b&gt;A/B&lt;/b&gt; &amp; 'co'&#13;\n\ufffd🦉</body></articles></SlashDB>");
    assertThat(db("articles.html?depth=1"))
        .contains("&lt;b&gt;A/B", "<td>ann</td>", "href='/shop/api/db/articles/id/1003.html'")
        .doesNotContain("<b>");
  }

  @Test
  void aStreamIsChunked() {
    assertThat(site.get("/api/db/articles.json?stream=true").header("Transfer-Encoding"))
        .isEqualTo("chunked");
    assertThat(site.get("/api/db/articles.json").header("Content-Length")).isNotNull();
    assertThat(site.get("/api/db/all/id.json").json()).hasSize(Shop.PRODUCTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          articles/id/9                  | 404 | no such row
          articles/secret/x              | 400 | secret
          articles/secret                | 400 | secret
          articles/id/x                  | 400 | not a number
          articles/id/1*                 | 400 | not text
          articles/name.pdf              | 400 | name.pdf
          articles?depth=6               | 400 | depth
          articles.csv?depth=1           | 400 | depth
          articles.xml?transpose         | 400 | transpose
          all?transpose                  | 400 | transpose
          articles.html?schema           | 400 | schema
          articles?schema&cardinality=0  | 400 | cardinality
          articles/name?distinct&sort=id | 400 | sort
          articles?limit=10001           | 400 | limit
          articles?wildcard=,            | 400 | wildcard
          mine/../articles               | 400 | path
          articles/comments/article/comments/article/comments/article | 400 | levels of relations
          """)
  void anErrorHasItsCodeAndCause(String path, int status, String words) {
    JsonNode error = site.get("/api/db/" + path).json();

    assertThat(error.get("http_code").asInt()).isEqualTo(status);
    assertThat(error.get("description").asText()).contains(words);
  }

  @Test
  void postPutAndDeleteWrite() {
    Site.Reply created =
        send(
            "POST",
            "db/articles",
            "{'id': 7, 'name': 'New', 'createdAt': '2021-03-04T18:30:00'}",
            "User",
            "editor");
    assertThat(List.of(created.status(), created.header("Location")))
        .containsExactly(201, "/shop/api/db/articles/id/7.json");

    assertThat(
            send(
                    "PUT",
                    "db/articles/id/7.json",
                    "{'id': 7, 'score': 2, 'product': null}",
                    "User",
                    "editor")
                .status())
        .isEqualTo(204);
    assertThat(db("articles/id/7/name,score,createdAt"))
        .isEqualTo("{'name':'New','score':2.0,'createdAt':'2021-03-04T18:30:00'}");

    assertThat(site.send("DELETE", "/api/db/articles/id/7", "", "User", "editor").status())
        .isEqualTo(204);
    assertThat(
            send(
                    "POST",
                    "db/articles?validate=false",
                    "[{'body': 'a'}, {'body': 'a'}]",
                    "User",
                    "editor")
                .json())
        .hasSize(2);
    assertThat(site.get("/api/db/articles/id").json()).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          POST   | articles                 | {'body': 'no name'}      | editor | 400
          POST   | articles?validate=false  | {'secret': 1}            | editor | 400
          POST   | articles                 | {'id': 1001, 'name': 'x'} | editor | 409
          POST   | articles                 | {'name': 'x'}            | ann    | 403
          POST   | articles                 | {'name': ['x']}          | editor | 400
          POST   | articles                 | {'name': 'x'} x          | editor | 400
          POST   | articles/id/1001         | {'name': 'x'}            | editor | 405
          POST   | products                 | {'name': 'x'}            | editor | 405
          PUT    | articles/name/Owls       | {'name': 'x'}            | editor | 405
          PUT    | articles/id/9            | {'name': 'x'}            | editor | 404
          PUT    | articles/id/1001         | {'id': 5}                | editor | 400
          PUT    | articles/id/1002         | {'product': 1}           | editor | 404
          DELETE | articles                 | ``                       | editor | 405
          DELETE | articles/id/1001         | ``                       | editor | 409
          """)
  void aRefusedWriteChangesNothing(
      String method, String path, String body, String user, int status) {
    String before = db("articles");

    Site.Reply reply = send(method, "db/" + path, body, "User", user);

    assertThat(reply.status()).as(reply.text()).isEqualTo(status);
    assertThat(reply.header("Allow") != null).isEqualTo(status == 405);
    assertThat(db("articles")).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "Sec-Fetch-Site,cross-site,403",
    "Sec-Fetch-Site,same-site,403",
    "Sec-Fetch-Site,same-origin,204",
    "Origin,https://elsewhere.invalid,403",
    "Origin,null,403",
    "Origin,OWN,204"
  })
  void onlyThePagesOwnOriginMayWrite(String header, String value, int status) {
    String own = "http://" + site.request("/").build().uri().getAuthority();

    assertThat(
            send(
                    "PUT",
                    "db/articles/id/1001",
                    "{}",
                    "User",
                    "editor",
                    header,
                    value.replace("OWN", own))
                .status())
        .isEqualTo(status);
  }
}
