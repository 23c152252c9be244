package io.sprunje.internal.change;

import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Use;
import io.sprunje.request.Problem;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Bean Validation's findings under the fields' names. Loaded only once it has thrown. */
final class Violations {
  private Violations() {}

  static List<Problem> problems(Throwable fault, List<Step> steps) {
    return ((ConstraintViolationException) fault)
        .getConstraintViolations().stream()
            .map(
                violation ->
                    new Problem(
                        field(violation, steps), Problem.Cause.REFUSED, violation.getMessage()))
            .sorted(Comparator.comparing(Problem::parameter).thenComparing(Problem::message))
            .toList();
  }

  /** An attribute that is not writable keeps its name to itself. */
  private static String field(ConstraintViolation<?> violation, List<Step> steps) {
    return steps.stream()
        .flatMap(Violations::withNested)
        .map(Step::table)
        .filter(
            table -> table.entity().getJavaType().isAssignableFrom(violation.getRootBeanClass()))
        .flatMap(table -> table.columns(Use.WRITE).stream())
        .filter(
            column ->
                ((Source.Stored) column.requireSource())
                    .path()
                    .toString()
                    .equals(violation.getPropertyPath().toString()))
        .map(DeclaredField::name)
        .findFirst()
        .orElse("body");
  }

  private static Stream<Step> withNested(Step step) {
    return Stream.concat(
        Stream.of(step),
        step.nested().stream().map(Step.Nested::step).flatMap(Violations::withNested));
  }
}
