package io.sprunje.internal.plan;

import io.sprunje.internal.value.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test of one value, which null never passes. */
public sealed interface Check {
  /** Equals one of the values, of which there is at least one. */
  record OneOf(List<Object> values) implements Check {}

  /** Lies between two bounds. A null bound is open; with both open, any value passes. */
  record Range(@Nullable Bound low, @Nullable Bound high) implements Check {
    public static final Range PRESENT = new Range(null, null);
  }

  /** One end of a range. */
  record Bound(Object value, boolean inclusive) {}

  /** Is text of at least one character. */
  record Filled() implements Check {}

  /** Passes one of several checks. */
  record Either(List<Check> checks) implements Check {}

  /**
   * Has this part, once both are folded.
   *
   * @param otherwise the check for a database that cannot fold
   */
  record Loose(String text, boolean atStart, boolean atEnd, Check otherwise) implements Check {}

  /** Fits a LIKE pattern whose escape character is {@link #ESCAPE}. */
  record Like(String pattern, boolean ignoreCase) implements Check {
    /** Not the backslash, which MariaDB also reads as an escape in string literals. */
    public static final char ESCAPE = '!';

    public static Like part(String text, boolean atStart, boolean atEnd) {
      return new Like((atStart ? "" : "%") + literal(text) + (atEnd ? "" : "%"), true);
    }

    /** A pattern that fits only this text. */
    public static String literal(String text) {
      return Texts.withoutNul(text).replace("!", "!!").replace("%", "!%").replace("_", "!_");
    }
  }
}
