package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.sprunje.servlet.shop.Site;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** Real validators hold our replies against our own schemas. */
class SlashDbSchemaTest extends BlogSite {
  private static String fetch(String path) {
    Site.Reply reply = site.get("/api/db/" + path, "User", "ann");
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.text();
  }

  private static boolean validates(String schema, String reply) throws IOException {
    if (schema.startsWith("{")) {
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(schema, InputFormat.JSON)
          .validate(reply, InputFormat.JSON)
          .isEmpty();
    }
    Validator validator;
    try {
      validator =
          SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
              .newSchema(new StreamSource(new StringReader(schema)))
              .newValidator();
    } catch (SAXException e) {
      throw new AssertionError(schema, e);
    }
    try {
      validator.validate(new StreamSource(new StringReader(reply)));
      return true;
    } catch (SAXException invalid) {
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "articles.%s?",
        "articles.%s?depth=1",
        "articles.%s?depth=3&cardinality=4",
        "articles.%s?depth=2&href=false",
        "articles/id/1001.%s?",
        "articles/id/1002.%s?depth=1",
        "articles/id/1001.%s?wantarray=true&cardinality=1",
        "articles/score.%s?cardinality=n",
        "articles/id/1002/body.%s?",
        "articles/name,body.%s?distinct",
        "products.%s?",
        "products/tags.%s?",
        "articles/comments.%s?depth=1&stream=true"
      })
  void aSchemaValidatesTheReplyToTheSameUrl(String url) throws IOException {
    for (String suffix : List.of("json", "xml")) {
      assertThat(validates(fetch(url.formatted(suffix) + "&schema"), fetch(url.formatted(suffix))))
          .as(suffix)
          .isTrue();
    }
  }

  @Test
  void soDoesThatOfATransposedReply() throws IOException {
    assertThat(
            validates(
                fetch("articles?transpose&depth=1&schema"), fetch("articles?transpose&depth=1")))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml"})
  void aSchemaRefusesAnotherShape(String suffix) throws IOException {
    String url = "articles." + suffix + "?";

    assertThat(validates(fetch(url + "schema&cardinality=3"), fetch(url))).isFalse();
    assertThat(validates(fetch(url + "schema"), fetch(url + "depth=1"))).isFalse();
    assertThat(validates(fetch(url + "schema"), fetch(url).replace("1002", "true"))).isFalse();
  }

  @Test
  void aCsvSchemaIsNamesAndTypes() {
    assertThat(fetch("products/id,name,tags.csv?schema"))
        .isEqualTo("\ufeffid,name,tags\r\ninteger,string,string[]\r\n");
    assertThat(fetch("products/id.csv?schema&headers=false")).isEqualTo("\ufeffinteger\r\n");
  }
}
