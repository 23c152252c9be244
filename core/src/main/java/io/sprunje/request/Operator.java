package io.sprunje.request;

/**
 * How a {@link Condition.Compare} tests a field. A null never passes, but for {@link #EMPTY}. On a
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
  /** Starts with the text, ignoring case. */
  STARTS,
  /** Is null or empty text, or has no child with a value. Takes no value. */
  EMPTY;

  boolean takes(int values) {
    return this == IN || values == (this == EMPTY ? 0 : 1);
  }
}
