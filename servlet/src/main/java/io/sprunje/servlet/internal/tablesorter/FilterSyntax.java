package io.sprunje.servlet.internal.tablesorter;

import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.ValueKind;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the plugin's users type in a column's filter: {@code a|b}, {@code a && b}, {@code !a},
 * {@code "a"} and {@code a*}. Since a text may hold those marks, it is also looked for as it
 * stands.
 *
 * @param plainText whether the field is text with no filter of the application's
 * @param takesAnyText whether no text is a mistake, as it would be for a number
 * @param labelled whether a page may find its values by a part of their labels
 */
record FilterSyntax(String field, boolean plainText, boolean takesAnyText, boolean labelled) {
  private static final Pattern OR = Pattern.compile("\\|+");
  private static final Pattern AND = Pattern.compile("&&");
  private static final Pattern QUOTED = Pattern.compile("!?\"[^\"]+\"");
  private static final Pattern STAR = Pattern.compile("\\*+");

  /** More marks than this are a pasted text. */
  private static final int MOST_MARKS = 20;

  static FilterSyntax of(String name, @Nullable FieldSchema field) {
    boolean text = field != null && field.kind() == ValueKind.TEXT && !field.hasCustomFilter();
    return new FilterSyntax(
        name,
        text,
        text || name.equals(Condition.Match.ANY_FIELD),
        field != null && field.kind() == ValueKind.ENUM);
  }

  Condition read(String typed) {
    Condition literal = Condition.match(field, typed);
    long marks = typed.replace("||", "").chars().filter(c -> "|&!\"“„”*".indexOf(c) >= 0).count();
    if (marks == 0
        || marks > MOST_MARKS
        || typed.chars().filter(c -> c == '|').count() > 2 * MOST_MARKS) {
      return literal;
    }
    String plain = typed.strip().replaceAll("[“„”]", "\"");
    List<Condition> any =
        QUOTED.matcher(plain).matches()
            ? List.of(one(plain))
            : parts(OR, plain).map(this::all).toList();
    if (any.isEmpty() || any.equals(List.of(literal))) {
      return literal;
    }
    Condition meant = new Condition.Or(any);
    // A text that holds "!a" holds an a, so the two readings would contradict each other.
    return takesAnyText && !typed.strip().startsWith("!") ? Condition.or(literal, meant) : meant;
  }

  private Condition all(String text) {
    List<Condition> all = parts(AND, text).map(this::one).toList();
    return all.size() < 2 ? one(text) : new Condition.And(all);
  }

  private Condition one(String text) {
    return text.length() > 1 && text.startsWith("!")
        ? Condition.not(positive(text.substring(1).strip()))
        : positive(text);
  }

  private Condition positive(String text) {
    if (text.length() > 2 && text.startsWith("\"") && text.endsWith("\"")) {
      String whole = text.substring(1, text.length() - 1);
      if (!plainText) {
        return Condition.match(field, whole);
      }
      return Condition.compare(field, hasWildcard(whole) ? Operator.IN : Operator.ILIKE, whole);
    }
    List<String> pieces = parts(STAR, text).toList();
    if (!text.contains("*") || pieces.isEmpty() || (!takesAnyText && !labelled)) {
      return Condition.match(field, text);
    } else if (plainText && pieces.size() > 1 && !hasWildcard(text)) {
      return Condition.compare(field, Operator.ILIKE, "%" + String.join("%", pieces) + "%");
    }
    return new Condition.And(
        pieces.stream()
            .map(
                piece ->
                    plainText
                        ? Condition.compare(field, Operator.CONTAINS, piece)
                        : Condition.match(field, piece))
            .toList());
  }

  /** A pattern has no way to escape these. */
  private static boolean hasWildcard(String text) {
    return text.contains("%") || text.contains("_");
  }

  private static Stream<String> parts(Pattern mark, String text) {
    return mark.splitAsStream(text).map(String::strip).filter(part -> !part.isEmpty());
  }
}
