package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Flock;
import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.request.Limit;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.result.Option;
import io.sprunje.result.Options;
import io.sprunje.result.SprunjeResult;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists, facets and dropdown options. */
class ListTest {
  private static List<String> texts(Options options) {
    return options.items().stream().map(Option::text).toList();
  }

  private static Map<String, Long> counts(SprunjeResult result, String field) {
    return result.facets().get(field).counts().entrySet().stream()
        .collect(Collectors.toMap(count -> count.getKey().value(), Map.Entry::getValue));
  }

  private static Map<String, Long> expected(String field, Predicate<Owl> test) {
    return FLOCK.owls.stream()
        .filter(test)
        .flatMap(owl -> Oracle.values(owl, field).stream().distinct())
        .collect(Collectors.groupingBy(Object::toString, Collectors.counting()));
  }

  private static Options options(OptionRequest request) {
    return with(manager -> OWLS.options(manager, request, Settings.defaults()));
  }

  @Test
  void listsAreDistinctAscendingAndUnfiltered() {
    Map<String, Options> lists = run(OWLS, "filters[id]=1").listable();

    assertThat(texts(lists.get("species"))).containsExactly("BARN", "LITTLE", "SNOWY", "TAWNY");
    assertThat(texts(lists.get("price"))).containsExactly("0.99", "1.98", "10.00", "1234567.50");
    assertThat(texts(lists.get("keeper"))).containsExactly("Ada", "Ben", "Cy", "Di");
    assertThat(texts(lists.get("habitats"))).isEqualTo(Flock.HABITATS);
    assertThat(texts(lists.get("sighted"))).containsExactly("0", "1", "2");
    assertThat(texts(lists.get("noted"))).containsExactly("false", "true");
    assertThat(texts(lists.get("rank"))).containsExactly("2", "10");
  }

  @Test
  void aLongListIsCutAndSaysSo() {
    Settings four = Settings.defaults().with(Limit.OPTIONS, 4);
    SprunjeResult result = with(m -> OWLS.run(m, request("size=1", "facets=name,species"), four));

    assertThat(texts(result.listable().get("name"))).isEqualTo(Flock.NAMES.subList(0, 4));
    assertThat(result.listable().get("name").more()).isTrue();
    assertThat(result.listable().get("species").more()).isFalse();
    assertThat(result.facets().get("name").counts()).hasSize(4);
    assertThat(result.facets().get("name").more()).isTrue();
    assertThat(result.facets().get("species").more()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"species", "keeper", "habitats", "minutes", "price", "sighted", "noted", "rank"})
  void aFacetCountsRowsUnderEveryFilterButItsOwn(String field) {
    String own = "filters[" + field + "][empty]=true";
    SprunjeResult result =
        run(OWLS, own, "filters[nicknames]=o", "facets=" + field, "listable=false");

    assertThat(counts(result, field))
        .isEqualTo(expected(field, owl -> Oracle.contains(owl.nicknames, "o")));
  }

  @Test
  void customListsKeepTheirOrderAndHaveFacetsToo() {
    Sprunje<Owl> table =
        Sprunje.of(
                "owls",
                Owl.class,
                fields -> {
                  fields
                      .add("tame")
                      .filterable()
                      .listable(new Option("yes", "Tame"), new Option("no", "Wild"));
                  fields
                      .add("grade", "keeper.grade")
                      .listable(lookup -> lookup.distinct("keeper.grade", "keeper.name"));
                  fields
                      .filter("called", (q, v) -> q.contains("name", v))
                      .listable(new Option("i", "With i"), new Option("z", "With z"));
                })
            .extendQuery(q -> q.where(q.equal("keeper.name", "Ben")));
    Predicate<Owl> bens = owl -> "Ben".equals(Oracle.keeper(owl));

    SprunjeResult result = run(table, "facets=tame,called");

    assertThat(texts(result.listable().get("tame"))).containsExactly("Tame", "Wild");
    assertThat(result.listable().get("grade").items()).containsExactly(new Option("1", "Ben"));
    assertThat(counts(result, "tame").get("no")).isEqualTo(expected("tame", bens).get("false"));
    assertThat(counts(result, "called"))
        .isEqualTo(Map.of("i", (long) owls(bens.and(o -> Oracle.contains(o.name, "i"))).size()));
  }

  @Test
  void aFieldsOptionsAreSearchedPagedAndPicked() {
    OptionRequest habitats = OptionRequest.ofField("habitats");

    assertThat(texts(options(habitats.containing("FOR")))).containsExactly("Forest", "Rain forest");
    assertThat(texts(options(habitats.among(List.of("Tundra", "Moon"))))).containsExactly("Tundra");
    assertThat(options(habitats.within(request("size=2"))).more()).isTrue();
    assertThat(options(habitats.within(request("size=2", "page=1"))))
        .isEqualTo(
            new Options(
                List.of(new Option("Rain forest", "Rain forest"), new Option("Tundra", "Tundra")),
                false));
    assertThat(texts(options(OptionRequest.ofField("price").containing(".9"))))
        .containsExactly("0.99", "1.98");
    assertThat(texts(options(OptionRequest.ofField("species").containing("wy"))))
        .containsExactly("SNOWY");
    assertThat(texts(options(OptionRequest.ofField("keeper").within(request("filters[boss]=Ada")))))
        .containsExactly("Cy");
  }

  @Test
  void rowsAreOfferedByKeyAndLabel() {
    assertThat(options(OptionRequest.ofRows().containing("hedw")).items())
        .isEqualTo(
            owls(o -> o.name.equals("Hedwig")).stream()
                .map(id -> new Option(id.toString(), "Hedwig"))
                .toList());
    assertThat(problems(() -> options(OptionRequest.ofRows().among(List.of("x")))))
        .extracting(Problem::parameter)
        .containsExactly("id");
    assertThat(problems(() -> options(OptionRequest.ofField("note"))))
        .extracting(Problem::cause)
        .containsExactly(Problem.Cause.UNKNOWN_FIELD);
  }

  @Test
  void valuesThatDifferOnlyInCaseAccentsOrSpacesStayApart() {
    Sprunje<Owl> table =
        Sprunje.of("owls", Owl.class, fields -> fields.add("note").listable().indexed());

    SprunjeResult result = run(table, "size=1", "facets=note");

    assertThat(texts(result.listable().get("note")))
        .containsExactlyInAnyOrderElementsOf(Flock.NOTES);
    assertThat(counts(result, "note")).isEqualTo(expected("note", owl -> true));
  }
}
