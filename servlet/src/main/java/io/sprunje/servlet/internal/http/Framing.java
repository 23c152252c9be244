package io.sprunje.servlet.internal.http;

import jakarta.servlet.ServletConnection;
import jakarta.servlet.http.HttpServletRequest;

/** How a connection tells a reply that is whole from one that broke off. */
enum Framing {
  /**
   * Only by a length that is sent first. HTTP/1.0 ends any other reply by closing, as a fault does.
   */
  LENGTH,
  /** By a last chunk or frame, which may carry trailers. */
  CHUNKS,
  /** By a message to the proxy. AJP has no trailers, and Tomcat throws if it is given any. */
  MESSAGES;

  static Framing of(HttpServletRequest request) {
    if ("HTTP/1.0".equals(request.getProtocol())) {
      return LENGTH;
    }
    // An adapter that is no real container may have no connection.
    ServletConnection connection = request.getServletConnection();
    boolean ajp =
        connection != null && connection.getProtocol().regionMatches(true, 0, "ajp", 0, 3);
    return ajp ? MESSAGES : CHUNKS;
  }
}
