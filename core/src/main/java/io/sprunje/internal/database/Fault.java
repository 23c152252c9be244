package io.sprunje.internal.database;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientException;
import java.util.Optional;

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
  TRIGGER;

  /** What the standard says of an exception's state and class. */
  static Optional<Fault> ofState(SQLException exception) {
    String state = requireNonNullElse(exception.getSQLState(), "");
    if (exception instanceof SQLTimeoutException || state.equals("57014")) {
      return Optional.of(TOO_SLOW);
    }
    Fault fault =
        switch (state.substring(0, Math.min(2, state.length()))) {
          case "08", "53", "57" -> UNAVAILABLE;
          case "22" -> state.equals("22021") ? CHARACTER : UNFIT_VALUE;
          case "23" -> state.equals("23502") ? MISSING_VALUE : CONSTRAINT;
          case "25" -> state.equals("25006") ? UNAVAILABLE : null;
          case "44" -> CONSTRAINT;
          case "40" -> OVERTAKEN;
          case "09", "45" -> TRIGGER;
          default ->
              exception instanceof SQLTransientException
                      || exception instanceof SQLNonTransientConnectionException
                  ? UNAVAILABLE
                  : null;
        };
    return Optional.ofNullable(fault);
  }
}
