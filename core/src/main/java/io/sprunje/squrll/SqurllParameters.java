package io.sprunje.squrll;

import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.text.Names;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.Settings;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.request.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds what Squrll's parameters say to a request. */
final class SqurllParameters {
  private final Squrll squrll;
  private final Parameters parameters;
  private final Budget budget;
  private final Problems problems = new Problems();

  SqurllParameters(Squrll squrll, Parameters parameters, Settings settings) {
    this.squrll = squrll;
    this.parameters = parameters;
    this.budget = new Budget(settings);
  }

  SprunjeRequest addTo(SprunjeRequest start) {
    String filter = squrll.name(Squrll.Part.FILTER);
    Condition condition =
        problems
            .read(parameters, filter, text -> new FilterParser(squrll, text, budget).parse())
            .orElse(Condition.and());
    boolean count =
        problems
            .read(parameters, squrll.name(Squrll.Part.COUNT), Words::flag)
            .orElse(start.count());
    return window(sort(start))
        .where(condition.from(filter))
        .withCount(count)
        .withProblems(problems.list());
  }

  private SprunjeRequest sort(SprunjeRequest request) {
    String name = squrll.name(Squrll.Part.SORT);
    Optional<List<SortKey>> keys = problems.read(parameters, name, this::sortKeys);
    if (keys.isEmpty()) {
      return request;
    } else if (!request.sort().isEmpty()) {
      conflict(name, "sorts");
    }
    return request.sortBy(keys.get()).withParameterNames(Map.of("sorts", name));
  }

  private List<SortKey> sortKeys(String text) {
    budget.checkSortKeys(Names.count(text));
    return Words.list(text).stream().map(SqurllParameters::sortKey).toList();
  }

  /** {@code name}, {@code name.desc}, {@code name.nullsfirst} or {@code name.dsc.nullslast}. */
  private static SortKey sortKey(String text) {
    int ticked = FieldNames.end(text, 0);
    List<String> parts = List.of(text.substring(ticked).split("\\.", -1));
    String field = text.substring(0, ticked) + parts.get(0);
    List<String> directions = List.of("asc", "desc", "dsc");
    List<String> nulls = List.of("nullsfirst", "nullslast");
    if (parts.size() > 3) {
      throw new BadValueException(
          Problem.Cause.MALFORMED,
          Problem.quote(text) + " has too many parts. Write a key as name.desc.nullslast.",
          List.of());
    }
    SortKey key = SortKey.asc(FieldNames.read(field).orElse(field));
    for (int i = 1; i < parts.size(); i++) {
      List<String> allowed =
          parts.size() == 2
              ? Stream.concat(directions.stream(), nulls.stream()).toList()
              : i == 1 ? directions : nulls;
      String word = Words.oneOf(parts.get(i), "order for " + Problem.quote(key.field()), allowed);
      key =
          nulls.contains(word)
              ? key.withNullsFirst(word.equals("nullsfirst"))
              : word.equals("asc") ? key : SortKey.desc(key.field());
    }
    return key;
  }

  private SprunjeRequest window(SprunjeRequest request) {
    String limitName = squrll.name(Squrll.Part.LIMIT);
    String offsetName = squrll.name(Squrll.Part.OFFSET);
    Optional<Integer> limit = problems.read(parameters, limitName, Words::size);
    Optional<Long> offset = problems.read(parameters, offsetName, Words::natural);
    if (limit.isEmpty() && offset.isEmpty()) {
      return request;
    }
    // For plain JDBC the request has no native part, and these names may be the page's own.
    if (!(request.window() instanceof Window.Offset)) {
      Stream.of("size", "page")
          .filter(
              name -> parameters.has(name) && !name.equals(limitName) && !name.equals(offsetName))
          .forEach(name -> conflict(limit.isPresent() ? limitName : offsetName, name));
    }
    int size = limit.orElse(squrll.defaultLimit());
    Window window = Window.limit(offset.orElse(0L), size);
    if (request.window() instanceof Window.Keyset keyset && size != 0) {
      offset.ifPresent(given -> conflict(keyset.backward() ? "before" : "after", offsetName));
      window = keyset.withSize(size);
    }
    return request.withWindow(window).withParameterNames(Map.of("size", limitName));
  }

  private void conflict(String name, String other) {
    problems.add(name, Problem.Cause.CONFLICT, "Use " + name + " or " + other + ", not both.");
  }
}
