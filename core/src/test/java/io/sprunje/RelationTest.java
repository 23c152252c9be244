package io.sprunje;

import static io.sprunje.aviary.Aviary.FACTORY;
import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.column;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.statements;
import static io.sprunje.aviary.Aviary.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.aviary.Feather;
import io.sprunje.aviary.Flock;
import io.sprunje.aviary.Habitat;
import io.sprunje.aviary.Keeper;
import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.Sighting;
import io.sprunje.request.Condition;
import io.sprunje.request.Limit;
import io.sprunje.request.Operator;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelationTest {
  private static final SprunjeRequest IDS = request("fields=id", "count=false");

  private static final Sprunje<Owl> OWLS =
      Sprunje.of(
          "owls",
          Owl.class,
          fields -> {
            fields.add("id").sortable().filterable();
            fields.add("name").sortable().filterable();
            fields.add("boss", "keeper.boss.name").sortable().filterable();
            fields.add("nicknames").filterable();
            fields.relation("keeper", "keeper", "keepers");
            fields.relation("sightings");
            fields.relation("habitats");
            fields.scope("tame", q -> q.equal("tame", true));
          });
  private static final Sprunje<Keeper> KEEPERS =
      Sprunje.of(
          "keepers",
          Keeper.class,
          fields -> {
            fields.add("name").sortable().filterable();
            fields.relation("owls");
            fields.relation("habitats", "owls.habitats", "habitats");
          });
  private static final Sprunje<Sighting> SIGHTINGS =
      Sprunje.of(
          "sightings",
          Sighting.class,
          fields -> {
            fields.add("site", "id.site").filterable();
            fields.add("minutes").sortable().filterable();
            fields.relation("owl", "owl", "owls");
          });
  private static final Sprunje<Habitat> HABITATS =
      Sprunje.of("habitats", Habitat.class, fields -> fields.add("name").sortable());
  private static final Sprunje<Feather> FEATHERS =
      Sprunje.of(
          "feathers",
          Feather.class,
          fields -> {
            fields.add("id");
            fields.relation("owl", "owl", "owls");
          });

  private static final RelatedTables ALL = RelatedTables.of(OWLS, KEEPERS, SIGHTINGS, HABITATS);

  /** The same, where the caller sees only working owls and not their names. */
  private static final RelatedTables NARROW =
      RelatedTables.of(
          OWLS.extendQuery(q -> q.where(q.equal("retired", false))).without("name", "habitats"),
          KEEPERS,
          SIGHTINGS,
          HABITATS);

  private static List<Object> values(List<Row> rows, String field) {
    return rows.stream().map(row -> row.get(field)).toList();
  }

  @Test
  void relatedRowsHaveTheirOwnFilterOrderAndRelations() {
    SprunjeRequest longest = request("filters[minutes]=>5", "sorts[minutes]=desc");
    SprunjeRequest owls =
        request("filters[nicknames]=o", "sorts[boss]=asc", "sorts[id]=desc")
            .include("long", "sightings", longest);

    List<Row> keepers =
        run(
                KEEPERS.among(ALL),
                request("sorts[name]=asc")
                    .include("some", "owls", owls)
                    .include("all", "owls", IDS))
            .rows();

    for (int i = 0; i < keepers.size(); i++) {
      List<Owl> own = FLOCK.keepers.get(i).owls;
      assertThat(values(keepers.get(i).related("all"), "id"))
          .isEqualTo(own.stream().map(o -> o.id).toList());
      assertThat(values(keepers.get(i).related("some"), "id"))
          .isEqualTo(
              own.stream()
                  .filter(o -> Oracle.contains(o.nicknames, "o"))
                  .map(o -> o.id)
                  .sorted(Comparator.reverseOrder())
                  .toList());
      for (Row owl : keepers.get(i).related("some")) {
        Stream<Integer> minutes =
            FLOCK.owls.get(owl.get("id", Long.class).intValue() - 1).sightings.stream()
                .map(s -> s.minutes);
        assertThat(values(owl.related("long"), "minutes"))
            .isEqualTo(
                minutes.filter(m -> m != null && m > 5).sorted(Comparator.reverseOrder()).toList());
      }
    }
  }

  @Test
  void aToOneRelationHasOneRowOrNoneWhateverTheKeys() {
    List<Row> owls = run(OWLS.among(ALL), IDS.include("keeper", "keeper", request())).rows();
    List<Row> sightings =
        run(
                SIGHTINGS.among(ALL),
                request("filters[site]=moor", "size=9").include("owl", "owl", IDS))
            .rows();

    assertThat(owls.stream().map(owl -> values(owl.related("keeper"), "name")))
        .isEqualTo(FLOCK.owls.stream().map(o -> Oracle.values(o, "keeper")).toList());
    assertThat(sightings.stream().map(s -> s.related("owl").get(0).get("id")))
        .isEqualTo(
            FLOCK.sightings.stream()
                .filter(s -> s.id.site.equals("moor"))
                .limit(9)
                .map(s -> s.owl.id)
                .toList());
  }

  @Test
  void aRowThatIsReachedTwiceComesOnce() {
    Row ada =
        run(
                KEEPERS.among(ALL),
                request("filters[name]=ada").include("places", "habitats", request()))
            .rows()
            .get(0);

    assertThat(values(ada.related("places"), "name")).isEqualTo(Flock.HABITATS);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 1_000})
  void statementsGrowWithTheLevelsAndNotTheRows(int parents) {
    SprunjeRequest three =
        IDS.withWindow(Window.page(0, parents))
            .include(
                "owl",
                "owl",
                IDS.include("keeper", "keeper", request().include("owls", "owls", IDS)));

    assertThat(
            statements(() -> assertThat(run(FEATHERS.among(ALL), three).rows()).hasSize(parents)))
        .hasSize(4);
  }

  @Test
  void aConditionHoldsForOneAndTheSameChild() {
    Condition both =
        Condition.related(
            "sightings", Condition.and(Condition.eq("site", "lake"), Condition.eq("minutes", 90)));
    Predicate<Owl> expected =
        owl ->
            owl.sightings.stream()
                .anyMatch(s -> s.id.site.equals("lake") && Objects.equals(s.minutes, 90));

    assertThat(ids(run(OWLS.among(ALL), IDS.where(both)))).isNotEmpty().isEqualTo(owls(expected));
    assertThat(ids(run(OWLS.among(ALL), IDS.where(Condition.not(both)))))
        .isEqualTo(owls(expected.negate()));
    assertThat(ids(run(OWLS.among(ALL), IDS.where(Condition.related("habitats", Condition.and())))))
        .isEqualTo(owls(o -> !o.habitats.isEmpty()));
    assertThat(ids(run(OWLS, IDS.where(Condition.not(Condition.scope("tame"))))))
        .isEqualTo(owls(o -> !Boolean.TRUE.equals(o.tame)));
  }

  @Test
  void aRelatedRowWithANullRelationOfItsOwnStillCounts() {
    Condition noBoss =
        Condition.related(
            "owls",
            Condition.or(Condition.compare("boss", Operator.NULL), Condition.eq("boss", "Ben")));

    assertThat(column(run(KEEPERS.among(ALL), request("sorts[name]=asc").where(noBoss)), "name"))
        .containsExactly("Ada", "Ben", "Di");
  }

  @Test
  void hopsGiveTheLastTablesRowsOnce() {
    Condition seenLong = Condition.reachedFrom("sightings", "owl", Condition.eq("minutes", 90));
    Condition keepers =
        Condition.reachedFrom(
            "owls",
            "keeper",
            Condition.and(
                seenLong, Condition.match("nicknames", "ace"), Condition.eq("boss", "Ada")));

    assertThat(ids(run(OWLS.among(ALL), IDS.where(seenLong))))
        .isEqualTo(owls(o -> Oracle.values(o, "minutes").contains(90)));
    assertThat(column(run(KEEPERS.among(ALL), request().where(keepers)), "name"))
        .containsExactly("Cy");
  }

  @Test
  void theRelatedTablesScopeHoldsWhetherLoadedFilteredOnOrHoppedThrough() {
    Condition retired = Condition.compare("id", Operator.IN, owls(owl -> owl.retired).toArray());

    List<Row> keepers = run(KEEPERS.among(NARROW), request().include("owls", "owls", IDS)).rows();

    assertThat(keepers.stream().flatMap(k -> values(k.related("owls"), "id").stream()))
        .containsExactlyInAnyOrderElementsOf(owls(o -> !o.retired && o.keeper != null));
    for (Condition probe :
        List.of(
            Condition.related("owls", retired), Condition.reachedFrom("owls", "keeper", retired))) {
      assertThat(run(KEEPERS.among(ALL), request().where(probe)).rows()).isNotEmpty();
      assertThat(run(KEEPERS.among(NARROW), request().where(probe)).rows()).isEmpty();
    }
  }

  @Test
  void theRelatedTablesWhitelistHoldsToo() {
    SprunjeRequest nosy =
        request()
            .where(Condition.related("owls", Condition.eq("name", "Iris")))
            .include(
                "owls",
                "owls",
                request("sorts[name]=asc", "fields=note").include("h", "habitats", request()));

    assertThat(problems(() -> run(KEEPERS.among(NARROW), nosy)))
        .hasSize(4)
        .extracting(Problem::cause)
        .containsOnly(Problem.Cause.UNKNOWN_FIELD);
  }

  @Test
  void aCycleEndsAtTheDepthLimit() {
    IntFunction<SprunjeRequest> cycle =
        depth -> {
          SprunjeRequest inner = request();
          for (int level = depth; level > 0; level--) {
            inner =
                request(level % 2 == 1 ? "filters[id]=<9" : "")
                    .include("next", level % 2 == 1 ? "keeper" : "owls", inner);
          }
          return inner;
        };

    assertThat(run(OWLS.among(ALL), cycle.apply(5)).rows()).hasSize(8);
    assertThat(problems(() -> run(OWLS.among(ALL), cycle.apply(6))))
        .extracting(Problem::choices)
        .containsExactly(List.of("5"));
  }

  @Test
  void theLimitOnRelatedRowsCountsEachTimeARowWouldAppear() {
    SprunjeRequest request =
        IDS.include("keeper", "keeper", request().include("owls", "owls", IDS));
    int total =
        FLOCK.keepers.stream()
            .mapToInt(keeper -> keeper.owls.size() * (1 + keeper.owls.size()))
            .sum();
    IntFunction<SprunjeResult> under =
        most ->
            with(
                m ->
                    OWLS.among(ALL)
                        .run(m, request, Settings.defaults().with(Limit.RELATED_ROWS, most)));

    assertThat(under.apply(total).rows()).hasSize(240);
    assertThat(problems(() -> under.apply(total - 1)))
        .extracting(Problem::cause)
        .containsExactly(Problem.Cause.OVER_LIMIT);
  }

  @Test
  void aRelationThatLeadsNowhereFailsAtStartUp() {
    assertThatThrownBy(() -> OWLS.among(RelatedTables.of(KEEPERS)).check(FACTORY))
        .hasMessageContaining("leads to \"sightings\"");
    assertThatThrownBy(() -> FEATHERS.among(RelatedTables.of(KEEPERS.named("owls"))).check(FACTORY))
        .hasMessageContaining("leads to Owl, but the table owls is over Keeper");
  }
}
