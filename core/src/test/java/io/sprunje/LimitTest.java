package io.sprunje;

import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.sprunje.aviary.Feather;
import io.sprunje.aviary.Oracle;
import io.sprunje.harness.Schema;
import io.sprunje.request.Limit;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.result.UnavailableException;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitTest {
  static Stream<Arguments> limits() {
    List<String> sortable = List.copyOf(Oracle.SORTS.keySet());
    return Stream.of(
        limit("page size", 10_000, n -> Stream.of("size=" + n)),
        limit(
            "sort keys",
            10,
            n -> sortable.stream().limit(n).map(field -> "sorts[" + field + "]=asc")),
        limit("alternatives", 100, n -> Stream.of("filters[name]=" + "a||".repeat(n))),
        limit("search words", 100, n -> Stream.of("search=" + "a ".repeat(n))),
        limit("operators", 100, n -> IntStream.range(0, n).mapToObj(i -> "filters[id][gt]=" + i)),
        limit("values", 1_000, n -> IntStream.range(0, n).mapToObj(i -> "filters[id][in]=" + i)),
        limit(
            "periods",
            1_000,
            n -> IntStream.range(0, n).mapToObj(i -> "filters[fed_at][not_in]=" + (2000 + i))),
        limit("value length", 1_000, n -> Stream.of("filters[note]=" + "🦉".repeat(n))));
  }

  private static Arguments limit(String name, int most, IntFunction<Stream<String>> parameters) {
    return Arguments.of(name, most, parameters);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("limits")
  void aRequestMayReachALimitButNotPassIt(
      String name, int most, IntFunction<Stream<String>> parameters) {
    assumeFalse(
        Schema.IGNITE && List.of("periods", "search words").contains(name),
        "Ignite is sent at most 400 values in a statement.");
    assumeFalse(
        Schema.SQLITE && Schema.HIBERNATE && name.equals("periods"),
        "Hibernate writes them as one chain, which is too deep for SQLite.");
    assertThat(run(OWLS, parameters.apply(most).toArray(String[]::new)).count()).hasValue(240);
    assertThat(problems(() -> run(OWLS, parameters.apply(most + 1).toArray(String[]::new))))
        .singleElement()
        .extracting(Problem::cause, Problem::choices)
        .containsExactly(Problem.Cause.OVER_LIMIT, List.of("" + most));
  }

  @ParameterizedTest
  @ValueSource(strings = {"size=all", "format=csv", "format=xlsx"})
  void tooManyRowsAreRefusedAndNeverCut(String parameter) {
    Function<Integer, SprunjeResult> under =
        most ->
            with(
                m ->
                    OWLS.run(
                        m, request(parameter), Settings.defaults().with(Limit.EXPORT_ROWS, most)));

    assertThat(under.apply(240).rows()).hasSize(240);
    assertThat(problems(() -> under.apply(239)))
        .extracting(Problem::parameter)
        .containsExactly(parameter.split("=")[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "size=5,page=48",
    "size=100,page=42949673",
    "size=1,page=2147483646",
    "size=5,page=99999999999999999999999",
    "size=all,page=1"
  })
  void aPagePastTheEndIsEmptyHoweverFar(String size, String page) {
    SprunjeResult result = run(OWLS, size, page);

    assertThat(result.rows()).isEmpty();
    assertThat(result.countFiltered()).hasValue(240);
  }

  @Test
  void everyMistakeIsReportedAtOnceAndNoValueReachesTheExceptionsMessage() {
    String query =
        "size=x&sorts[a]=asc&sorts[id]=up&filters[weight]=secret&fields=b&tz=Mars&count[]=1&page=1&page=2&search=%zz&filters[note]=%00";

    assertThat(problems(() -> run(OWLS, SprunjeRequest.parse(query))))
        .extracting(Problem::parameter)
        .containsExactlyInAnyOrder(
            "size",
            "sorts[a]",
            "sorts[id]",
            "filters[weight]",
            "fields",
            "tz",
            "count[]",
            "page",
            "search",
            "filters[note]");
    assertThatThrownBy(() -> run(OWLS, "filters[weight]=secret”x"))
        .hasMessage("filters[weight]: “…” is not a number. Write one such as 12 or 1.98.");
  }

  @Test
  @org.junit.jupiter.api.Tag("not-on-ignite")
  void aSlowStatementIsCancelled() {
    Sprunje<Feather> slow =
        StatementTest.FEATHERS.extendQuery(
            q -> {
              CriteriaBuilder cb = q.builder();
              Subquery<Long> pairs = q.subquery(Long.class);
              Root<Feather> a = pairs.from(Feather.class);
              Root<Feather> b = pairs.from(Feather.class);
              pairs
                  .select(cb.count(a.get("id")))
                  .where(cb.gt(cb.sum(a.get("id"), b.get("id")), q.<Long>path("id")));
              q.where(cb.lt(pairs, 0));
            });
    Settings brief = Settings.defaults().with(Limit.QUERY_SECONDS, 1);

    assertThatThrownBy(() -> with(m -> slow.run(m, request("size=5"), brief)))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("took too long");
  }
}
