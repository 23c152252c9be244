package io.sprunje.internal.change;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.change.ChangeRefusedException;
import io.sprunje.internal.work.Faults;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Problem;
import jakarta.persistence.EntityExistsException;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;

/** Says what a provider's or database's exception means to the client, with none of its text. */
final class Refusals {
  private static final String NOT_NULL = "23502";

  /** MariaDB gives a missing value the state of any other constraint, or none. */
  private static final Set<Integer> MARIADB_NOT_NULL = Set.of(1048, 1364);

  private Refusals() {}

  static ChangeRefusedException staleVersion() {
    return new ChangeRefusedException(
        ChangeRefusedException.Reason.CONFLICT,
        "Somebody else has changed this row. Read it again.");
  }

  static RuntimeException translate(RuntimeException fault, List<Step> steps) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      // By name, as these classes need not be present.
      String name = cause.getClass().getName();
      String state =
          cause instanceof SQLException sql ? requireNonNullElse(sql.getSQLState(), "") : "";
      boolean mariaDbNull =
          cause instanceof SQLException sql && MARIADB_NOT_NULL.contains(sql.getErrorCode());
      if (name.equals("jakarta.validation.ConstraintViolationException")) {
        return new BadRequestException(Violations.problems(cause, steps));
      } else if (name.endsWith(".OptimisticLockException") || state.startsWith("40")) {
        return staleVersion();
      } else if (state.equals(NOT_NULL)
          || mariaDbNull
          || name.equals("org.hibernate.PropertyValueException")) {
        return bad(
            "A required value is missing. The row may have to be created through a relation.");
      } else if (state.startsWith("23") || cause instanceof EntityExistsException) {
        return new ChangeRefusedException(
            ChangeRefusedException.Reason.CONFLICT,
            "The change breaks a constraint: a value is taken, or other rows still refer to this one.");
      } else if (state.startsWith("22")) {
        return bad("A value is too long or too large for its column.");
      }
    }
    return Faults.translate(fault);
  }

  private static BadRequestException bad(String message) {
    return new BadRequestException(new Problem("body", Problem.Cause.MALFORMED, message));
  }
}
