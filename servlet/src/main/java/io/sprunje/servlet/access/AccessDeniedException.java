package io.sprunje.servlet.access;

import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** An access rule's refusal. */
public final class AccessDeniedException extends RuntimeException {
  private static final String SIGN_IN = "Sign in to use this table.";

  private final int status;
  private final @Nullable String challenge;

  private AccessDeniedException(int status, String message, @Nullable String challenge) {
    super(message);
    this.status = status;
    this.challenge = challenge;
  }

  /** A 401 with no challenge, for an application that signs users in through a page. */
  public static AccessDeniedException unauthorized() {
    return new AccessDeniedException(HttpServletResponse.SC_UNAUTHORIZED, SIGN_IN, null);
  }

  /** A 401 with a {@code WWW-Authenticate} header, such as {@code Basic realm="shop"}. */
  public static AccessDeniedException unauthorized(String challenge) {
    return new AccessDeniedException(HttpServletResponse.SC_UNAUTHORIZED, SIGN_IN, challenge);
  }

  /** A 403. */
  public static AccessDeniedException forbidden() {
    return new AccessDeniedException(
        HttpServletResponse.SC_FORBIDDEN, "You are not allowed to use this table.", null);
  }

  /** 401 or 403. */
  public int status() {
    return status;
  }

  /** Sets the status, and the challenge if there is one. */
  public void applyTo(HttpServletResponse response) {
    response.setStatus(status);
    if (challenge != null) {
      response.setHeader("WWW-Authenticate", challenge);
    }
  }
}
