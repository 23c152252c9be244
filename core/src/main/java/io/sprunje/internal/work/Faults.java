package io.sprunje.internal.work;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.result.UnavailableException;
import jakarta.persistence.QueryTimeoutException;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.function.Supplier;

/** Tells a database that cannot answer now from a statement that is wrong. */
public final class Faults {
  private static final String CANCELLED = "57014";

  /** Connection faults, a server out of resources, and one that is stopping or starting. */
  private static final List<String> UNAVAILABLE = List.of("08", "53", "57P");

  private Faults() {}

  public static <V> V translated(Supplier<V> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw translate(e);
    }
  }

  public static RuntimeException translate(RuntimeException fault) {
    if (fault instanceof UnavailableException) {
      return fault;
    }
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      String state =
          cause instanceof SQLException sql ? requireNonNullElse(sql.getSQLState(), "") : "";
      if (cause instanceof QueryTimeoutException
          || cause instanceof SQLTimeoutException
          || state.equals(CANCELLED)) {
        return new UnavailableException(
            "The query took too long and was cancelled. Narrow it, or try again later.", fault);
      }
      if (cause instanceof SQLTransientException
          || cause instanceof SQLNonTransientConnectionException
          || UNAVAILABLE.stream().anyMatch(state::startsWith)) {
        return new UnavailableException("The database is busy or down. Try again later.", fault);
      }
    }
    return fault;
  }
}
