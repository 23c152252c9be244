package io.sprunje;

import static io.sprunje.aviary.Aviary.FACTORY;
import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.column;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.OwlSprunje;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.request.Condition;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.Settings;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Option;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.Total;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScopeTest {
  private static final Sprunje<Owl> ADAS =
      new OwlSprunje() {
        @Override
        protected void baseQuery(SprunjeQuery<Owl> q) {
          q.where(q.builder().isFalse(q.path("retired")));
        }
      }.extendQuery(q -> q.where(q.equal("keeper.name", "Ada")));

  private static final List<Object> IN_SCOPE =
      owls(owl -> !owl.retired && "Ada".equals(Oracle.keeper(owl)));

  @Test
  void aScopeBoundsEverythingThatIsRead() {
    SprunjeResult result = run(ADAS, "facets=keeper", "totals=true", "filters[keeper]=ada||ben");
    Option ada = new Option("Ada", "Ada");

    assertThat(ids(result)).isEqualTo(IN_SCOPE);
    assertThat(result.count()).hasValue(IN_SCOPE.size());
    assertThat(result.listable().get("keeper").items()).containsExactly(ada);
    assertThat(result.facets().get("keeper").counts())
        .isEqualTo(Map.of(ada, (long) IN_SCOPE.size()));
    assertThat(result.totals().get("sighted").get(Total.SUM))
        .hasToString(
            "" + FLOCK.sightings.stream().filter(s -> IN_SCOPE.contains(s.owl.id)).count());
    assertThat(ids(run(ADAS, "format=csv"))).isEqualTo(IN_SCOPE);
    assertThat(with(m -> ADAS.options(m, OptionRequest.ofRows(), Settings.defaults())).items())
        .hasSameSizeAs(IN_SCOPE);
  }

  @Test
  void noOrEscapesIt() {
    Condition everything =
        Condition.or(Condition.eq("retired", true), Condition.eq("retired", false));

    assertThat(ids(run(ADAS, SprunjeRequest.create().where(everything)))).isEqualTo(IN_SCOPE);
  }

  @Test
  void anExtensionAddsFieldsToACopyOnly() {
    Sprunje<Owl> more =
        OWLS.extendQuery(q -> q.where(q.equal("id", 1)), f -> f.add("height", "nest.height"));

    assertThat(column(run(more, "fields=height"), "height"))
        .containsExactly(FLOCK.owls.get(0).nest.height);
    assertThat(run(OWLS, "size=1").count()).hasValue(240);
    assertThat(OWLS.schema(FACTORY).field("height")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sorts[%s]=asc",
        "filters[%s]=a",
        "filters[%s][empty]=true",
        "fields=%s",
        "facets=%s"
      })
  void aHiddenFieldIsAsUnknownAsAnUndeclaredOrMadeUpOne(String parameter) {
    Sprunje<Owl> table = OWLS.without("keeper");

    List<String> answers =
        Stream.of("keeper", "soldAt", "colour")
            .map(
                name ->
                    problems(() -> run(table, parameter.formatted(name)))
                        .toString()
                        .replace(name, "?"))
            .toList();

    assertThat(answers).containsOnly(answers.get(0));
  }

  @Test
  void aHiddenFieldIsNotShownSearchedListedOrSortedByDefault() {
    Sprunje<Owl> table =
        OWLS.extendQuery(q -> {}, f -> f.defaultSort(SortKey.asc("keeper")))
            .without("keeper", "weight");

    SprunjeResult result = run(table, "size=3", "totals=true");

    assertThat(ids(result)).containsExactly(1L, 2L, 3L);
    assertThat(result.rows().get(0).asMap()).doesNotContainKeys("keeper", "weight");
    assertThat(result.listable()).doesNotContainKey("keeper");
    assertThat(result.totals()).doesNotContainKey("weight");
    assertThat(ids(run(table, "search=Ben"))).isEmpty();
  }
}
