package io.sprunje.request;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A tree of tests on rows, as a client stated it. Field names and values are checked when the
 * request runs. A value is either text, which is read as the field's type, or an object of that
 * type. Text that names a period, such as {@code 2021-03}, stands for the whole period.
 */
public sealed interface Condition {
  /** Passes if all do; with none, it passes every row. */
  static Condition and(Condition... conditions) {
    return new And(List.of(conditions));
  }

  /** Passes if any does. */
  static Condition or(Condition... conditions) {
    return new Or(List.of(conditions));
  }

  /** Passes exactly the rows that the condition does not, nulls included. */
  static Condition not(Condition condition) {
    return new Not(condition);
  }

  /**
   * The test fails as SQL has it: a null passes neither it nor this. On a to-many field, no child
   * passes.
   */
  static Condition sqlNot(Compare test) {
    return new SqlNot(test);
  }

  /** The field equals the value. */
  static Compare eq(String field, Object value) {
    return compare(field, Operator.IN, value);
  }

  /** The field passes the operator's test. */
  static Compare compare(String field, Operator operator, Object... values) {
    return new Compare(field, operator, List.of(values));
  }

  /** What {@code filters[field]=text} matches; the field may be {@link Match#ANY_FIELD}. */
  static Condition match(String field, String text) {
    return new Match(field, text);
  }

  /** Every word or quoted phrase matches some searchable field. */
  static Condition search(String words) {
    return new Search(words);
  }

  /** The row is in one of the table's named scopes. */
  static Condition scope(String name) {
    return new Scope(name);
  }

  /**
   * One and the same row of a relation passes the whole condition, which is about the related
   * table.
   */
  static Condition related(String relation, Condition condition) {
    return new Related(relation, condition);
  }

  /** A relation of another table leads to the row, from a row there that passes the condition. */
  static Condition reachedFrom(String table, String relation, Condition condition) {
    return new ReachedFrom(table, relation, condition);
  }

  /** The row has one of these primary keys, each as {@code Row.key()} writes it. */
  static Condition keys(List<String> keys) {
    return new Keys(keys);
  }

  /** This condition, with its mistakes reported under the name of a parameter. */
  default Condition from(String parameter) {
    return new FromParameter(parameter, this);
  }

  /** See {@link Condition#and}. */
  record And(List<Condition> conditions) implements Condition {
    /** Copies the list. */
    public And {
      conditions = List.copyOf(conditions);
    }
  }

  /** See {@link Condition#or}. */
  record Or(List<Condition> conditions) implements Condition {
    /** Copies the list. */
    public Or {
      conditions = List.copyOf(conditions);
    }
  }

  /** See {@link Condition#not}. */
  record Not(Condition condition) implements Condition {}

  /** See {@link Condition#sqlNot}. */
  record SqlNot(Compare test) implements Condition {}

  /** See {@link Condition#compare}. */
  record Compare(String field, Operator operator, List<Object> values) implements Condition {
    /** Refuses a number of values that the operator does not take. */
    public Compare {
      values = List.copyOf(values);
      if (!operator.takes(values.size())) {
        throw new IllegalArgumentException(
            operator + " does not take " + values.size() + " values");
      }
    }
  }

  /** See {@link Condition#match}. */
  record Match(String field, String text) implements Condition {
    /** As a field: any searchable field. */
    public static final String ANY_FIELD = "_all";

    private static final Pattern SEPARATOR = Pattern.compile("||", Pattern.LITERAL);

    /** The parts between {@code ||}, trimmed and normalised, without the empty ones. */
    public List<String> alternatives() {
      return eachAlternative().toList();
    }

    /** For a parser, which needs at most the first before the text's length has been checked. */
    Stream<String> eachAlternative() {
      return SEPARATOR
          .splitAsStream(text)
          .map(part -> Normalizer.normalize(trim(part), Normalizer.Form.NFC))
          .filter(part -> !part.isEmpty());
    }

    /** Unlike {@link String#strip}, also removes the no-break spaces that come with pasted text. */
    private static String trim(String text) {
      IntPredicate blank = c -> Character.isWhitespace(c) || Character.isSpaceChar(c);
      int start = 0;
      int end = text.length();
      while (start < end && blank.test(text.charAt(start))) {
        start++;
      }
      while (start < end && blank.test(text.charAt(end - 1))) {
        end--;
      }
      return text.substring(start, end);
    }
  }

  /** See {@link Condition#search}. */
  record Search(String words) implements Condition {
    private static final Pattern TERM =
        Pattern.compile(
            "\"([^\"]*)\"|(?:[“„”]([^“„”]*)[“”]|[«»]([^«»]*)[«»]),?|(\\S+)",
            Pattern.UNICODE_CHARACTER_CLASS);

    /** The words and phrases, normalised and without their quotation marks. */
    public List<String> terms() {
      return TERM.matcher(Normalizer.normalize(words, Normalizer.Form.NFC))
          .results()
          .map(Search::bare)
          .filter(term -> !term.isBlank())
          .toList();
    }

    /** French has spaces inside its quotation marks, and a name may be typed as "Harris, Frank". */
    private static String bare(MatchResult term) {
      String word = term.group(4);
      if (word != null) {
        return word.length() > 1 && word.endsWith(",")
            ? word.substring(0, word.length() - 1)
            : word;
      }
      return term.group(1) != null
          ? term.group(1)
          : Match.trim(requireNonNullElse(term.group(2), term.group(3)));
    }
  }

  /** See {@link Condition#scope}. */
  record Scope(String name) implements Condition {}

  /** See {@link Condition#related}. */
  record Related(String relation, Condition condition) implements Condition {}

  /** See {@link Condition#reachedFrom}. */
  record ReachedFrom(String table, String relation, Condition condition) implements Condition {}

  /** See {@link Condition#keys}. */
  record Keys(List<String> keys) implements Condition {
    /** Copies the list. */
    public Keys {
      keys = List.copyOf(keys);
    }
  }

  /** See {@link Condition#from}. */
  record FromParameter(String parameter, Condition condition) implements Condition {}
}
