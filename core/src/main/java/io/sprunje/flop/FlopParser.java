package io.sprunje.flop;

import io.sprunje.internal.budget.Budget;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.request.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Translates Flop's parameters into a request. */
final class FlopParser {
  /**
   * The parameter that gives the size in each family of paging, and the one that gives the place.
   */
  static final List<String> SIZES = List.of("limit", "page_size", "first", "last");

  private static final List<String> PLACES = List.of("offset", "page", "after", "before");
  private static final Pattern FILTER =
      Pattern.compile("(filters\\[\\d{1,6}])\\[(field|op|value)](\\[\\d*])?");

  private final Parameters parameters;
  private final Budget budget;
  private final Problems problems = new Problems();

  FlopParser(Parameters parameters, Budget budget) {
    this.budget = budget;
    this.parameters = parameters;
  }

  SprunjeRequest parse() {
    SprunjeRequest zoned =
        SprunjeRequest.parse(
            parameters.without(p -> !List.of("tz", "text_match").contains(p.base())));
    return paged(zoned.where(filters()).sortBy(order()))
        .withParameterNames(Map.of("sorts", "order_by"))
        .withProblems(problems.list());
  }

  private List<SortKey> order() {
    List<String> fields = list("order_by");
    List<String> directions = list("order_directions");
    List<SortKey> keys = new ArrayList<>();
    for (int i = 0; i < Math.max(fields.size(), directions.size()); i++) {
      String direction =
          i < directions.size() && !directions.get(i).isEmpty() ? directions.get(i) : "asc";
      try {
        keys.add(SortKey.parse(i < fields.size() ? fields.get(i) : "", direction));
      } catch (BadValueException e) {
        add("order_directions", "has an invalid entry", e);
      }
    }
    keys.removeIf(key -> key.field().isEmpty());
    return keys;
  }

  private List<String> list(String name) {
    List<String> values = new ArrayList<>();
    for (Parameter item : parameters.under(name)) {
      if (item.name().substring(name.length()).matches("\\[\\d*]")) {
        values.add(item.value().strip());
      } else if (!item.value().isEmpty()) {
        problems.add(
            item.name(), Problem.Cause.MALFORMED, "is invalid. Send a list, as " + name + "[].");
      }
    }
    return values;
  }

  private Condition filters() {
    Map<String, Map<String, List<String>>> filters = new LinkedHashMap<>();
    for (Parameter parameter : parameters.under("filters")) {
      Matcher name = FILTER.matcher(parameter.name());
      if (parameter
          .value()
          .chars()
          .allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c))) {
        continue;
      }
      if (name.matches() && (name.group(3) == null || name.group(2).equals("value"))) {
        filters
            .computeIfAbsent(name.group(1), key -> new HashMap<>())
            .computeIfAbsent(name.group(2), key -> new ArrayList<>())
            .add(parameter.value());
      } else {
        problems.add(
            parameter.name(),
            Problem.Cause.MALFORMED,
            "is invalid. Send filters[0][field], filters[0][op] and filters[0][value].");
      }
    }
    List<Condition> conditions = new ArrayList<>();
    filters.forEach((prefix, parts) -> filter(prefix, parts).ifPresent(conditions::add));
    return new Condition.And(conditions);
  }

  /** A filter with no value is no filter, as an empty input of a form sends one. */
  private Optional<Condition> filter(String prefix, Map<String, List<String>> parts) {
    List<String> field = parts.getOrDefault("field", List.of());
    List<String> operator = parts.getOrDefault("op", List.of("=="));
    List<String> values = parts.getOrDefault("value", List.of());
    String blamed = prefix + "[op]";
    try {
      String known = Words.oneOf(String.join(",", operator), "operator", FlopFilters.OPERATORS);
      blamed = prefix + "[value]";
      if (!values.isEmpty() && field.size() != 1) {
        problems.add(
            prefix + "[field]",
            Problem.Cause.MALFORMED,
            field.isEmpty() ? "can't be blank" : "is invalid. Give one field.");
      } else if (!values.isEmpty()) {
        return Optional.of(
            FlopFilters.condition(field.get(0), known, List.copyOf(values), budget::spendNode)
                .from(blamed));
      }
    } catch (BadValueException e) {
      add(blamed, "is invalid", e);
    }
    return Optional.empty();
  }

  private SprunjeRequest paged(SprunjeRequest request) {
    List<Integer> used =
        IntStream.range(0, SIZES.size())
            .filter(i -> parameters.has(SIZES.get(i)) || parameters.has(PLACES.get(i)))
            .boxed()
            .toList();
    int family = used.isEmpty() ? 0 : used.get(0);
    if (used.size() > 1) {
      String name = parameters.has(SIZES.get(family)) ? SIZES.get(family) : PLACES.get(family);
      problems.add(name, Problem.Cause.CONFLICT, "cannot combine multiple pagination types");
    }
    List<Window> windows =
        List.of(
            Window.offset(number("offset", 0).orElse(0L), size("limit")),
            Window.page(number("page", 1).orElse(1L) - 1, size("page_size")),
            Window.after(
                problems.read(parameters, "after", String::strip).orElse(null), size("first")),
            Window.before(
                problems.read(parameters, "before", String::strip).orElse(null), size("last")));
    // Without a cursor, it is the size that has asked for that way of paging.
    String place = PLACES.get(family);
    return request
        .withWindow(windows.get(family))
        .withParameterNames(
            Map.of(
                "size",
                SIZES.get(family),
                place,
                windows.get(family) instanceof Window.Keyset && !parameters.has(place)
                    ? SIZES.get(family)
                    : place));
  }

  private int size(String name) {
    return (int) Math.min(number(name, 1).orElse((long) Window.DEFAULT_SIZE), Integer.MAX_VALUE);
  }

  private Optional<Long> number(String name, long least) {
    return problems.read(
        parameters,
        name,
        written -> {
          String text = written.strip();
          if (!text.matches("-?[0-9]+")) {
            throw new BadValueException(
                Problem.Cause.NOT_A_NUMBER, "is invalid. Send a whole number.", List.of());
          } else if (text.startsWith("-") || Words.natural(text) < least) {
            String words =
                least == 0 ? "must be greater than or equal to 0" : "must be greater than 0";
            throw new BadValueException(Problem.Cause.OUT_OF_RANGE, words, List.of());
          }
          return Words.natural(text);
        });
  }

  private void add(String parameter, String words, BadValueException e) {
    Problem problem = e.at(parameter);
    problems.add(
        new Problem(
            parameter, problem.cause(), words + ". " + problem.message(), problem.choices()));
  }
}
