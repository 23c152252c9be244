package io.sprunje;

import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.statements;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Aviary;
import io.sprunje.aviary.Feather;
import io.sprunje.aviary.Owl;
import io.sprunje.harness.Schema;
import io.sprunje.result.SprunjeResult;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The number and the shape of the statements. */
class StatementTest {
  static final Sprunje<Feather> FEATHERS =
      Sprunje.of(
          "feathers",
          Feather.class,
          fields -> {
            fields.add("id").sortable().filterable();
            fields.add("owl", "owl.name").sortable().filterable();
            fields.add("note", "owl.note");
            fields.add("habitats", "owl.habitats.name");
          });

  @ParameterizedTest
  @ValueSource(ints = {10, 1_000, 10_000})
  @Tag("not-on-ignite")
  void aPageCostsTheSameAtAnySize(int size) {
    // The page, the to-many field, and two counts.
    assertThat(
            statements(
                () ->
                    assertThat(run(FEATHERS, "size=" + size, "filters[id]=>5").rows())
                        .hasSize(size)))
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "size=5,x=,2",
    "size=5,count=false,1",
    "size=5,filters[id]=<3,2",
    "size=7000,page=1,1",
    "size=5,page=9999,1",
    "size=5,page=20,3",
    "size=500,page=20,3"
  })
  void aCountIsMadeOnlyWhenNothingElseGivesIt(String size, String other, int expected) {
    assertThat(statements(() -> run(FEATHERS, "fields=id", size, other))).hasSize(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strict", "loose"})
  void aSmallTableThatIsSearchedGivesBothCountsAtOnce(String match) {
    Sprunje<Owl> table =
        Sprunje.of("owls", Owl.class, fields -> fields.add("name").searchable())
            .extendQuery(q -> q.where(q.equal("retired", false)));
    List<Owl> inScope =
        Aviary.FLOCK.owls.stream().filter(owl -> Boolean.FALSE.equals(owl.retired)).toList();
    String[] asked = {"size=1", "search=bub", "text_match=" + match};
    SprunjeResult result = run(table, asked);

    assertThat(result.count()).hasValue(inScope.size());
    assertThat(result.countFiltered())
        .hasValue(
            inScope.stream()
                .filter(owl -> owl.name.toLowerCase(Locale.ROOT).contains("bub"))
                .count());
    // Only PostgreSQL says how large a table is.
    assertThat(statements(() -> run(table, asked))).hasSize(Schema.POSTGRESQL ? 2 : 3);
  }

  @Test
  void aRelationIsJoinedOnceAndOnlyWhereItIsNeeded() {
    List<String> sql =
        statements(
            () -> run(FEATHERS, "fields=owl,note", "sorts[owl]=asc", "filters[id]=>5", "size=5"));

    assertThat(sql.get(0)).containsOnlyOnce(" JOIN ").contains("LEFT ");
    assertThat(sql.subList(1, 3))
        .noneMatch(count -> count.contains("JOIN") || count.contains("ORDER"));
  }

  @Test
  @Tag("not-on-ignite")
  void aColumnWithNoNullsGetsNoNullOrder() {
    assertThat(statements(() -> run(OWLS, "fields=id", "sorts[name]=desc", "size=5")).get(0))
        .doesNotContain("NULL");
  }

  @Test
  void noValueOfAClientsIsWrittenIntoTheSql() {
    List<String> sql =
        statements(
            () ->
                run(
                    OWLS,
                    "size=5",
                    "facets=keeper,rank",
                    "totals=true",
                    "search=xyzzy",
                    "filters[called]=xyzzy",
                    "filters[note][not_in]=xyzzy",
                    "filters[note][not_in]=xyzzy'--",
                    "filters[name][gte]=xyzzy",
                    "filters[weight]=424242"));

    assertThat(sql)
        .isNotEmpty()
        .noneMatch(text -> text.contains("XYZZY") || text.contains("424242"));
  }
}
