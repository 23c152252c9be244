package io.sprunje.servlet.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;

/**
 * The precondition of a write. No reply carries an entity tag, so none that a client sends can
 * match. {@code *} asks only that the target exists, and a write to a missing row fails anyway.
 */
public final class IfMatch {
  private IfMatch() {}

  /** Whether the request may go on, given that its target exists. */
  public static boolean holds(HttpServletRequest request) {
    return Collections.list(request.getHeaders("If-Match")).stream()
        .allMatch(value -> value.strip().equals("*"));
  }

  public static Failure failure() {
    return new Failure(
        412,
        "If-Match: Rows have no entity tags, so only * can match. To guard against"
            + " another's change, send the row's version field.");
  }
}
