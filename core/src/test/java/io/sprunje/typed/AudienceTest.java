package io.sprunje.typed;

import static io.sprunje.harness.Audiences.PAGE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Option;
import io.sprunje.result.SprunjeResult;
import io.sprunje.write.ResultWriter;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a page, a browser or a spreadsheet gets that a program does not. */
class AudienceTest {
  private static final Sprunje<Coat> COATS =
      Sprunje.of(
          "coats",
          Coat.class,
          fields -> {
            fields.add("id");
            fields.add("price").listable();
            fields.add("colour").listable();
            fields.add("sizes").filterable().listable();
          });
  private static final Option NONE = new Option("", "");
  private static Schema schema;
  private static EntityManager manager;

  @Entity(name = "Coat")
  @Table(name = "coat")
  public static class Coat {
    @Id Long id;
    BigDecimal price;
    String colour;

    @ElementCollection
    @CollectionTable(name = "coat_size", joinColumns = @JoinColumn(name = "coat_id"))
    @Column(name = "fit")
    List<Integer> sizes;
  }

  @BeforeAll
  static void open() {
    schema = new Schema("audiences");
    schema.sql(
        "CREATE TABLE coat (id BIGINT PRIMARY KEY, price NUMERIC(6, 2), colour VARCHAR(9))",
        "INSERT INTO coat VALUES (1, 1.99, 'a;b'), (9007199254740991, NULL, ''), (9007199254740993, NULL, NULL)",
        "CREATE TABLE coat_size (coat_id BIGINT, fit INT, spare INT, PRIMARY KEY (coat_id, fit))",
        "INSERT INTO coat_size (coat_id, fit) VALUES (1, 1), (1, 3), (9007199254740991, 2)");
    manager = schema.open(schema.pool(), Map.of(), Coat.class).createEntityManager();
  }

  @AfterAll
  static void close() {
    manager.close();
    schema.close();
  }

  @Test
  void onAPageOneChildMustLieBetweenBothEnds() {
    SprunjeRequest range = SprunjeRequest.parse("filters[sizes][lte]=2&filters[sizes][gte]=2");

    assertThat(COATS.run(manager, range).rows()).hasSize(2);
    assertThat(COATS.run(manager, range.internal(PAGE)).rows()).hasSize(1);
  }

  @Test
  void aPagesFacetsCountTheRowsWithNoValue() {
    SprunjeRequest request = SprunjeRequest.parse("facets=price,colour,sizes");
    SprunjeResult page = COATS.run(manager, request.internal(PAGE));

    assertThat(page.facets().values())
        .map(facet -> facet.counts().get(NONE))
        .containsExactly(2L, 2L, 1L);
    assertThat(COATS.run(manager, request).facets().get("price").counts()).doesNotContainKey(NONE);
  }

  @Test
  void largeIntegersAreTextOnRequest() throws IOException {
    assertThat(written("fields=id&large_integers=text"))
        .contains("{\"id\":9007199254740991},{\"id\":\"9007199254740993\"}");
    assertThat(written("fields=id")).contains("{\"id\":9007199254740993}");
  }

  @Test
  void anExportFollowsALocaleOnRequest() throws IOException {
    String export = "format=csv&fields=price,colour";

    assertThat(written("format=csv&fields=id&export_locale=en")).endsWith("'9007199254740993\r\n");

    assertThat(written(export)).contains("1.99,a;b\r\n");
    assertThat(written(export + "&export_locale=de")).contains("1,99;\"a;b\"\r\n");
    assertThat(written(export + "&export_locale=de-CH")).contains("1.99;\"a;b\"\r\n");
  }

  private static String written(String query) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultWriter.write(COATS.run(manager, SprunjeRequest.parse(query)), out);
    return out.toString(UTF_8);
  }
}
