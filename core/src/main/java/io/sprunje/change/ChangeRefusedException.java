package io.sprunje.change;

/** A well-formed change that cannot be made. Nothing has changed. Its message is safe to show. */
public final class ChangeRefusedException extends RuntimeException {
  private final Reason reason;

  /** Why. */
  public enum Reason {
    /** The table does not allow this kind of change. */
    READ_ONLY,
    /** A row does not exist, is outside the caller's scope, or is not this parent's. */
    NOT_FOUND,
    /** The change would move a row out of the caller's scope, or alter one outside it. */
    OUT_OF_SCOPE,
    /** A constraint, or somebody else's change, is in the way. */
    CONFLICT
  }

  /** Takes a message for the client. */
  public ChangeRefusedException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Why. */
  public Reason reason() {
    return reason;
  }
}
