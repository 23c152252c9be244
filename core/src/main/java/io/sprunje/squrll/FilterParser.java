package io.sprunje.squrll;

import static java.util.stream.Collectors.joining;

import io.sprunje.internal.budget.Budget;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.request.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a filter expression.
 *
 * <pre>
 * any  = all {"or" all}
 * all  = term {"and" term}
 * term = "(" any ")" | field word (string | number | "true" | "false" | "null")
 * </pre>
 */
final class FilterParser {

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Squrll squrll;
  private final Budget budget;
  private final Tokens tokens;

  FilterParser(Squrll squrll, String expression, Budget budget) {
    this.squrll = squrll;
    this.budget = budget;
    this.tokens = new Tokens(expression);
    budget.checkExpression(expression);
  }

  Condition parse() {
    Condition condition = any(0);
    Tokens.Token rest = tokens.next();
    if (!rest.is("")) {
      throw tokens.unexpected(rest, "and, or, or the end");
    }
    return condition;
  }

  private Condition any(int depth) {
    budget.checkNesting(depth);
    return joined(
        "or", () -> joined("and", () -> term(depth), Condition.And::new), Condition.Or::new);
  }

  private Condition joined(
      String word, Supplier<Condition> part, Function<List<Condition>, Condition> join) {
    List<Condition> parts = new ArrayList<>();
    do {
      parts.add(part.get());
    } while (tokens.take(word));
    if (parts.size() == 1) {
      return parts.get(0);
    }
    budget.spendNode();
    return join.apply(parts);
  }

  private Condition term(int depth) {
    Tokens.Token first = tokens.next();
    if (first.is("(")) {
      Condition inner = any(depth + 1);
      Tokens.Token close = tokens.next();
      if (!close.is(")")) {
        throw tokens.unexpected(close, "and, or, or a closing parenthesis");
      }
      return inner;
    }
    String field =
        FieldNames.read(first.text())
            .filter(name -> !first.quoted())
            .orElseThrow(() -> tokens.unexpected(first, "a field or an opening parenthesis"));
    budget.spendNode();
    try {
      return comparison(field);
    } catch (BadValueException e) {
      Problem problem = e.at("");
      throw new BadValueException(
          problem.cause(), Problem.quote(field) + ": " + problem.message(), problem.choices());
    }
  }

  private Condition comparison(String field) {
    Tokens.Token name = tokens.next();
    Word word =
        Stream.of(Word.values())
            .filter(each -> name.is(each.text()))
            .findFirst()
            .orElseThrow(
                () ->
                    tokens.unexpected(
                        name,
                        "one of "
                            + Stream.of(Word.values()).map(Word::text).collect(joining(", "))));
    Tokens.Token value = tokens.next();
    if (value.is("null")) {
      if (word.operand == Word.Operand.VALUE || word.operand == Word.Operand.LIST) {
        throw tokens.error(value.start(), "no row would pass. Write is null or nis null");
      }
      return word.sense.of(Condition.compare(field, Operator.NULL));
    }
    boolean flag = value.is("true") || value.is("false");
    if (word.operand == Word.Operand.KEYWORD && !flag) {
      throw tokens.unexpected(value, "null, true or false");
    } else if (!flag && !value.quoted() && !NUMBER.matcher(value.text()).matches()) {
      throw tokens.unexpected(value, "a number, a string in double quotes, true or false");
    }
    String text = flag ? value.text().toLowerCase(Locale.ROOT) : value.text();
    Object[] values =
        word.operand == Word.Operand.LIST
            ? text.split(Pattern.quote(squrll.separator(field)), -1)
            : new String[] {text};
    if (word.operand == Word.Operand.LIST) {
      budget.spendList(values.length);
    }
    return word.sense.of(Condition.compare(field, word.operator, values));
  }
}
