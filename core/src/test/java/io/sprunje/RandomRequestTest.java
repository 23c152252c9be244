package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Aviary;
import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.SprunjeResult;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Seeded random requests, each compared with a plain evaluation in memory. */
class RandomRequestTest {
  private static final List<String> ORDERED =
      List.of(
          "id",
          "name",
          "hatched",
          "weight",
          "wingspan",
          "price",
          "vintage",
          "minutes",
          "sighted",
          "rank",
          "wakes_at",
          "boss");
  private static final List<String> UNORDERED =
      List.of(
          "note",
          "species",
          "temper",
          "retired",
          "tame",
          "tree",
          "keeper",
          "habitats",
          "nicknames",
          "noted");
  private static final List<String> TEXT =
      List.of("name", "note", "keeper", "boss", "habitats", "nicknames");

  /** A parameter, and the owls that it should find. */
  record Filter(List<String> parameters, Predicate<Owl> test) {
    Filter(String parameter, Predicate<Owl> test) {
      this(List.of(parameter), test);
    }

    String name() {
      return parameters.get(0).split("=")[0];
    }

    @Override
    public String toString() {
      return parameters.toString();
    }
  }

  @Property(tries = 400, seed = "20")
  void aPageAndItsCountsAreWhatPlainJavaGives(
      @ForAll("filters") List<Filter> filters,
      @ForAll("sorts") List<SortKey> sort,
      @ForAll("sizes") int size,
      @ForAll("pages") int page) {
    List<Object> expected = expected(filters, sort);

    SprunjeResult result = run(OWLS, request(filters, sort).withWindow(Window.page(page, size)));

    assertThat(ids(result))
        .isEqualTo(expected.stream().skip((long) page * size).limit(size).toList());
    assertThat(result.countFiltered()).hasValue(expected.size());
    assertThat(result.count()).hasValue(FLOCK.owls.size());
  }

  @Property(tries = 40, seed = "21")
  void walkingThePagesGivesEachRowOnce(
      @ForAll("filters") List<Filter> filters,
      @ForAll("sorts") List<SortKey> sort,
      @ForAll("sizes") int size) {
    List<Object> seen = new ArrayList<>();
    for (int page = 0; page * size <= FLOCK.owls.size(); page++) {
      seen.addAll(
          ids(
              run(
                  OWLS,
                  request(filters, sort).withCount(false).withWindow(Window.page(page, size)))));
    }
    assertThat(seen).isEqualTo(expected(filters, sort));
  }

  @Property(tries = 80, seed = "22")
  void walkingTheCursorsGivesEachRowOnceInEitherDirection(
      @ForAll("filters") List<Filter> filters,
      @ForAll("sorts") List<SortKey> sort,
      @ForAll("sizes") int size) {
    SprunjeRequest request = request(filters, sort).withCount(false);

    assertThat(CursorTest.walk(OWLS, request, size, false))
        .isEqualTo(keys(expected(filters, sort)));
    assertThat(CursorTest.walk(OWLS, request, size, true)).isEqualTo(keys(expected(filters, sort)));
  }

  private static List<String> keys(List<Object> ids) {
    return ids.stream().map(Object::toString).toList();
  }

  private static SprunjeRequest request(List<Filter> filters, List<SortKey> sort) {
    Stream<String> sorts =
        sort.stream().map(key -> "sorts[" + key.field() + "]=" + key.direction());
    Stream<String> conditions = filters.stream().flatMap(filter -> filter.parameters().stream());
    return Aviary.request(Stream.concat(conditions, sorts).toArray(String[]::new))
        .withListable(false)
        .withFields(List.of("id"));
  }

  private static List<Object> expected(List<Filter> filters, List<SortKey> sort) {
    return FLOCK.owls.stream()
        .filter(owl -> filters.stream().allMatch(filter -> filter.test().test(owl)))
        .sorted(Oracle.order(sort))
        .<Object>map(owl -> owl.id)
        .toList();
  }

  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.of(17, 40, 100, 300);
  }

  @Provide
  Arbitrary<Integer> pages() {
    return Arbitraries.of(0, 0, 0, 1, 2, 5);
  }

  @Provide
  Arbitrary<List<SortKey>> sorts() {
    return Combinators.combine(
            Arbitraries.of(Oracle.SORTS.keySet()), Arbitraries.of(SortKey.DIRECTIONS))
        .as(SortKey::parse)
        .list()
        .uniqueElements(SortKey::field)
        .ofMaxSize(3);
  }

  @Provide
  Arbitrary<List<Filter>> filters() {
    return Arbitraries.oneOf(
            contains(), comparison(), membership(), emptiness(), period(), search())
        .list()
        .uniqueElements(Filter::name)
        .ofMaxSize(3);
  }

  private static Arbitrary<Filter> contains() {
    Arbitrary<String> parts =
        Arbitraries.of("a", "I", "e", "%", "_", "\\", "!", "Á", "ß", "Σ", "for", "'", "o");
    return Combinators.combine(Arbitraries.of(TEXT), parts.list().ofMinSize(1).ofMaxSize(3))
        .as(
            (field, alternatives) ->
                new Filter(
                    "filters[" + field + "]=" + String.join("||", alternatives),
                    some(
                        field,
                        value -> alternatives.stream().anyMatch(a -> Oracle.contains(value, a)))));
  }

  private static Arbitrary<Filter> comparison() {
    Map<String, IntPredicate> operators =
        new TreeMap<>(
            Map.of(
                "lt",
                c -> c < 0,
                "lte",
                c -> c <= 0,
                "gt",
                c -> c > 0,
                "gte",
                c -> c >= 0,
                "eq",
                c -> c == 0));
    return Arbitraries.of(ORDERED)
        .flatMap(
            field ->
                Combinators.combine(Arbitraries.of(operators.keySet()), valueOf(field))
                    .as(
                        (operator, bound) ->
                            new Filter(
                                "filters[" + field + "][" + operator + "]=" + text(bound),
                                some(
                                    field,
                                    v -> operators.get(operator).test(Oracle.compare(v, bound))))));
  }

  private static Arbitrary<Filter> membership() {
    return anyField()
        .flatMap(
            field ->
                Combinators.combine(
                        Arbitraries.of("in", "not_in"),
                        valueOf(field).list().ofMinSize(1).ofMaxSize(3))
                    .as(
                        (operator, values) ->
                            new Filter(
                                values.stream()
                                    .map(v -> "filters[" + field + "][" + operator + "]=" + text(v))
                                    .toList(),
                                owl ->
                                    some(field, values::contains).test(owl)
                                        == operator.equals("in"))));
  }

  private static Arbitrary<Filter> emptiness() {
    return Combinators.combine(anyField(), Arbitraries.of(true, false))
        .as(
            (field, empty) ->
                new Filter(
                    "filters[" + field + "][empty]=" + empty,
                    owl -> some(field, value -> !value.equals("")).test(owl) != empty));
  }

  /** An ISO date sorts as its text does, and a period is the start of that text. */
  private static Arbitrary<Filter> period() {
    Arbitrary<String> periods =
        Arbitraries.of(
            "2020", "2021", "2021-01", "2021-03", "2021-03-28", "2021-03-31", "2021-10-31");
    return Combinators.combine(
            Arbitraries.of("hatched", "fed_at", "seen_at", "sold_at"), periods, periods)
        .as(
            (field, a, b) ->
                new Filter(
                    "filters[" + field + "]=" + a + ".." + b,
                    some(
                        field,
                        value ->
                            Stream.of(a, b).anyMatch(p -> value.toString().compareTo(p) >= 0)
                                && Stream.of(a, b)
                                    .anyMatch(p -> value.toString().compareTo(p + "~") < 0))));
  }

  private static Arbitrary<Filter> search() {
    return Arbitraries.of("a", "forest", "11", "snowy", "LIV", "be")
        .list()
        .ofMinSize(1)
        .ofMaxSize(2)
        .map(
            words ->
                new Filter(
                    "search=" + String.join(" ", words),
                    owl -> words.stream().allMatch(word -> found(owl, word))));
  }

  private static boolean found(Owl owl, String word) {
    return word.equals(owl.id.toString())
        || word.equalsIgnoreCase(String.valueOf(owl.species))
        || Stream.of("name", "note", "keeper", "habitats")
            .anyMatch(field -> some(field, value -> Oracle.contains(value, word)).test(owl));
  }

  private static Arbitrary<String> anyField() {
    return Arbitraries.oneOf(Arbitraries.of(ORDERED), Arbitraries.of(UNORDERED));
  }

  private static Arbitrary<Object> valueOf(String field) {
    return Arbitraries.of(
        FLOCK.owls.stream()
            .flatMap(owl -> Oracle.values(owl, field).stream())
            .filter(v -> !v.equals(""))
            .distinct()
            .toList());
  }

  private static String text(Object value) {
    return value instanceof LocalTime time
        ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
        : value.toString();
  }

  private static Predicate<Owl> some(String field, Predicate<Object> test) {
    return owl -> Oracle.values(owl, field).stream().anyMatch(test);
  }

  @Property(tries = 150, seed = "23")
  void aDeepPageIsRightFromEitherEnd(
      @ForAll("filters") List<Filter> filters,
      @ForAll("sorts") List<SortKey> sort,
      @ForAll @IntRange(min = 40, max = 245) int offset,
      @ForAll boolean count) {
    List<Object> expected = expected(filters.stream().limit(1).toList(), sort);

    SprunjeResult result =
        run(
            OWLS,
            request(filters.stream().limit(1).toList(), sort)
                .withCount(count)
                .withWindow(Window.offset(offset, 2)));

    assertThat(ids(result)).isEqualTo(expected.stream().skip(offset).limit(2).toList());
    assertThat(result.cursors().orElseThrow().hasNext()).isEqualTo(offset + 2 < expected.size());
  }
}
