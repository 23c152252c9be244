package io.sprunje.internal.change;

import io.sprunje.change.Change;
import io.sprunje.change.ChangeRefusedException;
import io.sprunje.change.ChangeRequest;
import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.model.Writing;
import io.sprunje.internal.plan.Keys;
import io.sprunje.internal.plan.Rules;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.schema.ValueKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a whole request before anything is written, and reports every mistake at once. */
public final class ChangePlanner {
  private final UnitOfWork work;
  private final boolean validate;
  private final Problems problems = new Problems();
  private final Budget budget;

  private ChangePlanner(UnitOfWork work, boolean validate) {
    this.work = work;
    this.validate = validate;
    this.budget = new Budget(work.settings());
  }

  public static List<Step> plan(UnitOfWork work, DeclaredTable table, ChangeRequest request) {
    ChangePlanner planner = new ChangePlanner(work, request.validate());
    List<Step> steps = new ArrayList<>();
    for (Change change : request.changes()) {
      String place = request.changes().size() == 1 ? "" : "[" + steps.size() + "].";
      if (Writing.isOfRow(change.kind())) {
        steps.add(planner.step(table, change, place, 0));
      } else {
        planner.problems.add(
            place + word(change.kind()),
            Problem.Cause.MALFORMED,
            "This change is for relations only.");
      }
    }
    planner.problems.throwIfAny();
    return steps;
  }

  private Step step(DeclaredTable table, Change change, String place, int depth) {
    Change.Kind kind = change.kind();
    if (Writing.isOfRow(kind) && !(table.writable() && table.writing().kinds().contains(kind))) {
      throw new ChangeRefusedException(
          ChangeRefusedException.Reason.READ_ONLY,
          "The table " + table.name() + " does not allow " + word(kind) + ".");
    }
    try {
      budget.spendChange();
    } catch (BadValueException e) {
      // The rest is not looked at, however much of it there is.
      problems.add(e.at("changes"));
      problems.throwIfAny();
    }
    if ((kind == Change.Kind.CREATE || kind == Change.Kind.DESTROY)
        && !work.provider()
            .writability()
            .addsAndDeletes(work.factory(), table.entity().getJavaType())) {
      problems.add(
          place + word(kind),
          Problem.Cause.REFUSED,
          "The rows of " + table.name() + " can only be read.");
    }
    List<Object> key = new ArrayList<>();
    change
        .key()
        .ifPresent(given -> problems.check(place + "id", () -> key.addAll(key(table, given))));
    List<Step.Nested> nested = new ArrayList<>();
    change
        .related()
        .forEach(
            each ->
                problems.check(
                    place + each.getKey(),
                    () -> nested.add(nested(table, each, place, depth + 1))));
    return new Step(kind, table, key, values(table, change, place), nested, place);
  }

  private List<Object> key(DeclaredTable table, Object given) {
    table.key().forEach(part -> checkLength(part.type().kind(), given));
    return Keys.given(table.key(), given);
  }

  /** Text may fill the body, but the time to read a number grows with the square of its digits. */
  private void checkLength(ValueKind kind, @Nullable Object value) {
    if (kind != ValueKind.TEXT && kind != ValueKind.OTHER && value instanceof String text) {
      budget.checkValue(text);
    }
  }

  private Step.Nested nested(
      DeclaredTable table, Map.Entry<String, Change> related, String place, int depth) {
    budget.checkRelationDepth(depth);
    Association association = Rules.relation(table, related.getKey());
    Change.Kind kind = related.getValue().kind();
    if (!association.writes().contains(kind)) {
      List<String> allowed =
          association.writes().stream().sorted().map(ChangePlanner::word).toList();
      throw new BadValueException(
          Problem.Cause.NOT_A_CHOICE,
          "This relation does not allow "
              + word(kind)
              + (allowed.isEmpty() ? "." : ". It allows: " + String.join(", ", allowed) + "."),
          allowed);
    }
    DeclaredTable target =
        association.checked(table.neighbours().table(association.table(), Writing.isOfRow(kind)));
    return new Step.Nested(
        association, step(target, related.getValue(), place + association.name() + ".", depth));
  }

  private Map<DeclaredField, @Nullable Object> values(
      DeclaredTable table, Change change, String place) {
    boolean strict = validate || !table.writing().optionalValidation();
    boolean isNew = change.kind() == Change.Kind.CREATE;
    Map<DeclaredField, @Nullable Object> values = new LinkedHashMap<>();
    change
        .values()
        .forEach(
            (name, value) ->
                problems.check(
                    place + name,
                    () -> {
                      if (table.relation(name).isEmpty()) {
                        DeclaredField column = Rules.column(table, name, Use.WRITE);
                        checkLength(column.kind(), value);
                        values.put(column, Slot.of(table, column).read(work, value, isNew, strict));
                      } else if (!List.of().equals(value)) {
                        throw new BadValueException(
                            "This is a relation, which takes changes and no value.");
                      }
                    }));
    if (isNew && strict) {
      table.columns(Use.REQUIRED).stream()
          .filter(column -> !change.values().containsKey(column.name()))
          .forEach(column -> problems.add(Slot.missing().at(place + column.name())));
    }
    return values;
  }

  private static String word(Change.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
