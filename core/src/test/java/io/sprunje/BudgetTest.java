package io.sprunje;

import static io.sprunje.aviary.Aviary.parameters;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Owl;
import io.sprunje.flop.Flop;
import io.sprunje.request.Condition;
import io.sprunje.request.Limit;
import io.sprunje.request.Operator;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits on a whole request, as they bind one that is built in Java. */
class BudgetTest {
  private static final Settings USUAL = Settings.defaults();
  private static final SprunjeRequest ID = SprunjeRequest.create().withFields(List.of("id"));
  private static final Sprunje<Owl> TABLE =
      Sprunje.of(
          "owls",
          Owl.class,
          fields -> {
            fields.add("id").filterable();
            fields.add("name").filterable();
            IntStream.range(0, 400).forEach(i -> fields.add("f" + i, "name"));
            fields.relation("peers", "keeper.owls", "owls");
          });

  static Stream<Arguments> limits() {
    return Stream.of(
        limit(Limit.TOTAL_VALUES, 30_000, n -> ID.where(lists(n))),
        limit(
            Limit.EXPRESSION_NODES,
            1_000,
            n -> ID.where(new Condition.Or(nCopies(n - 1, Condition.and())))),
        limit(
            Limit.EXPRESSION_NODES,
            1_000,
            n -> ID.where(new Condition.And(nCopies(n - 1, Condition.and())))),
        limit(
            Limit.EXPRESSION_NODES,
            1_000,
            n ->
                ID.where(
                    Stream.iterate(Condition.and(), Condition::not)
                        .skip(n - 1)
                        .findFirst()
                        .orElseThrow())),
        limit(Limit.COLUMNS, 500, n -> fields(300).include("peers", "peers", fields(n - 301))),
        limit(Limit.NAME_LENGTH, 200, n -> ID.include("🦉".repeat(n), "peers", ID)));
  }

  private static Arguments limit(Limit limit, int most, IntFunction<SprunjeRequest> request) {
    return Arguments.of(limit, most, request);
  }

  private static Condition lists(int values) {
    return new Condition.Or(
        IntStream.iterate(values, left -> left > 0, left -> left - 1_000)
            .<Condition>mapToObj(
                left ->
                    Condition.compare(
                        "id", Operator.IN, nCopies(Math.min(left, 1_000), 1).toArray()))
            .toList());
  }

  private static SprunjeRequest fields(int count) {
    return ID.withFields(IntStream.range(0, count).mapToObj(i -> "f" + i).toList());
  }

  private static ValidRequest validate(SprunjeRequest request, Settings settings) {
    return with(m -> TABLE.among(RelatedTables.of(TABLE)).validate(m, request, settings));
  }

  private static List<String> limitsPassed(SprunjeRequest request, Settings settings) {
    return problems(() -> validate(request, settings)).stream()
        .filter(problem -> problem.cause() == Problem.Cause.OVER_LIMIT)
        .flatMap(problem -> problem.choices().stream())
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("limits")
  void aLimitMayBeReachedAndPassedOnlyOnceItIsRaised(
      Limit limit, int most, IntFunction<SprunjeRequest> request) {
    assertThat(validate(request.apply(most), USUAL)).isNotNull();
    assertThat(limitsPassed(request.apply(most + 1), USUAL)).containsExactly("" + most);
    assertThat(validate(request.apply(most + 1), USUAL.with(limit, most + 1))).isNotNull();
  }

  @Test
  void aTreeThatSharesItsBranchesIsNotWalkedToItsEnd() {
    Condition doubled =
        Stream.iterate(Condition.and(), half -> Condition.or(half, half))
            .skip(60)
            .findFirst()
            .orElseThrow();

    assertThat(limitsPassed(ID.where(doubled), USUAL)).containsExactly("1000");
  }

  @Test
  void tooManyFacetsAreOneMistake() {
    assertThat(limitsPassed(ID.withFacets(fields(1_001).fields()), USUAL)).containsExactly("1000");
  }

  @Test
  void wrappersAndEmptyFiltersCostNothing() {
    Condition wrapped =
        Stream.<Condition>iterate(
                Condition.eq("id", 1), inner -> Condition.and(Condition.or(inner)).from("p"))
            .skip(20_000)
            .findFirst()
            .orElseThrow();
    String[] empty =
        IntStream.range(0, 2_000).mapToObj(i -> "filters[f" + i + "]=").toArray(String[]::new);
    Settings one = USUAL.with(Limit.EXPRESSION_NODES, 1);

    assertThat(with(m -> OWLS.run(m, request(empty).where(wrapped), one)).countFiltered())
        .hasValue(1);
  }

  @Test
  void aTotalFollowsTheLimitOnItsPartsUnlessItIsSet() {
    Settings raised = USUAL.with(Limit.LIST_VALUES, 50_000).with(Limit.CONDITIONS, 2_000);

    assertThat(raised.get(Limit.TOTAL_VALUES)).isEqualTo(50_000);
    assertThat(raised.get(Limit.EXPRESSION_NODES)).isEqualTo(20_000);
    assertThat(raised.with(Limit.TOTAL_VALUES, 9).get(Limit.TOTAL_VALUES)).isEqualTo(9);
  }

  @Test
  void flopStopsSplittingWordsAtTheLimit() {
    SprunjeRequest request =
        Flop.parse(
            parameters(
                "filters[0][field]=name",
                "filters[0][op]=like_or",
                "filters[0][value]=" + "a ".repeat(5_000)),
            USUAL);

    assertThat(request.problems())
        .singleElement()
        .extracting(Problem::parameter, Problem::choices)
        .containsExactly("filters[0][value]", List.of("1000"));
  }
}
