package io.sprunje.request;

import static java.util.stream.Collectors.joining;

import io.sprunje.internal.text.Names;
import java.util.List;

/**
 * A client's mistakes: the first 20, and the number of the rest. The exception's own message leaves
 * out the client's values, so that search terms do not reach logs; {@link #problems()} has them.
 */
public final class BadRequestException extends RuntimeException {
  private final List<Problem> problems;

  /** Reports one or more problems. */
  public BadRequestException(List<Problem> problems) {
    super(problems.stream().map(BadRequestException::withoutValues).collect(joining(" ")));
    this.problems = List.copyOf(problems);
  }

  /** Reports one problem. */
  public BadRequestException(Problem problem) {
    this(List.of(problem));
  }

  /**
   * The problems, in the order they were found. The last may {@linkplain Problem#omitted count}
   * more.
   */
  public List<Problem> problems() {
    return problems;
  }

  private static String withoutValues(Problem problem) {
    return (problem.omitted() > 0 ? "" : Names.shortened(problem.parameter()) + ": ")
        + problem.message().replaceAll("(?s)“.*”", "“…”");
  }
}
