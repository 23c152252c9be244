package io.sprunje.internal.plan;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.model.Column;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.model.Use;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a client's conditions into criteria, and gathers what is wrong with them. */
public final class ConditionPlanner {
  private final Table table;
  private final ZoneId zone;
  private final Rules rules;
  private final Problems problems;

  ConditionPlanner(Table table, ZoneId zone, Rules rules, Problems problems) {
    this.table = table;
    this.zone = zone;
    this.rules = rules;
    this.problems = problems;
  }

  /** The conditions split at their top-level "and"s, so that a facet can leave out its own. */
  List<Plan.Filter> filters(List<Condition> conditions) {
    List<Plan.Filter> filters = new ArrayList<>();
    split(new Condition.And(conditions), null, filters);
    return filters;
  }

  private void split(Condition condition, @Nullable String parameter, List<Plan.Filter> filters) {
    if (condition instanceof Condition.And and) {
      and.conditions().forEach(part -> split(part, parameter, filters));
    } else if (condition instanceof Condition.FromParameter from) {
      split(from.condition(), from.parameter(), filters);
    } else {
      Set<String> fields = new HashSet<>();
      filters.add(new Plan.Filter(plan(condition, parameter, fields), fields));
    }
  }

  private Criterion plan(Condition condition, @Nullable String parameter, Set<String> fields) {
    if (condition instanceof Condition.And and) {
      return Criterion.all(and.conditions().stream().map(c -> plan(c, parameter, fields)).toList());
    } else if (condition instanceof Condition.Or or) {
      return Criterion.any(or.conditions().stream().map(c -> plan(c, parameter, fields)).toList());
    } else if (condition instanceof Condition.Not not) {
      return Criterion.not(plan(not.condition(), parameter, fields));
    } else if (condition instanceof Condition.FromParameter from) {
      return plan(from.condition(), from.parameter(), fields);
    } else if (condition instanceof Condition.Compare compare) {
      return leaf(compare.field(), parameter, fields, name -> compare(compare));
    } else if (condition instanceof Condition.Match match) {
      return leaf(match.field(), parameter, fields, name -> match(match, name));
    }
    return leaf(
        Condition.Match.ANY_FIELD,
        requireNonNullElse(parameter, "search"),
        fields,
        name -> search((Condition.Search) condition));
  }

  private Criterion leaf(
      String field,
      @Nullable String parameter,
      Set<String> fields,
      Function<String, Criterion> make) {
    String name = requireNonNullElse(parameter, "filters[" + field + "]");
    fields.add(field);
    try {
      return make.apply(name);
    } catch (BadValueException e) {
      Problem problem = e.at(name);
      boolean named = name.contains("[" + field + "]") || table.column(field).isEmpty();
      String message = (named ? "" : field + ": ") + problem.message();
      problems.add(new Problem(name, problem.cause(), message, problem.choices()));
      return Criterion.NEVER;
    }
  }

  private Criterion compare(Condition.Compare compare) {
    Column column = Rules.column(table, compare.field(), Use.FILTER);
    Source source = column.source();
    if (source == null) {
      throw new BadValueException(
          Problem.Cause.MALFORMED,
          "This filter takes no operator. Send it as filters[" + column.name() + "].",
          List.of());
    }
    List<Object> values = compare.values();
    rules.countConditions(1);
    rules.checkValues(values);
    Checks checks = new Checks(column.type(), zone);
    return switch (compare.operator()) {
      case IN ->
          values.isEmpty() ? Criterion.NEVER : new Criterion.Test(source, checks.oneOf(values));
      case LT, LTE, GT, GTE ->
          new Criterion.Test(source, checks.compare(compare.operator(), values.get(0)));
      case STARTS -> new Criterion.Test(source, checks.startsWith(values.get(0)));
      case EMPTY -> Criterion.not(new Criterion.Test(source, checks.filled()));
    };
  }

  private Criterion match(Condition.Match match, String parameter) {
    rules.checkValues(List.of(match.text()));
    List<String> alternatives = match.alternatives();
    if (alternatives.isEmpty()) {
      return Criterion.ALWAYS;
    }
    rules.countConditions(alternatives.size());
    if (match.field().equals(Condition.Match.ANY_FIELD)) {
      return Criterion.any(alternatives.stream().map(this::anyField).toList());
    }
    Column column = Rules.column(table, match.field(), Use.FILTER);
    return Criterion.any(
        alternatives.stream().map(text -> match(column, text, zone, parameter)).toList());
  }

  /** What one alternative of {@code filters[field]} matches. */
  public static Criterion match(
      Column column, String text, ZoneId zone, @Nullable String parameter) {
    return column.hasCustomFilter()
        ? new Criterion.Custom(column, text, parameter)
        : new Criterion.Test(
            column.requireSource(),
            new Checks(column.type(), zone).match(text, column.is(Use.EXACT)));
  }

  private Criterion search(Condition.Search search) {
    rules.checkValues(List.of(search.words()));
    List<String> terms = search.terms();
    rules.countConditions(terms.size());
    return Criterion.all(terms.stream().map(this::anyField).toList());
  }

  private Criterion anyField(String text) {
    List<Column> columns = table.searchColumns();
    if (columns.isEmpty()) {
      throw new BadValueException(
          Problem.Cause.UNKNOWN_FIELD, "This table has no field to search.", List.of());
    }
    return Criterion.any(columns.stream().map(column -> ifReadable(column, text)).toList());
  }

  private Criterion ifReadable(Column column, String text) {
    try {
      return match(column, text, zone, null);
    } catch (BadValueException notOfThisType) {
      return Criterion.NEVER;
    }
  }
}
