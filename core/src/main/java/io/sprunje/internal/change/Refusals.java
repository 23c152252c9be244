package io.sprunje.internal.change;

import io.sprunje.change.ChangeRefusedException;
import io.sprunje.internal.database.Fault;
import io.sprunje.internal.work.Faults;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import jakarta.persistence.EntityExistsException;
import jakarta.persistence.EntityNotFoundException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what a provider's or database's exception means to the client, with none of its text. */
final class Refusals {

  private Refusals() {}

  static ChangeRefusedException staleVersion() {
    return new ChangeRefusedException(
        ChangeRefusedException.Reason.CONFLICT,
        "Somebody else has changed this row. Read it again.");
  }

  static ChangeRefusedException stillNeeded() {
    return conflict("A row cannot be deleted, as another still refers to it or a rule keeps it.");
  }

  static RuntimeException translate(
      RuntimeException exception, Optional<Fault> fault, List<Step> steps) {
    for (Throwable cause = exception; cause != null; cause = cause.getCause()) {
      // By name, as these classes need not be present.
      String name = cause.getClass().getName();
      if (name.equals("jakarta.validation.ConstraintViolationException")) {
        return new BadRequestException(Violations.problems(cause, steps));
      } else if (name.endsWith(".OptimisticLockException")) {
        return staleVersion();
      } else if (cause instanceof BadValueException own) {
        return new BadRequestException(own.at("body"));
      } else if (cause.getCause() == null && isOfConverter(cause)) {
        return bad("A value is none that its field takes.");
      } else if (name.startsWith("org.hibernate.Transient") || says(cause, "not marked cascade")) {
        return stillNeeded();
      } else if (cause instanceof EntityNotFoundException
          || name.equals("org.hibernate.ObjectDeletedException")) {
        return conflict("A row that this change depends on is gone.");
      } else if (name.equals("org.hibernate.PersistentObjectException")) {
        return bad("A new row cannot be given a key, as its table makes its own.");
      } else if (name.equals("org.hibernate.PropertyValueException")
          || name.equals("org.hibernate.id.IdentifierGenerationException")
          || says(cause, "[EclipseLink-7197]")) {
        return refusal(Fault.MISSING_VALUE, exception);
      } else if (cause instanceof EntityExistsException) {
        return refusal(Fault.CONSTRAINT, exception);
      }
    }
    return fault.map(known -> refusal(known, exception)).orElse(exception);
  }

  private static boolean isOfConverter(Throwable cause) {
    return Stream.of(cause.getStackTrace())
        .anyMatch(call -> call.getMethodName().equals("convertToDatabaseColumn"));
  }

  /** EclipseLink has no class of its own for a link to a deleted row, or for a missing key. */
  private static boolean says(Throwable cause, String words) {
    return !(cause instanceof SQLException)
        && cause.getCause() == null
        && String.valueOf(cause.getMessage()).contains(words);
  }

  private static RuntimeException refusal(Fault fault, RuntimeException exception) {
    return switch (fault) {
      case OVERTAKEN -> staleVersion();
      case MISSING_VALUE ->
          bad("A required value is missing. The row may have to be created through a relation.");
      case CONSTRAINT ->
          conflict(
              "The change breaks a constraint: a value is taken, or other rows still refer to this one.");
      case TRIGGER -> conflict("A rule in the database refuses the change.");
      case UNFIT_VALUE ->
          bad("A value is too long or too large for its column, or is none that it can hold.");
      case CHARACTER -> bad("A value has a character that its column cannot hold.");
      case TOO_SLOW, UNAVAILABLE, TOO_MANY_VALUES ->
          Faults.unlessUnavailable(exception, Optional.of(fault));
    };
  }

  static ChangeRefusedException conflict(String message) {
    return new ChangeRefusedException(ChangeRefusedException.Reason.CONFLICT, message);
  }

  private static BadRequestException bad(String message) {
    return new BadRequestException(new Problem("body", Problem.Cause.MALFORMED, message));
  }
}
