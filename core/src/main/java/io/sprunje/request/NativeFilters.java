package io.sprunje.request;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Translates {@code filters[field]} and {@code filters[field][operator]} into a condition. */
final class NativeFilters {
  private static final List<String> OPERATORS =
      List.of("eq", "in", "not_in", "lt", "lte", "gt", "gte", "starts", "ends", "not", "empty");

  private final Problems problems;

  NativeFilters(Problems problems) {
    this.problems = problems;
  }

  /** A filter with no value gives no condition. */
  List<Condition> parse(List<Parameter> filters) {
    Map<String, List<String>> byName = new LinkedHashMap<>();
    for (Parameter filter : filters) {
      List<String> values = byName.computeIfAbsent(filter.name(), name -> new ArrayList<>());
      if (!filter.value().isEmpty()) {
        values.add(filter.value());
      }
    }
    List<Condition> conditions = new ArrayList<>();
    byName.forEach(
        (name, values) ->
            problems.check(
                name,
                () ->
                    condition(name, values).ifPresent(found -> conditions.add(found.from(name)))));
    return conditions;
  }

  private static Optional<Condition> condition(String name, List<String> values) {
    List<String> keys = new Parameter(name, "").keys();
    if (keys.isEmpty() && values.isEmpty()) {
      return Optional.empty();
    }
    if (keys.isEmpty() || keys.size() > 2) {
      throw new BadValueException(
          Problem.Cause.MALFORMED,
          "Write a filter as filters[field]=value or filters[field][operator]=value.",
          List.of());
    }
    String field = keys.get(0);
    if (keys.size() == 1) {
      return anyMatch(field, values);
    }
    String operator = Words.oneOf(keys.get(1), "operator", OPERATORS);
    if (operator.equals("not")) {
      return anyMatch(field, values).map(Condition::not);
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(tests(field, operator, values));
  }

  private static Optional<Condition> anyMatch(String field, List<String> values) {
    List<Condition> matches =
        values.stream()
            .map(value -> new Condition.Match(field, value))
            .filter(match -> match.eachAlternative().findAny().isPresent())
            .map(Condition.class::cast)
            .toList();
    return matches.isEmpty() ? Optional.empty() : Optional.of(new Condition.Or(matches));
  }

  private static Condition tests(String field, String operator, List<String> values) {
    return switch (operator) {
      case "in" -> Condition.compare(field, Operator.IN, values.toArray());
      case "not_in" -> Condition.not(Condition.compare(field, Operator.IN, values.toArray()));
      default ->
          new Condition.And(values.stream().map(value -> single(field, operator, value)).toList());
    };
  }

  private static Condition single(String field, String operator, String value) {
    if (operator.equals("empty")) {
      Condition empty = Condition.compare(field, Operator.EMPTY);
      return Words.flag(value) ? empty : Condition.not(empty);
    }
    return operator.equals("eq")
        ? Condition.eq(field, value)
        : Condition.compare(field, Operator.valueOf(operator.toUpperCase(Locale.ROOT)), value);
  }
}
