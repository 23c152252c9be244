package io.sprunje.request;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Gathers a request's mistakes, to report the first 20 at once and count the rest. For one thread.
 */
public final class Problems {

  private final Set<Problem> found = new LinkedHashSet<>();

  /** The mistakes past the first ones, by their hashes: enough to count each once. */
  private final Set<Long> unlisted = new HashSet<>();

  private int omittedElsewhere;

  /** Adds a problem, unless it is already there. */
  public void add(Problem problem) {
    if (problem.omitted() > 0) {
      omittedElsewhere += problem.omitted();
    } else if (found.size() < Problem.MOST_LISTED) {
      found.add(problem);
    } else if (!found.contains(problem)) {
      unlisted.add(((long) problem.parameter().hashCode() << 32) + problem.message().hashCode());
    }
  }

  /** Adds a problem with no choices to offer. */
  public void add(String parameter, Problem.Cause cause, String message) {
    add(new Problem(parameter, cause, message));
  }

  /** Runs a step. If it throws {@link BadValueException}, lays that at the parameter. */
  public void check(String parameter, Runnable step) {
    try {
      step.run();
    } catch (BadValueException e) {
      add(e.at(parameter));
    }
  }

  /**
   * Reads a parameter that has one plain value.
   *
   * @return nothing if the parameter is absent or blank, or has a mistake, which is added
   */
  public <V> Optional<V> read(Parameters parameters, String name, Function<String, V> reader) {
    for (Parameter parameter : parameters.under(name)) {
      if (!parameter.name().equals(name)) {
        add(parameter.name(), Problem.Cause.MALFORMED, "Send " + name + " without brackets.");
      }
    }
    List<String> values =
        parameters.values(name).stream().filter(value -> !value.isBlank()).distinct().toList();
    if (values.size() > 1) {
      add(name, Problem.Cause.CONFLICT, "It is given more than once, with different values.");
      return Optional.empty();
    }
    try {
      return values.stream().findFirst().map(reader);
    } catch (BadValueException e) {
      add(e.at(name));
      return Optional.empty();
    }
  }

  /**
   * The first 20 problems so far, and then one that {@linkplain Problem#omitted counts} any more.
   */
  public List<Problem> list() {
    int omitted = unlisted.size() + omittedElsewhere;
    return omitted == 0
        ? List.copyOf(found)
        : Stream.concat(found.stream(), Stream.of(Problem.summary(omitted))).toList();
  }

  /** Throws {@link BadRequestException} with the problems so far, if there are any. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new BadRequestException(list());
    }
  }
}
