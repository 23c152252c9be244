package io.sprunje.flop;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.request.Problem;
import io.sprunje.request.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What each of Flop's operators means. */
final class FlopFilters {
  static final List<String> OPERATORS =
      List.of(
          "==",
          "!=",
          "=~",
          "<",
          "<=",
          ">",
          ">=",
          "in",
          "not_in",
          "empty",
          "not_empty",
          "like",
          "not_like",
          "ilike",
          "not_ilike",
          "like_and",
          "like_or",
          "ilike_and",
          "ilike_or",
          "starts_with",
          "ends_with",
          "contains",
          "not_contains");

  private static final Pattern SPACE = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);

  private FlopFilters() {}

  /**
   * One filter.
   *
   * @param beforeWord called before each word's test is made, and may refuse it
   */
  static Condition condition(String field, String name, List<Object> values, Runnable beforeWord) {
    String operator = Words.oneOf(name, "operator", OPERATORS);
    if (operator.endsWith("empty")) {
      Condition missing = Condition.compare(field, Operator.NULL);
      return Words.flag(single(values).toString()) == operator.equals("empty")
          ? missing
          : Condition.not(missing);
    } else if (operator.endsWith("_and") || operator.endsWith("_or")) {
      // A list is taken as it is; one text is split into its words.
      Stream<?> words =
          values.size() == 1
              ? SPACE.splitAsStream(values.get(0).toString()).filter(word -> !word.isEmpty())
              : values.stream();
      String like = operator.substring(0, operator.indexOf('_'));
      List<Condition> each = new ArrayList<>();
      words.forEach(
          word -> {
            beforeWord.run();
            each.add(test(field, like, List.of(word)));
          });
      return operator.endsWith("_or") && !each.isEmpty()
          ? new Condition.Or(each)
          : new Condition.And(each);
    } else if (operator.equals("!=") || operator.startsWith("not_")) {
      return Condition.sqlNot(
          test(field, operator.equals("!=") ? "==" : operator.substring("not_".length()), values));
    }
    return test(field, operator, values);
  }

  private static Condition.Compare test(String field, String operator, List<Object> values) {
    return switch (operator) {
      case "in" -> Condition.compare(field, Operator.IN, values.toArray());
      case "like" -> Condition.compare(field, Operator.PIECES, "", single(values), "");
      default -> Condition.compare(field, plain(operator), single(values));
    };
  }

  private static Operator plain(String operator) {
    return switch (operator) {
      case "==" -> Operator.IN;
      case "<" -> Operator.LT;
      case "<=" -> Operator.LTE;
      case ">" -> Operator.GT;
      case ">=" -> Operator.GTE;
      case "starts_with" -> Operator.STARTS;
      case "ends_with" -> Operator.ENDS;
      case "contains" -> Operator.HAS;
      default -> Operator.CONTAINS;
    };
  }

  private static Object single(List<Object> values) {
    if (values.size() != 1) {
      throw new BadValueException(
          Problem.Cause.MALFORMED, "This operator takes one value.", List.of());
    }
    return values.get(0);
  }
}
