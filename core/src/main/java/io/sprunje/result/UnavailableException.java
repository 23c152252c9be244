package io.sprunje.result;

import org.jspecify.annotations.Nullable;

/** The database could not answer now, but might later: it is down, busy, or took too long. */
public final class UnavailableException extends RuntimeException {
  /** Takes a message that is safe to show to a client. */
  public UnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
