package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.aviary.Aviary;
import io.sprunje.harness.Schema;
import io.sprunje.request.BadRequestException;
import io.sprunje.result.Option;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PostgreSQL's own types, mapped as text. */
class PostgreSqlTypeTest {
  private Cells cells;

  @BeforeEach
  void open() {
    assumeTrue(Schema.POSTGRESQL, "These types are PostgreSQL's.");
    cells = new Cells();
    cells
        .schema()
        .sql(
            "CREATE TYPE mood AS ENUM ('sad', 'ok', 'happy')",
            "CREATE DOMAIN humour AS mood",
            "CREATE DOMAIN code AS varchar(9) CHECK (VALUE <> '')",
            "CREATE DOMAIN document AS json",
            "CREATE TYPE pair AS (n int, t text)");
  }

  @AfterEach
  void close() {
    if (cells != null) {
      cells.close();
    }
  }

  /** The values are in ascending order, and the part is in the second alone. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mood      | sad         | ok               | happy            | K
          humour    | sad         | ok               | happy            | K
          mood[]    | {sad}       | {ok,sad}         | {happy}          | ok
          code      | a           | b                | c                | B
          int[]     | {9}         | {10,2}           | {11}             | 0,2
          text[]    | {a}         | {"b c",NULL}     | {d}              | B C
          json      | {"a":  1}   | {"b": [2]}       | {"c": 3}         | [2]
          jsonb     | {"a": 1}    | {"b": [2]}       | {"c": 3}         | [2]
          document  | {"a": 1}    | {"b": [2]}       | {"c": 3}         | [2]
          json[]    | {1}         | {2}              | {3}              | 2
          tsvector  | 'a':1       | 'b':2            | 'c':3            | B
          inet      | 10.0.0.9    | 10.0.0.10        | 10.0.0.11        | .10
          cidr      | 9.0.0.0/8   | 10.1.0.0/16      | 11.0.0.0/8       | 1.0.0/16
          interval  | 02:00:00    | 9 days           | 10 days          | 9 d
          money     | $9.00       | $1,000.50        | $2,000.00        | .50
          int4range | [9,10)      | [10,12)          | [11,13)          | 12
          point     | (1,2)       | (3,4)            | (5,6)            | 3,4
          pair      | (9,a)       | (10,b)           | (11,c)           | B
          bit(2)    | 00          | 01               | 10               | 01
          xml       | <a/>        | <b/>             | <c/>             | B
          """)
  void itShowsSortsFiltersAndLists(
      String type, String low, String middle, String high, String part) {
    cells.fill(
        "text",
        type,
        Stream.of(high, low, null, middle, low)
            .map(value -> value == null ? "NULL" : "$v$" + value + "$v$")
            .toList());

    // From its sixth run on, the driver has a statement's values sent in their binary form.
    for (int run = 0; run < 3; run++) {
      assertThat(cells.shown()).containsExactly(high, low, "", middle, low);
    }
    assertThat(cells.sorted()).containsExactly(2, 5, 4, 1, 3);
    assertThat(cells.listed()).containsExactly(low, middle, high);
    assertThat(cells.run("facets=v").facets().get("v").counts().values())
        .containsExactly(2L, 1L, 1L);
    assertThat(
            Aviary.column(
                cells.run(Aviary.request("fields=v", "sorts[v]=asc").withDistinct(true)), "v"))
        .containsExactly(low, middle, high, null);
    assertThat(cells.ids("filters[v]=" + part)).containsExactly(4);
    assertThat(cells.ids("filters[v]=" + part, "text_match=loose")).containsExactly(4);
    assertThat(cells.ids("filters[v][eq]=" + middle)).containsExactly(4);
    assertThat(cells.ids("filters[v][not_in]=" + low, "filters[v][not_in]=" + high))
        .containsExactly(3, 4);
    assertThat(cells.ids("filters[v][gte]=" + middle)).containsExactly(1, 4);
    assertThat(cells.ids("filters[v][empty]=true")).containsExactly(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mood", "humour", "int[]", "interval", "money", "inet", "pair", "tsquery"})
  void textThatIsNoneOfItsValuesIsTheClientsMistake(String type) {
    cells.fill("text", type, List.of("NULL"));

    assertThatThrownBy(() -> cells.ids("filters[v][gt]=no such"))
        .isInstanceOf(BadRequestException.class)
        .hasMessageStartingWith("filters[v][gt]: ");
  }

  @Test
  void aCollationThatIgnoresCaseChangesOnlyTheOrder() {
    cells
        .schema()
        .sql(
            "CREATE COLLATION any_case (provider = icu, locale = 'und-u-ks-level2', deterministic = false)");
    cells.fill(
        "text", "text COLLATE any_case", List.of("'Oak'", "'oak'", "'ash'", "'oak'", "'Élm'"));

    assertThat(cells.sorted()).containsExactly(3, 5, 1, 2, 4);
    assertThat(cells.listed()).containsExactlyInAnyOrder("ash", "Élm", "Oak", "oak");
    assertThat(cells.run("facets=v").facets().get("v").counts())
        .containsEntry(new Option("oak", "oak"), 2L)
        .hasSize(4);
    assertThat(cells.ids("filters[v][eq]=Oak")).containsExactly(1);
    assertThat(cells.ids("filters[v]=OA")).containsExactly(1, 2, 4);
    assertThat(cells.ids("filters[v]=el", "text_match=loose")).containsExactly(5);
  }
}
