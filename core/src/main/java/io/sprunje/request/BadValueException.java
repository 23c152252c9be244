package io.sprunje.request;

import java.util.List;

/**
 * A value that a field cannot use. Throw it from a custom filter to answer with a 400; a search
 * across fields skips the field instead.
 */
public final class BadValueException extends RuntimeException {
  private final Problem problem;

  /** Refuses a value with a message that the client will see. */
  public BadValueException(String message) {
    this(Problem.Cause.REFUSED, message, List.of());
  }

  /** Refuses a value with the parts of a {@link Problem}. */
  public BadValueException(Problem.Cause cause, String message, List<String> choices) {
    // No stack trace: a search provokes one of these for every field that cannot read a word.
    super("A value was refused: " + cause, null, false, false);
    this.problem = new Problem("", cause, message, choices);
  }

  /** The problem, laid at a parameter. */
  public Problem at(String parameter) {
    return new Problem(parameter, problem.cause(), problem.message(), problem.choices());
  }
}
