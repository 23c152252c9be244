package io.sprunje.internal.database;

/** What a database's exception means. */
public enum Fault {
  /** A statement was cancelled at its time limit. */
  TOO_SLOW,
  /** The database is down, out of resources, or gave up waiting for a lock. */
  UNAVAILABLE,
  /** It lost a deadlock, or could not be serialised with another transaction. */
  OVERTAKEN,
  /** Text holds a character that the column or the database cannot. */
  CHARACTER,
  /** The statement has more values than the driver can send. */
  TOO_MANY_VALUES,
  /** A value does not fit the column's type, length or range. */
  UNFIT_VALUE,
  /** A column that needs a value got none. */
  MISSING_VALUE,
  /** A key or check constraint is in the way. */
  CONSTRAINT,
  /** A trigger raised an error of its own. */
  TRIGGER
}
