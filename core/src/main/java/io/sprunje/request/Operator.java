package io.sprunje.request;

/**
 * How a {@link Condition.Compare} tests a field. A null never passes, but for the last two. On a
 * to-many field the test passes if some child passes.
 */
public enum Operator {
  /** Equals one of the values. Text is case-sensitive. */
  IN,
  /** Is less than the value. */
  LT,
  /** Is at most the value. */
  LTE,
  /** Is greater than the value. */
  GT,
  /** Is at least the value. */
  GTE,
  /** Lies between two values, which are included and may come in either order. */
  BETWEEN,
  /** Starts with the text, ignoring case. */
  STARTS,
  /** Ends with the text, ignoring case. */
  ENDS,
  /** Contains the text, ignoring case. */
  CONTAINS,
  /**
   * Is the values in order, with any text between them; case-sensitive. {@code "a", ""} starts with
   * a.
   */
  PIECES,
  /** Fits one of the patterns, in which {@code %} is any text and {@code _} any character. */
  LIKE,
  /** As {@link #LIKE}, ignoring case. */
  ILIKE,
  /** As {@link #IN}, for to-many fields only. */
  HAS,
  /** Is null, or has no child with a value. Takes no value. */
  NULL,
  /** As {@link #NULL}, and empty text counts as no value. */
  EMPTY;

  boolean takes(int values) {
    return switch (this) {
      case IN, HAS, LIKE, ILIKE -> true;
      case PIECES -> values > 0;
      case BETWEEN -> values == 2;
      case NULL, EMPTY -> values == 0;
      default -> values == 1;
    };
  }
}
