package io.sprunje.squrll;

import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.parameters;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Species;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.SortKey;
import io.sprunje.request.Window;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SqurllTest {
  private static List<Object> found(Squrll squrll, String... parameters) {
    return ids(run(OWLS, squrll.parse(parameters(parameters), Settings.defaults())));
  }

  private static List<Object> found(String... parameters) {
    return found(Squrll.defaults(), parameters);
  }

  @Test
  void andBindsTighterThanOrAndParenthesesTighterStill() {
    assertThat(found("filter=id eq 1 OR id gte 230 And retired eq TRUE"))
        .containsExactly(1L, 231L, 238L);
    assertThat(found("filter=(id eq 1 or id gte 230)and(retired is true)"))
        .containsExactly(231L, 238L);
    assertThat(found("filter=id gte 90 and ( species in \"barn,snowy\" or tame eq true )"))
        .isEqualTo(
            owls(
                o ->
                    o.id >= 90
                        && (o.species == Species.BARN
                            || o.species == Species.SNOWY
                            || Boolean.TRUE.equals(o.tame))));
  }

  @Test
  void negativesTreatNullsAsSqlDoesAndChildrenAsNone() {
    assertThat(found("filter=tame neq true")).isEqualTo(owls(o -> Boolean.FALSE.equals(o.tame)));
    assertThat(found("filter=tame nis true")).isEqualTo(owls(o -> !Boolean.TRUE.equals(o.tame)));
    assertThat(found("filter=tame isdistinct null")).isEqualTo(owls(o -> o.tame != null));
    assertThat(found("filter=nicknames nlike \"%o\""))
        .isEqualTo(owls(o -> o.nicknames.stream().noneMatch(n -> n.endsWith("o"))));
    assertThat(found("filter=nicknames is null")).isEqualTo(owls(o -> o.nicknames.isEmpty()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-04",
        "2021-03-04T18:30",
        "2021-03-04T18:30:15",
        "2021-03-04T18:30:15.000",
        "2021-03-04T18:30Z",
        "2021-03-05T06:30Z12",
        "2021-03-05T06:30Z+12",
        "2021-03-04T06:30Z-12",
        "2021-03-05T07:00Z12:30",
        "2021-03-04T20:30+02:00"
      })
  void everyFormOfDateIsRead(String date) {
    assertThat(found("filter=fed_at eq \"" + date + "\""))
        .isEqualTo(owls(o -> LocalDateTime.parse("2021-03-04T18:30:15").equals(o.fedAt)));
  }

  @Test
  void sortKeysHaveADirectionAndANullOrder() {
    assertThat(
            Squrll.defaults()
                .parse(
                    parameters("sort=state.asc,name,created_date.dsc.nullslast,a.NullsFirst"),
                    Settings.defaults())
                .sort())
        .containsExactly(
            SortKey.asc("state"),
            SortKey.asc("name"),
            SortKey.desc("created_date").withNullsFirst(false),
            SortKey.asc("a").withNullsFirst(true));
  }

  @Test
  void limitAndOffsetPage() {
    assertThat(found("limit=20", "offset=40")).hasSize(20).startsWith(41L);
    assertThat(found("offset=40")).hasSize(20).startsWith(41L);
    assertThat(found("limit=40")).hasSize(40).startsWith(1L);
    assertThat(found("limit=0")).isEmpty();
    assertThat(found(Squrll.defaults().withDefaultLimit(Window.ALL), "offset=40")).hasSize(200);
    assertThat(found("limit=2", "after=" + run(OWLS, "size=3").cursors().orElseThrow().next()))
        .containsExactly(4L, 5L);
  }

  @Test
  void namesAndSeparatorsCanBeChanged() {
    Squrll own =
        Squrll.defaults()
            .withName(Squrll.Part.FILTER, "where")
            .withName(Squrll.Part.LIMIT, "size")
            .withName(Squrll.Part.COUNT, "n")
            .withSeparator(';')
            .withSeparator("id", '|');

    assertThat(
            found(
                own,
                "where=id in \"3|4|5\" and retired in \"true;false\"",
                "size=2",
                "filter=ignored"))
        .containsExactly(3L, 4L);
    assertThat(own.parse(parameters("n=false"), Settings.defaults()).count()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          filter=id eq 1 garbage;          At position 9: expected and, or, or the end
          filter=id eq weight + 3;         “id”: At position 7: expected a number
          filter=id eq 1 + 3;              At position 9
          filter=tame eg true;             “tame”: At position 6: expected one of eq, neq
          filter=name eq "open;            “name”: At position 9: this string is not closed
          filter=name eq "a\\b";           At position 11: a backslash
          filter=(id eq 1;                 At position 9: expected and, or, or a closing parenthesis, but found the end
          filter=id eq 1 and;              At position 12: expected a field
          filter=1 eq 1;                   At position 1
          filter=note eq null;             Write is null
          filter=note is "x";              null, true or false
          filter=weight eq "x";            weight: “x” is not a number
          filter=weight in "1,9999999999"; weight: “9999999999” is outside
          filter=weight like "1%";         weight: This field is not text
          filter=nest eq 1;                no filterable field “nest”
          sort=name.sideways;              “sideways”
          sort=name.nullsfirst.asc;        “nullsfirst”
          sort=habitats;                   no sortable field
          limit=-1;                        whole number
          limit=10001;                     10000
          """)
  void aMistakeNamesItsPlaceAndField(String parameter, String words) {
    assertThat(problems(() -> found(parameter)))
        .singleElement()
        .satisfies(
            p ->
                assertThat(p.parameter() + " " + p.message())
                    .startsWith(parameter.split("=")[0] + " ")
                    .contains(words));
  }

  @ParameterizedTest
  @CsvSource({"limit=5,page=1", "offset=5,size=5", "sort=id,sorts[name]=asc"})
  void twoWaysToSayOneThingConflict(String own, String other) {
    assertThat(problems(() -> found(own, other)))
        .extracting(Problem::cause)
        .containsExactly(Problem.Cause.CONFLICT);
  }

  @Test
  void anExpressionMayReachItsLimitsButNotPassThem() {
    IntFunction<String> nested =
        depth -> "filter=" + "(".repeat(depth) + "id eq 1" + ")".repeat(depth);
    IntFunction<String> padded = length -> "filter=id eq 1" + " ".repeat(length - 7);

    assertThat(found(nested.apply(32))).isEqualTo(found(padded.apply(8_000))).containsExactly(1L);
    assertThat(problems(() -> found(nested.apply(33))))
        .extracting(Problem::choices)
        .containsExactly(List.of("32"));
    assertThat(problems(() -> found(padded.apply(8_001))))
        .extracting(Problem::choices)
        .containsExactly(List.of("8000"));
  }
}
