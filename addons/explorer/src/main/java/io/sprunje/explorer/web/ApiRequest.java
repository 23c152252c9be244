package io.sprunje.explorer.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;

/**
 * A request under {@code /api}, as if that were its context, so that one filter serves it and
 * {@code /db}.
 */
final class ApiRequest extends HttpServletRequestWrapper {
  static final String PATH = "/api";

  ApiRequest(HttpServletRequest request) {
    super(request);
  }

  @Override
  public String getContextPath() {
    return super.getContextPath() + PATH;
  }

  @Override
  public String getPathInfo() {
    return super.getPathInfo().substring(PATH.length());
  }
}
