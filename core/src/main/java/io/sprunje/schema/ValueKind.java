package io.sprunje.schema;

/** What a field holds, which decides how its filters read. */
public enum ValueKind {
  /** Text. */
  TEXT,
  /** A whole number. */
  INTEGER,
  /** A number that may have a fraction. */
  DECIMAL,
  /** True or false. */
  BOOLEAN,
  /** A constant of a Java enum. */
  ENUM,
  /** A UUID. */
  UUID,
  /** A day. */
  DATE,
  /** A time of day. */
  TIME,
  /** A day and time with no zone. */
  DATE_TIME,
  /** A point in time. */
  INSTANT,
  /** Any other type; its values travel as text. */
  OTHER;

  /** Whether this is {@link #INTEGER} or {@link #DECIMAL}. */
  public boolean isNumber() {
    return this == INTEGER || this == DECIMAL;
  }

  /** Whether values have a day: {@link #DATE}, {@link #DATE_TIME} or {@link #INSTANT}. */
  public boolean hasDate() {
    return this == DATE || this == DATE_TIME || this == INSTANT;
  }
}
