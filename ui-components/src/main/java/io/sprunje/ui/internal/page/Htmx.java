package io.sprunje.ui.internal.page;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;

/** What a request's headers say about where htmx will put the reply. */
final class Htmx {
  private Htmx() {}

  /** Whether htmx asks, which drops the reply's head. */
  static boolean asks(HttpServletRequest request) {
    return has(request, "HX-Request") || has(request, "HX-History-Restore-Request");
  }

  /** The request's path if the reply becomes part of a page at another URL, or else nothing. */
  static String embeddedPath(HttpServletRequest request) {
    boolean wholePage = has(request, "HX-Boosted") || has(request, "HX-History-Restore-Request");
    if (!asks(request) || wholePage || !request.getMethod().equals("GET")) {
      return "";
    }
    String path =
        request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) instanceof String first
            ? first
            : request.getRequestURI();
    // Two slashes at the start would name a host.
    return path.replaceFirst("^/+", "/");
  }

  private static boolean has(HttpServletRequest request, String header) {
    return "true".equals(request.getHeader(header));
  }
}
