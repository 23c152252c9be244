package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.column;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Feeding;
import io.sprunje.aviary.Keeper;
import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.ShowOwl;
import io.sprunje.aviary.Sighting;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.Settings;
import io.sprunje.result.Option;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keys, inheritance, embeddables and converters. */
class MappingTest {
  private static final Sprunje<Sighting> SIGHTINGS =
      Sprunje.of(
          "sightings",
          Sighting.class,
          fields -> {
            fields.add("site", "id.site").sortable().filterable().label();
            fields.add("minutes").sortable();
            fields.add("habitats", "owl.habitats.name").filterable();
          });

  private static final Sprunje<Feeding> FEEDINGS =
      Sprunje.of(
          "feedings",
          Feeding.class,
          fields -> {
            fields.add("pen").label();
            fields.add("grams").sortable();
            fields.add("foods").filterable().listable();
          });

  @Test
  void everyValueComesBackAsItWasStored() {
    List<Row> rows = run(OWLS).rows();

    assertThat(rows).hasSameSizeAs(FLOCK.owls);
    for (Owl owl : FLOCK.owls) {
      Row row = rows.get(owl.id.intValue() - 1);
      Oracle.SORTS.forEach(
          (field, value) -> assertThat(row.get(field)).as(field).isEqualTo(value.apply(owl)));
      assertThat(row.get("note")).isEqualTo(owl.note);
      assertThat(row.get("chip")).isEqualTo(owl.chip);
      assertThat(row.get("ring")).isEqualTo(owl.ring);
      assertThat(row.get("habitats")).isEqualTo(Oracle.values(owl, "habitats"));
      assertThat(row.get("nicknames")).isEqualTo(owl.nicknames);
    }
  }

  @Test
  void anEmbeddedKeyEndsTheOrder() {
    List<String> expected =
        FLOCK.sightings.stream()
            .sorted(
                Comparator.<Sighting, Integer>comparing(
                        s -> s.minutes, Comparator.nullsLast(Comparator.naturalOrder()))
                    .thenComparing(s -> s.id.site)
                    .thenComparing(s -> s.id.visit))
            .map(s -> s.id.site + "," + s.id.visit)
            .toList();

    assertThat(CursorTest.walk(SIGHTINGS, request("sorts[minutes]=asc"), 25, false))
        .isEqualTo(expected);
  }

  @Test
  void aCollectionBehindARelationFiltersAndLoads() {
    List<List<Object>> expected =
        FLOCK.sightings.stream()
            .filter(s -> s.id.site.equals("moor"))
            .map(s -> Oracle.values(s.owl, "habitats"))
            .filter(habitats -> habitats.contains("Tundra"))
            .toList();

    assertThat(column(run(SIGHTINGS, "filters[site]=moor", "filters[habitats]=tundra"), "habitats"))
        .isNotEmpty()
        .isEqualTo(expected);
  }

  @Test
  void anIdClassKeyPagesAndKeepsEachRowsOwnChildren() {
    List<Feeding> ordered =
        FLOCK.feedings.stream()
            .sorted(Comparator.<Feeding, Integer>comparing(f -> f.shift).thenComparing(f -> f.pen))
            .toList();

    assertThat(column(run(FEEDINGS, "size=5"), "foods"))
        .isEqualTo(ordered.stream().limit(5).map(f -> f.foods).toList());
    assertThat(CursorTest.walk(FEEDINGS, request("sorts[grams]=desc"), 5, true))
        .hasSize(12)
        .doesNotHaveDuplicates();
    assertThat(
            run(FEEDINGS, "facets=foods")
                .facets()
                .get("foods")
                .counts()
                .get(new Option("mice", "mice")))
        .isEqualTo(ordered.stream().filter(f -> f.foods.contains("mice")).count());
  }

  @Test
  void aCompositeKeyFindsItsRowAgain() {
    OptionRequest request = OptionRequest.ofRows().among(List.of("2,north%2C+far", "3,east"));

    assertThat(with(m -> FEEDINGS.options(m, request, Settings.defaults())).items())
        .containsExactly(new Option("3,east", "east"), new Option("2,north%2C+far", "north, far"));
  }

  @Test
  void aSubclassInASingleTableHasOnlyItsOwnRows() {
    Sprunje<ShowOwl> table =
        Sprunje.of(
            "show_owls",
            ShowOwl.class,
            fields -> {
              fields.add("id");
              fields.add("medals").filterable();
              fields.add("nicknames").filterable();
            });

    SprunjeResult result = run(table, "filters[medals]=>0", "filters[nicknames][empty]=false");

    assertThat(ids(result))
        .isNotEmpty()
        .isEqualTo(owls(o -> o instanceof ShowOwl s && s.medals > 0 && !s.nicknames.isEmpty()));
    assertThat(result.count()).hasValue(24);
  }

  @Test
  void aJoinedSubclassWithAUuidKeyPagesAndCounts() {
    Sprunje<Keeper> table =
        Sprunje.of(
            "keepers",
            Keeper.class,
            fields -> {
              fields.add("name").sortable();
              fields.add("grade").sortable();
              fields.add("boss", "boss.name");
              fields.add("trees", "owls.nest.tree").filterable();
              fields.computed("owls", Long.class, q -> q.count("owls"));
            });

    SprunjeResult result = run(table, "sorts[name]=asc");

    assertThat(column(result, "boss")).containsExactly(null, null, "Ada", "Ben", "Cy");
    assertThat(column(result, "owls"))
        .isEqualTo(FLOCK.keepers.stream().map(k -> (long) k.owls.size()).toList());
    assertThat(column(run(table, "filters[trees][empty]=true"), "name")).containsExactly("Ed");
    assertThat(CursorTest.walk(table, request("sorts[grade]=asc"), 1, false))
        .containsExactlyInAnyOrderElementsOf(
            FLOCK.keepers.stream().map(k -> k.id.toString()).toList());
  }
}
