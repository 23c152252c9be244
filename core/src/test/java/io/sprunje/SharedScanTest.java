package io.sprunje;

import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.statements;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.harness.Audiences.PAGE;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Feather;
import io.sprunje.aviary.Owl;
import io.sprunje.harness.Schema;
import io.sprunje.internal.text.Audience;
import io.sprunje.request.Condition;
import io.sprunje.request.Limit;
import io.sprunje.request.Operator;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Facet;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.Total;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The count, facets and totals that share a scan are those that separate statements give. */
class SharedScanTest {
  private static final List<String> FACETS =
      List.of(
          "name",
          "note",
          "species",
          "temper",
          "hatched",
          "fed_at",
          "weight",
          "wingspan",
          "price",
          "retired",
          "tame",
          "tree",
          "keeper",
          "grade",
          "boss",
          "habitats");

  /** Collations differ on which of these values are equal, and equal ones come in any order. */
  private static final String UNORDERED = "note";

  private static final Sprunje<Owl> OWLS =
      Sprunje.of(
          "owls",
          Owl.class,
          fields -> {
            Map<String, String> paths =
                Map.of(
                    "fed_at",
                    "fedAt",
                    "tree",
                    "nest.tree",
                    "keeper",
                    "keeper.name",
                    "grade",
                    "keeper.grade",
                    "boss",
                    "keeper.boss.name",
                    "habitats",
                    "habitats.name");
            fields.add("id").filterable();
            FACETS.forEach(
                name -> fields.add(name, paths.getOrDefault(name, name)).filterable().listable());
            fields.add("grams", "weight").totals(Total.values());
            fields.add("cost", "price").totals(Total.values());
            fields.add("born", "hatched").totals(Total.MIN, Total.MAX);
          });

  private static final Sprunje<Feather> FEATHERS =
      Sprunje.of(
          "feathers",
          Feather.class,
          fields -> {
            fields.add("id").listable();
            fields.add("millimetres").listable().totals(Total.SUM);
            fields.add("species", "owl.species").listable();
          });

  @Property(tries = 40, seed = "14")
  void equalsSeparateStatements(
      @ForAll("facets") List<String> facets,
      @ForAll("filters") List<String> filters,
      @ForAll boolean forAPage,
      @ForAll boolean cutShort,
      @ForAll boolean scoped) {
    Sprunje<Owl> table = scoped ? OWLS.extendQuery(q -> q.where(q.equal("retired", false))) : OWLS;
    Settings settings =
        Settings.defaults()
            .with(Limit.OPTIONS, cutShort && !facets.contains(UNORDERED) ? 3 : 1_000);
    SprunjeRequest plain =
        request(filters.toArray(String[]::new))
            .withWindow(Window.page(0, 2))
            .withFields(List.of("id"))
            .withListable(false)
            .internal(forAPage ? PAGE : Audience.PROGRAM);
    Function<SprunjeRequest, SprunjeResult> run =
        asked -> with(manager -> table.run(manager, asked, settings));

    SprunjeResult shared = run.apply(plain.withFacets(facets).withTotals(true));

    assertThat(shared.countFiltered()).isEqualTo(run.apply(plain).countFiltered());
    assertThat(shared.totals()).isEqualTo(run.apply(plain.withTotals(true)).totals());
    for (String name : facets) {
      // A facet leaves out its own filters, and one that has any gets a statement of its own.
      Facet alone =
          run.apply(
                  plain
                      .where(new Condition.Compare(name, Operator.NULL, List.of()))
                      .withFacets(List.of(name)))
              .facets()
              .get(name);
      Facet facet = shared.facets().get(name);
      assertThat(facet.more()).as(name).isEqualTo(alone.more());
      // A page offers "no value" apart from the values, and shows no facet that was cut short.
      if (!forAPage || !facet.more()) {
        assertThat(facet).as(name).isEqualTo(alone);
      }
      if (!forAPage && !name.equals(UNORDERED)) {
        assertThat(facet.counts()).as(name).containsExactlyEntriesOf(alone.counts());
      }
    }
  }

  @Provide
  Arbitrary<List<String>> facets() {
    return Arbitraries.of(FACETS).list().uniqueElements().ofMinSize(1).ofMaxSize(5);
  }

  @Provide
  Arbitrary<List<String>> filters() {
    return Arbitraries.of(
            "filters[id]=<90",
            "filters[id]=>9999",
            "filters[keeper]=a",
            "filters[price]=>1",
            "filters[habitats]=forest",
            "filters[name]=i")
        .list()
        .uniqueElements()
        .ofMaxSize(2);
  }

  @Test
  @Tag("not-on-ignite")
  void theRowsAreScannedOnceAndWithNoJoin() {
    Runnable page =
        () ->
            run(FEATHERS, "size=5", "listable=false", "totals=true", "facets=millimetres,species");
    page.run();
    assertThat(statements(page))
        .filteredOn(sql -> sql.contains("COUNT("))
        .singleElement()
        // On SQLite a key can be stored in several ways, so it does not stand in for its row.
        .matches(sql -> Schema.SQLITE || !sql.contains("JOIN"));
  }

  @Test
  @Tag("not-on-ignite")
  void aFacetThatMultipliesTheGroupsIsCountedAlone() {
    String[] asked = {"size=5", "listable=false", "totals=true", "facets=id,millimetres,species"};
    SprunjeResult first = run(FEATHERS, asked);
    assertThat(first.countFiltered()).hasValue(Feather.COUNT);
    assertThat(first.facets().get("id").more()).isTrue();
    assertThat(first.facets().get("millimetres").counts().values())
        .hasSize(100)
        .containsOnly(Feather.COUNT / 100L);

    List<String> later =
        statements(
            () -> {
              SprunjeResult again = run(FEATHERS, asked);
              assertThat(again.facets()).isEqualTo(first.facets());
              assertThat(again.totals()).isEqualTo(first.totals());
            });
    assertThat(later).filteredOn(sql -> sql.contains("COUNT(")).hasSize(2);
  }
}
