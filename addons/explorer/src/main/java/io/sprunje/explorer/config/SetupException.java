package io.sprunje.explorer.config;

/**
 * Why the explorer cannot start, in one line. It has no cause, whose text might hold a password.
 */
public final class SetupException extends RuntimeException {
  /** Takes a sentence, and puts it on one line. */
  public SetupException(String message) {
    super(message.strip().replaceAll("\\s+", " "), null, false, false);
  }
}
