package io.sprunje.internal.work;

import io.sprunje.internal.database.Database;
import io.sprunje.internal.database.Fault;
import io.sprunje.result.UnavailableException;
import jakarta.persistence.QueryTimeoutException;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a database that cannot answer now from a statement that is wrong. */
public final class Faults {
  private static final String TOO_SLOW =
      "The request took too long and was cancelled. Narrow it, or try again later.";

  private Faults() {}

  /** Whether the time limit was the cause, so that a smaller request may work at once. */
  public static boolean isTooSlow(UnavailableException fault) {
    return TOO_SLOW.equals(fault.getMessage());
  }

  static Optional<Fault> find(RuntimeException exception, Database database) {
    for (Throwable cause = exception; cause != null; cause = cause.getCause()) {
      Optional<Fault> fault =
          cause instanceof SQLException sql ? database.fault(sql) : Optional.empty();
      if (fault.isPresent()) {
        return fault;
      }
    }
    return exception instanceof QueryTimeoutException
        ? Optional.of(Fault.TOO_SLOW)
        : Optional.empty();
  }

  /** The exception to throw: the same one, unless it means that a later try may work. */
  public static RuntimeException unlessUnavailable(
      RuntimeException exception, Optional<Fault> fault) {
    if (exception instanceof UnavailableException || fault.isEmpty()) {
      return exception;
    }
    return switch (fault.get()) {
      case TOO_SLOW -> tooSlow(exception);
      case UNAVAILABLE, OVERTAKEN ->
          new UnavailableException("The database is busy or down. Try again later.", exception);
      default -> exception;
    };
  }

  static UnavailableException tooSlow(@Nullable RuntimeException cause) {
    return new UnavailableException(TOO_SLOW, cause);
  }
}
