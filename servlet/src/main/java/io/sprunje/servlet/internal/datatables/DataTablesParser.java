package io.sprunje.servlet.internal.datatables;

import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.text.Audience;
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
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Indexes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Translates what DataTables sends into a request. */
final class DataTablesParser {
  private static final Pattern KNOWN =
      Pattern.compile(
          "search\\[(value|regex)]"
              + "|order\\[(?<order>\\d{1,4})]\\[(column|dir|name)]"
              + "|columns\\[(?<column>\\d{1,4})]\\[((data|name|searchable|orderable)|data]\\[\\w+|search]\\[(value|regex))]");

  private final Parameters parameters;
  private final Problems problems;
  private final Budget budget;
  private final TableSchema schema;
  private final Map<String, String> values = new HashMap<>();
  private final Set<Integer> orders = new TreeSet<>();
  private final NavigableSet<Integer> columns = new TreeSet<>();
  private final Map<String, String> names =
      new HashMap<>(Map.of("size", "length", "sorts", "order"));

  private record Plugin(Set<String> unsearched) implements Audience {}

  DataTablesParser(Exchange exchange, TableSchema schema) throws IOException {
    this.parameters = exchange.parameters();
    this.problems = exchange.problems();
    this.budget = exchange.budget();
    this.schema = schema;
    Stream.of("search", "order", "columns")
        .flatMap(base -> parameters.under(base).stream())
        .forEach(this::take);
  }

  /** A search that an extension adds is refused, since ignoring it would show the wrong rows. */
  private void take(Parameter parameter) {
    Matcher known = KNOWN.matcher(parameter.name());
    if (known.matches()) {
      values.put(parameter.name(), parameter.value());
      Optional.ofNullable(known.group("order")).map(Integer::valueOf).ifPresent(orders::add);
      Optional.ofNullable(known.group("column")).map(Integer::valueOf).ifPresent(columns::add);
    } else if (!parameter.value().isEmpty()) {
      problems.add(
          parameter.name(),
          Problem.Cause.MALFORMED,
          "This is not a parameter that is supported here.");
    }
  }

  SprunjeRequest parse(SprunjeRequest shared) {
    // The columns that fields names are paid for, and are among these.
    int more = Math.max(0, columns.size() - shared.fields().size());
    Budget.require(
        "columns", () -> budget.spendColumns(more, schema.names(FieldSchema::output).size()));
    Budget.require(
        "order", () -> budget.checkSortKeys(orders.stream().filter(this::sorts).count()));
    List<Condition> conditions = new ArrayList<>();
    search("search", Condition::search).ifPresent(conditions::add);
    Set<String> unsearched = new HashSet<>();
    Set<String> searched = new HashSet<>();
    for (int column : columns) {
      if (value("columns[" + column + "][searchable]").equals("false")) {
        unsearched.add(field(column));
        continue;
      }
      searched.add(field(column));
      search("columns[" + column + "][search]", text -> Condition.match(field(column), text))
          .ifPresent(conditions::add);
    }
    unsearched.removeAll(searched);
    List<SortKey> sort = new ArrayList<>();
    orders.forEach(order -> sortKey("order[" + order + "]", sort));
    long start = problems.read(parameters, "start", Words::natural).orElse(0L);
    int length =
        problems.read(parameters, "length", DataTablesParser::length).orElse(Window.DEFAULT_SIZE);
    return shared
        .internal(new Plugin(unsearched))
        .where(new Condition.And(conditions))
        .sortBy(sort)
        .withWindow(Window.offset(start, length))
        .withParameterNames(names);
  }

  private Optional<Condition> search(String prefix, Function<String, Condition> condition) {
    String text = value(prefix + "[value]");
    if (text.isBlank()) {
      return Optional.empty();
    }
    String regex = value(prefix + "[regex]");
    problems.check(
        prefix + "[regex]",
        () -> {
          if (!regex.isEmpty() && Words.flag(regex)) {
            throw new BadValueException(
                "Regular expressions are not supported. Search for plain text.");
          }
        });
    return Optional.of(condition.apply(text).from(prefix + "[value]"));
  }

  /** An empty direction is DataTables' third click, which takes the sort away. */
  private boolean sorts(int order) {
    return !"".equals(values.get("order[" + order + "][dir]"));
  }

  private void sortKey(String prefix, List<SortKey> sort) {
    String direction = values.getOrDefault(prefix + "[dir]", "asc");
    problems.check(
        prefix + "[column]",
        () -> {
          String field =
              field(
                  Indexes.upTo(columns.isEmpty() ? 0 : columns.last(), value(prefix + "[column]")));
          if (!direction.isEmpty()) {
            if (schema.field(field).isEmpty()) {
              budget.checkName(field);
            }
            names.put("sorts[" + field + "]", prefix + "[column]");
            problems.check(prefix + "[dir]", () -> sort.add(SortKey.parse(field, direction)));
          }
        });
  }

  /** DataTables reads a dot as a step into an object, unless a backslash comes before it. */
  private String field(int column) {
    return value("columns[" + column + "][data]").replace("\\.", ".");
  }

  private String value(String name) {
    return values.getOrDefault(name, "");
  }

  private static int length(String text) {
    return text.strip().equals("-1") ? Window.ALL : Words.size(text);
  }
}
