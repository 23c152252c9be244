package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.column;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.Species;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each type of field makes of the values that people type. */
class FilterTest {
  /** The distinct values of a field in the rows that a filter on it finds, as a list shows them. */
  private static List<String> found(String field, String... parameters) {
    return column(run(OWLS, request(parameters).withListable(false)), field).stream()
        .map(value -> value == null ? "null" : Texts.of(value, ZoneOffset.UTC))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          note;     ;         %;                      100% owl
          note;     ;         _;                      a_b
          note;     ;         \\;                     back\\slash
          note;     ;         !;                      hoot!
          note;     ;         água;                   ÁGUA,água
          note;     ;         A\u0301gua;             ÁGUA,água
          note;     ;         agua;                   agua
          note;     ;         LiVe;                   LIVE,live
          note;     ;         STRAßE;                 Straße
          note;     ;         οδος;                   ΟΔΟΣ,ΟΔΟΣΤΡΩΜΑ
          note;     ;         🦉;                     🦉
          note;     ;         `\u00a0 axb ||||a_b `;  axb,a_b
          note;     [eq];     live;                   live
          note;     [eq];     edge;                   edge
          note;     [eq];     `edge `;                `edge `
          note;     [eq];     a||b;                   a||b
          note;     [starts]; A_;                     a_b
          note;     [empty];  yes;                    `null,`
          tree;     ;         oak||el||ASH;           oak
          weight;   ;         1;                      1
          weight;   ;         1.0;                    1
          weight;   ;         >=20;                   20,1234,2000000000
          weight;   ;         < 1;                    -5
          weight;   ;         20..1;                  1,11,20
          weight;   ;         -5 - 1;                 -5,1
          weight;   ;         11 TO 20||-5;           -5,11,20
          weight;   ;         2,000,000,000;          2000000000
          weight;   ;         1 234;                  1234
          price;    ;         1,98;                   1.98
          price;    ;         0,990;                  0.99
          price;    ;         10;                     10.00
          price;    ;         1.234.567,5;            1234567.50
          price;    ;         1,234,567.50;           1234567.50
          wingspan; ;         1e-7||.1;               1.0E-7,0.1
          species;  ;         little;                 LITTLE
          temper;   [not_in]; fierce;                 MILD,ALOOF,null
          tame;     ;         Y;                      true
          tame;     ;         OFF;                    false
          ring;     ;         R-10;                   R-10
          vintage;  ;         >2000;                  2021
          hatched;  ;         4.3.2021||2021/03/05;   2021-03-04,2021-03-05
          hatched;  ;         25/03/2021||03/25/2021; 2021-03-25
          fed_at;   ;         2020;                   2020-12-31T23:59:59.999999
          fed_at;   ;         2021-03;                2021-03-04T18:30:15,2021-03-31T23:59:59.5
          fed_at;   ;         2021-03-04 18:30;       2021-03-04T18:30:15
          fed_at;   ;         2021-03-04T20:30+02:00; 2021-03-04T18:30:15
          fed_at;   ;         2021-03-31T23:59:59;    2021-03-31T23:59:59.5
          fed_at;   ;         >2021-03;               2021-04-01T00:00:00,2022-02-28T13:00:00
          fed_at;   [gt];     2021;                   2022-02-28T13:00:00
          fed_at;   [lt];     2021;                   2020-12-31T23:59:59.999999
          fed_at;   [lte];    2021-01;                2020-12-31T23:59:59.999999,2021-01-01T00:00:00
          wakes_at; ;         23:59;                  23:59:00,23:59:59
          wakes_at; ;         >=18:30;                18:30:15,23:59:00,23:59:59
          wakes_at; ;         23:59:59..23:00;        23:59:00,23:59:59
          wakes_at; ;         >23:59;
          sold_at;  ;         2021-10-31T02:30+01;    2021-10-31T01:30:00Z
          """)
  void findsTheseValues(String field, String operator, String value, String expected) {
    String parameter = "filters[" + field + "]" + requireNonNullElse(operator, "") + "=" + value;

    assertThat(found(field, parameter))
        .containsExactlyInAnyOrder(
            expected == null
                ? new String[0]
                : expected
                    .replace(".999999", io.sprunje.aviary.Flock.LAST_FRACTION)
                    .split(",", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"seen_at", "sold_at"})
  void aDayHasTheHoursThatItsZoneGivesIt(String field) {
    assertThat(found(field, "filters[" + field + "]=2021-03-28", "tz=Europe/Paris"))
        .containsExactlyInAnyOrder(
            "2021-03-27T23:00:00Z", "2021-03-28T01:00:00Z", "2021-03-28T21:59:59Z");
    assertThat(found(field, "filters[" + field + "]=2021-10-31", "tz=Europe/Paris"))
        .containsExactlyInAnyOrder(
            "2021-10-31T00:30:00Z", "2021-10-31T01:30:00Z", "2021-10-31T22:59:59Z");
  }

  @Test
  void theConfiguredZoneAppliesWhenTheRequestNamesNone() {
    Settings paris = Settings.defaults().withZone(ZoneId.of("Europe/Paris"));
    SprunjeResult result =
        with(m -> OWLS.run(m, request("filters[seen_at]=2021-03-28T03:00"), paris));

    assertThat(column(result, "seen_at")).containsOnly(Instant.parse("2021-03-28T01:00:00Z"));
  }

  @Test
  void aUuidMatchesInAnyCase() {
    Owl owl = FLOCK.owls.stream().filter(o -> o.chip != null).findFirst().orElseThrow();

    assertThat(ids(run(OWLS, "filters[chip]=" + owl.chip.toString().toUpperCase(Locale.ROOT))))
        .containsExactly(owl.id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          filters[weight]=abc;                 NOT_A_NUMBER;  is not a number
          filters[weight]=10..;                NOT_A_NUMBER;  is not a number
          filters[weight]=1.5;                 NOT_WHOLE;     whole
          filters[weight]=2147483648;          OUT_OF_RANGE;  2147483647
          filters[price]=1e9;                  OUT_OF_RANGE;  range
          filters[wingspan]=NaN;               NOT_A_NUMBER;  is not a number
          filters[price]=1,234;                AMBIGUOUS;     “1234” or “1.234”
          filters[hatched]=03/04/2021;         AMBIGUOUS;     “2021-04-03” or “2021-03-04”
          filters[hatched]=2021-02-30;         NOT_A_DATE;    calendar
          filters[hatched]=0000;               NOT_A_DATE;    calendar
          filters[hatched]=2021-03-04T10:00;   NOT_A_DATE;    only days
          filters[seen_at]=2021-03-28T02:30;   NOT_A_DATE;    clocks skip it
          filters[seen_at]=2021-10-31T02:30;   AMBIGUOUS;     02:30+02:00
          filters[wakes_at]=24:00;             NOT_A_DATE;    time of day
          filters[species]=dodo;               NOT_A_CHOICE;  BARN, LITTLE, SNOWY, TAWNY
          filters[chip]=1-2-3-4-5;             MALFORMED;     UUID
          filters[tame]=maybe;                 NOT_A_CHOICE;  yes/no
          filters[ring]=x;                     MALFORMED;     valid value
          filters[species][gt]=BARN;           MALFORMED;     no order
          filters[weight][starts]=1;           MALFORMED;     not text
          filters[called][gt]=Bo;              MALFORMED;     only a filter
          filters[name][near]=x;               NOT_A_CHOICE;  not_in
          filters[name][empty]=x;              NOT_A_CHOICE;  true
          filters[name][eq][x]=y;              MALFORMED;     filters[field]=value
          filters[name=x;                      MALFORMED;     brackets
          filters=x;                           MALFORMED;     filters[field]=value
          filters[nest]=x;                     UNKNOWN_FIELD; nicknames
          """)
  void refusesWithTheCause(String parameter, Problem.Cause cause, String words) {
    assertThat(problems(() -> run(OWLS, parameter, "tz=Europe/Paris")))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.parameter()).isEqualTo(parameter.split("=")[0]);
              assertThat(problem.cause()).isEqualTo(cause);
              assertThat(problem.message()).contains(words);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "filters[note]=",
        "filters[note]= || ",
        "filters[weight][in]=",
        "search= ",
        "filters="
      })
  void anEmptyValueIsNoFilter(String parameter) {
    assertThat(run(OWLS, parameter, "size=1").countFiltered()).hasValue(240);
  }

  @Test
  void aCustomFilterIsCalledForEachAlternative() {
    assertThat(ids(run(OWLS, "filters[called]=bo||", "filters[called]= pig")))
        .isEqualTo(
            owls(o -> o.name.equals("Bubo") || o.name.equals("Pig") || o.nicknames.contains("Bo")));
  }

  @Test
  void theComplementOfACustomFilterKeepsItsUnknowns() {
    Sprunje<Owl> table =
        OWLS.extendQuery(q -> {}, f -> f.filter("about", (q, v) -> q.contains("note", v)));

    assertThat(
            ids(
                run(
                    table,
                    SprunjeRequest.create().where(Condition.not(Condition.match("about", "e"))))))
        .isEqualTo(owls(owl -> !Oracle.contains(owl.note, "e")));
  }

  @Test
  void aCustomFilterCanRefuseAValueWhichASearchThenSkips() {
    Sprunje<Owl> table =
        Sprunje.of(
            "owls",
            Owl.class,
            fields -> {
              fields.add("id").filterable();
              fields.filter(
                  "never",
                  (q, value) -> {
                    throw new BadValueException("Not that.");
                  });
            });

    assertThat(problems(() -> run(table, "filters[never]=5")))
        .containsExactly(new Problem("filters[never]", Problem.Cause.REFUSED, "Not that."));
    assertThat(ids(run(table, "filters[_all]=5||x"))).containsExactly(5L);
    assertThat(ids(run(table, "search=x"))).isEmpty();
  }

  @Test
  void aQuotedPhraseIsOneTerm() {
    assertThat(ids(run(OWLS, "search=\"rain forest\" hedwig")))
        .isNotEmpty()
        .isEqualTo(
            owls(
                o ->
                    o.name.equals("Hedwig")
                        && Oracle.values(o, "habitats").contains("Rain forest")));
  }

  @Test
  void conditionsBuiltInCodeTakeObjects() {
    LocalDateTime moment = LocalDateTime.parse("2021-03-31T23:59:59");
    Condition condition =
        Condition.or(
            Condition.and(
                Condition.eq("species", Species.BARN), Condition.compare("id", Operator.LT, 50)),
            Condition.not(Condition.compare("fed_at", Operator.LTE, moment)));

    assertThat(ids(run(OWLS, SprunjeRequest.create().where(condition))))
        .isEqualTo(
            owls(
                o ->
                    (o.species == Species.BARN && o.id < 50)
                        || o.fedAt == null
                        || o.fedAt.isAfter(moment)));
  }

  @Test
  void aRelatedFieldCanLieDeepAmongAlternatives() {
    assertThat(run(OWLS, request("search=11")).rows())
        .anyMatch(row -> row.get("id").toString().equals("11"));
  }

  @Test
  void rowsAreFoundByTheirKeysWithinTheScope() {
    SprunjeRequest three = SprunjeRequest.create().where(Condition.keys(List.of("1", "2", "3")));

    assertThat(ids(run(OWLS, three))).containsExactly(1L, 2L, 3L);
    assertThat(ids(run(OWLS.extendQuery(q -> q.where(q.equal("id", 2))), three)))
        .containsExactly(2L);
    assertThat(ids(run(OWLS, three.where(Condition.keys(List.of()))))).isEmpty();
    assertThat(problems(() -> run(OWLS, three.where(Condition.keys(List.of("x"))))))
        .extracting(Problem::parameter)
        .containsExactly("id");
  }
}
