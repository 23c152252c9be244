package io.sprunje.spring.internal.mvc;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Hands the fault of a reply that has begun to the container, which breaks the connection. Any
 * other resolver, such as an application's for all exceptions, would end it as if it were whole.
 */
final class BrokenReplies implements HandlerExceptionResolver, Ordered {
  private static final String WATCHED = BrokenReplies.class.getName();

  static void watch(HttpServletRequest request) {
    request.setAttribute(WATCHED, true);
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception fault) {
    boolean clientHasGone = fault instanceof AsyncRequestNotUsableException;
    if (request.getAttribute(WATCHED) != null && response.isCommitted() && !clientHasGone) {
      throw new IllegalStateException("A table's reply broke off", fault);
    }
    return null;
  }
}
