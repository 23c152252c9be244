package io.sprunje.servlet.internal.http;

import jakarta.servlet.http.HttpServletRequest;

/**
 * Keeps another site's page from writing with a visitor's cookies. Other clients send neither
 * header.
 */
public final class Origins {
  private Origins() {}

  /**
   * For a form, which any site can post. It must be shown to be from here, and not only unsigned.
   */
  public static void requireOwn(HttpServletRequest request) {
    if (request.getHeader("Sec-Fetch-Site") == null && request.getHeader("Origin") == null) {
      throw new Failure(403, "A form must come with an Origin header, as it does from a browser.");
    }
    refuseOthers(request);
  }

  static void refuseOthers(HttpServletRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    String origin = request.getHeader("Origin");
    // The browser's own verdict comes first, as a proxy may have changed the Host header.
    boolean own =
        site == null
            ? origin == null
                || origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"))
            : site.equals("same-origin") || site.equals("none");
    if (!own) {
      throw new Failure(403, "A page from another origin may not write here.");
    }
  }
}
