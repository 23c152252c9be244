package io.sprunje.squrll;

import static java.util.stream.Collectors.joining;

import io.sprunje.internal.value.Texts;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;

/** Writes a condition as the expression that {@link FilterParser} reads back to it. */
record FilterPrinter(Squrll squrll) {
  String print(Condition condition) {
    if (condition instanceof Condition.Or or && !or.conditions().isEmpty()) {
      return or.conditions().stream()
          .map(part -> part instanceof Condition.And ? print(part) : enclosed(part))
          .collect(joining(" or "));
    } else if (condition instanceof Condition.And and && !and.conditions().isEmpty()) {
      return and.conditions().stream().map(this::enclosed).collect(joining(" and "));
    } else if (condition instanceof Condition.Compare test) {
      return comparison(test, Word.Sense.PLAIN);
    } else if (condition instanceof Condition.SqlNot not) {
      return comparison(not.test(), Word.Sense.SQL_NOT);
    } else if (condition instanceof Condition.Not not
        && not.condition() instanceof Condition.Compare test) {
      return comparison(test, Word.Sense.COMPLEMENT);
    }
    throw unsayable(condition.getClass().getSimpleName());
  }

  private String enclosed(Condition part) {
    return part instanceof Condition.And || part instanceof Condition.Or
        ? "(" + print(part) + ")"
        : print(part);
  }

  private String comparison(Condition.Compare test, Word.Sense sense) {
    if (test.operator() == Operator.NULL) {
      return FieldNames.write(test.field())
          + (sense == Word.Sense.PLAIN ? " is null" : " nis null");
    }
    List<String> values =
        test.values().stream().map(value -> Texts.of(value, ZoneOffset.UTC)).toList();
    String separator = squrll.separator(test.field());
    boolean list = values.size() != 1;
    if (list
        && (values.isEmpty() || values.stream().anyMatch(value -> value.contains(separator)))) {
      throw unsayable("a list that is empty, or holds its separator");
    }
    Word word =
        Stream.of(Word.values())
            .filter(each -> each.operator == test.operator() && each.sense == sense)
            .filter(
                each ->
                    each.operand != Word.Operand.KEYWORD
                        && (each.operand == Word.Operand.LIST) == list)
            .findFirst()
            .orElseThrow(() -> unsayable("this use of " + test.operator()));
    return FieldNames.write(test.field())
        + " "
        + word.text()
        + " \""
        + String.join(separator, values).replace("\\", "\\\\").replace("\"", "\\\"")
        + "\"";
  }

  private static IllegalArgumentException unsayable(String what) {
    return new IllegalArgumentException("A filter expression cannot say " + what + ".");
  }
}
