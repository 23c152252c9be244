package io.sprunje.declare;

/** A developer's mistake in a table's declaration or registration. */
public final class DeclarationException extends RuntimeException {
  /** Takes a message that gives the fault and its fix. */
  public DeclarationException(String message) {
    super(message);
  }
}
