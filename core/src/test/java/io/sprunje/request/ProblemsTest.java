package io.sprunje.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemsTest {
  private static Problems of(String prefix, int count) {
    Problems problems = new Problems();
    IntStream.range(0, 2 * count)
        .forEach(i -> problems.add(prefix + i % count, Problem.Cause.MALFORMED, "Wrong."));
    return problems;
  }

  @Test
  void twentyAreAllListed() {
    assertThat(of("p", 20).list()).hasSize(20).allMatch(problem -> problem.omitted() == 0);
  }

  @Test
  void theRestAreCountedOnceEach() {
    List<Problem> list = of("p", 5_000).list();

    assertThat(list).hasSize(21);
    assertThat(list.get(19).parameter()).isEqualTo("p19");
    assertThat(list.get(20).omitted()).isEqualTo(4_980);
  }

  @Test
  void theCountSurvivesWhenListsAreJoined() {
    Problems joined = of("a", 5);
    of("b", 30).list().forEach(joined::add);
    of("c", 30).list().forEach(joined::add);

    assertThat(new BadRequestException(joined.list()))
        .hasMessageEndingWith("b14: Wrong. There are 45 more mistakes.");
  }

  @Test
  void aLongNameIsShortInTheMessageAndWholeInTheProblem() {
    String name = "filters[" + "🦉".repeat(5_000) + "][eq]";
    BadRequestException e =
        new BadRequestException(new Problem(name, Problem.Cause.MALFORMED, "Wrong."));

    assertThat(e.getMessage())
        .hasSizeLessThan(200)
        .startsWith("filters[🦉")
        .endsWith("🦉][eq]: Wrong.");
    assertThat(e.problems().get(0).parameter()).isEqualTo(name);
  }
}
