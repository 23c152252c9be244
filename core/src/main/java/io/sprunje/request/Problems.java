package io.sprunje.request;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gathers a request's mistakes, so that all are reported at once. For one thread. */
public final class Problems {
  /** A reply must stay small, however many mistakes a large body holds. */
  private static final int MOST = 50;

  private final Set<Problem> found = new LinkedHashSet<>();

  /** Adds a problem, unless it is already there. */
  public void add(Problem problem) {
    if (found.size() < MOST) {
      found.add(problem);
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

  /** The problems so far. */
  public List<Problem> list() {
    return List.copyOf(found);
  }

  /** Throws {@link BadRequestException} with the problems so far, if there are any. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new BadRequestException(list());
    }
  }
}
