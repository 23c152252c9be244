package io.sprunje.internal.plan;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredFields;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.text.Audience;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.value.UntypedTime;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a client's conditions into criteria, and gathers what is wrong with them. */
public final class ConditionPlanner {
  private final DeclaredFields table;
  private final ZoneId zone;
  private final Matching matching;
  private final Budget budget;
  private final Problems problems;

  private final int depth;

  ConditionPlanner(
      DeclaredFields table,
      ZoneId zone,
      Matching matching,
      Budget budget,
      Problems problems,
      int depth) {
    this.matching = matching;
    this.depth = depth;
    this.table = table;
    this.zone = zone;
    this.budget = budget;
    this.problems = problems;
  }

  /** The conditions split at their top-level "and"s, so that a facet can leave out its own. */
  List<Plan.Filter> filters(List<Condition> conditions) {
    List<Plan.Filter> filters = new ArrayList<>();
    for (Condition condition : conditions) {
      Node node = Node.of(condition, null);
      if (node.condition() instanceof Condition.And and && and.conditions().isEmpty()) {
        // This is how a parser says that there is no filter.
        continue;
      }
      split(node, filters);
    }
    return matching.audience().hasControls() ? Ranges.joined(filters) : filters;
  }

  private void split(Node node, List<Plan.Filter> filters) {
    if (!(node.condition() instanceof Condition.And and)) {
      Set<String> fields = new HashSet<>();
      filters.add(new Plan.Filter(plan(node, fields), fields));
    } else if (affords(node)) {
      for (Condition part : and.conditions()) {
        split(Node.of(part, node.parameter()), filters);
      }
    }
  }

  /** Nothing below a node that is past the budget is looked at. */
  private boolean affords(Node node) {
    try {
      budget.spendNode();
      return true;
    } catch (BadValueException e) {
      problems.add(e.at(requireNonNullElse(node.parameter(), "filters")));
      return false;
    }
  }

  private List<Criterion> each(
      List<Condition> parts, @Nullable String parameter, Set<String> fields) {
    List<Criterion> criteria = new ArrayList<>();
    for (Condition part : parts) {
      criteria.add(plan(Node.of(part, parameter), fields));
    }
    return criteria;
  }

  private Criterion plan(Node node, Set<String> fields) {
    Condition condition = node.condition();
    String parameter = node.parameter();
    if (!affords(node)) {
      return Criterion.NEVER;
    } else if (condition instanceof Condition.And and) {
      return Criterion.all(each(and.conditions(), parameter, fields));
    } else if (condition instanceof Condition.Or or) {
      return Criterion.any(each(or.conditions(), parameter, fields));
    } else if (condition instanceof Condition.Not not) {
      return Criterion.not(plan(Node.of(not.condition(), parameter), fields));
    } else if (condition instanceof Condition.Compare compare) {
      return leaf(compare.field(), parameter, fields, name -> compare(compare, name));
    } else if (condition instanceof Condition.SqlNot not) {
      return leaf(not.test().field(), parameter, fields, name -> sqlNot(not.test(), name));
    } else if (condition instanceof Condition.Match match) {
      return leaf(match.field(), parameter, fields, name -> match(match, name));
    } else if (condition instanceof Condition.Scope scope) {
      return leaf(
          "", requireNonNullElse(parameter, "scope"), fields, name -> scope(scope.name(), name));
    } else if (condition instanceof Condition.Keys keys) {
      return leaf("", requireNonNullElse(parameter, "id"), fields, name -> among(keys.keys()));
    } else if (condition instanceof Condition.Related related) {
      return leaf(related.relation(), parameter, fields, name -> related(related, parameter));
    } else if (condition instanceof Condition.ReachedFrom from) {
      return leaf(
          "",
          requireNonNullElse(parameter, from.relation()),
          fields,
          name -> reachedFrom(from, parameter));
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
    String name = parameter == null ? "filters[" + field + "]" : parameter;
    fields.add(field);
    try {
      return make.apply(name);
    } catch (BadValueException e) {
      Problem problem = e.at(name);
      boolean named = table.column(field).isEmpty() || name.contains("[" + field + "]");
      String message = (named ? "" : field + ": ") + problem.message();
      problems.add(new Problem(name, problem.cause(), message, problem.choices()));
      return Criterion.NEVER;
    }
  }

  private Criterion scope(String name, String parameter) {
    var scopes = ((DeclaredTable) table).namedScopes();
    var scope = scopes.get(name);
    if (scope == null) {
      throw Rules.unknown(name, "scope", List.copyOf(scopes.keySet()));
    }
    budget.spendConditions(1);
    return new Criterion.Custom(scope, null, parameter);
  }

  private Criterion among(List<String> keys) {
    budget.spendList(keys.size());
    keys.forEach(this::checkValue);
    return keys.isEmpty() ? Criterion.NEVER : Keys.among((DeclaredTable) table, keys);
  }

  private Criterion related(Condition.Related related, @Nullable String parameter) {
    Association association = Rules.relation((DeclaredTable) table, related.relation());
    DeclaredTable target = ((DeclaredTable) table).target(association);
    return new Criterion.Related(
        association, target, across(target, related.condition(), parameter));
  }

  private Criterion reachedFrom(Condition.ReachedFrom from, @Nullable String parameter) {
    DeclaredTable parent = ((DeclaredTable) table).neighbours().table(from.table(), false);
    Association association = Rules.relation(parent, from.relation());
    association.checked((DeclaredTable) table);
    return new Criterion.ReachedFrom(
        parent, association, across(parent, from.condition(), parameter));
  }

  /** A condition about another table, under that table's whitelist. */
  private Criterion across(DeclaredTable other, Condition condition, @Nullable String parameter) {
    budget.checkRelationDepth(depth + 1);
    budget.spendConditions(1);
    return new ConditionPlanner(
            other,
            zone,
            new Matching(matching.mode(), Audience.PROGRAM),
            budget,
            problems,
            depth + 1)
        .plan(Node.of(condition, parameter), new HashSet<>());
  }

  private Criterion compare(Condition.Compare compare, String parameter) {
    DeclaredField column = Rules.column(table, compare.field(), Use.FILTER);
    Operator operator = compare.operator();
    List<Object> values = compare.values();
    switch (operator) {
      case IN, HAS, LIKE, ILIKE -> budget.spendList(values.size());
      default -> budget.checkList(values.size());
    }
    values.forEach(this::checkValue);
    Source source = column.source();
    budget.spendConditions(source == null ? values.size() : 1);
    if (source == null) {
      if (operator != Operator.IN && operator != Operator.CONTAINS) {
        throw Checks.unfit("is only a filter, which takes a value and no other test");
      }
      return Criterion.any(
          values.stream().map(value -> match(column, Texts.of(value, zone), parameter)).toList());
    }
    if (operator == Operator.HAS && !source.toMany()) {
      throw Checks.unfit("has one value, not a list of members");
    }
    Checks checks = new Checks(column.type(), zone);
    Check check =
        switch (operator) {
          case IN, HAS -> oneOf(source, checks, values);
          case LT, LTE, GT, GTE ->
              orAsPrinted(column, values.get(0), value -> checks.compare(operator, value));
          case BETWEEN -> checks.between(values.get(0), values.get(1));
          case STARTS -> checks.part(values.get(0), true, false, matching);
          case ENDS -> checks.part(values.get(0), false, true, matching);
          case CONTAINS -> checks.part(values.get(0), false, false, matching);
          case PIECES -> checks.pieces(values);
          case LIKE, ILIKE -> checks.like(values, operator == Operator.ILIKE);
          case NULL -> Check.Range.PRESENT;
          case EMPTY -> checks.filled();
        };
    Criterion test = new Criterion.Test(source, check);
    return operator == Operator.NULL || operator == Operator.EMPTY ? Criterion.not(test) : test;
  }

  /** A column also takes the text that its rows show for a date or time that Java lacks. */
  private static Check oneOf(Source source, Checks checks, List<Object> values) {
    List<Object> typed = new ArrayList<>();
    List<Check> any = new ArrayList<>();
    for (Object value : values) {
      UntypedTime.of(source.type().kind(), value)
          .filter(untyped -> source instanceof Source.Stored)
          .ifPresentOrElse(
              untyped -> any.add(new Check.OneOf(List.of(untyped))), () -> typed.add(value));
    }
    if (!typed.isEmpty()) {
      any.add(checks.oneOf(typed));
    }
    return any.size() == 1 ? any.get(0) : new Check.Either(any);
  }

  private Criterion sqlNot(Condition.Compare test, String parameter) {
    Criterion fails = Criterion.not(compare(test, parameter));
    Source source = Rules.column(table, test.field(), Use.FILTER).source();
    return source == null || source.toMany() || !source.nullable()
        ? fails
        : Criterion.all(List.of(new Criterion.Test(source, Check.Range.PRESENT), fails));
  }

  private Criterion match(Condition.Match match, String parameter) {
    checkValue(match.text());
    List<String> alternatives = match.alternatives();
    if (alternatives.isEmpty()) {
      return Criterion.ALWAYS;
    }
    budget.spendConditions(alternatives.size());
    if (match.field().equals(Condition.Match.ANY_FIELD)) {
      return Criterion.any(alternatives.stream().map(this::anyField).toList());
    }
    DeclaredField column = Rules.column(table, match.field(), Use.FILTER);
    return Criterion.any(
        alternatives.stream().map(text -> match(column, text, parameter)).toList());
  }

  /** What one alternative of {@code filters[field]} matches. */
  private Criterion match(DeclaredField column, String text, @Nullable String parameter) {
    return column.hasCustomFilter()
        ? Criterion.custom(column, text, matching, parameter)
        : new Criterion.Test(
            column.requireSource(),
            orAsPrinted(
                column,
                text,
                value ->
                    new Checks(column.type(), zone)
                        .match(value.toString(), column.is(Use.EXACT), matching)));
  }

  /**
   * What is no native spelling may be one that the page has printed. A percentage is that first.
   */
  private Check orAsPrinted(DeclaredField column, Object value, Function<Object, Check> check) {
    List<String> meanings = matching.audience().meanings(column.name(), value.toString());
    try {
      if (meanings.isEmpty() || !value.toString().contains("%")) {
        return check.apply(value);
      }
    } catch (BadValueException e) {
      if (meanings.isEmpty()) {
        throw e;
      }
    }
    return new Check.Either(meanings.stream().map(check).toList());
  }

  private Criterion search(Condition.Search search) {
    checkValue(search.words());
    List<String> terms = search.terms();
    budget.spendConditions(terms.size());
    Criterion each = Criterion.all(terms.stream().map(this::anyField).toList());
    // A printed date or amount may have spaces in it.
    return terms.size() < 2
        ? each
        : Criterion.any(
            Stream.concat(
                    Stream.of(each), searched().flatMap(column -> printed(column, search.words())))
                .toList());
  }

  private void checkValue(Object value) {
    if (value instanceof String text) {
      budget.checkValue(Texts.withoutNul(text));
    }
  }

  private Criterion anyField(String text) {
    if (table.searchColumns().isEmpty()) {
      throw new BadValueException(
          Problem.Cause.UNKNOWN_FIELD, "This table has no field to search.", List.of());
    }
    return Criterion.any(
        searched()
            .flatMap(
                column -> Stream.concat(Stream.of(ifReadable(column, text)), printed(column, text)))
            .distinct()
            .toList());
  }

  private Stream<DeclaredField> searched() {
    return table.searchColumns().stream()
        .filter(column -> !matching.audience().unsearched().contains(column.name()));
  }

  private Stream<Criterion> printed(DeclaredField column, String text) {
    return matching.audience().meanings(column.name(), text).stream()
        .map(meaning -> ifReadable(column, meaning));
  }

  private Criterion ifReadable(DeclaredField column, String text) {
    try {
      return match(column, text, null);
    } catch (BadValueException notOfThisType) {
      return Criterion.NEVER;
    }
  }
}
