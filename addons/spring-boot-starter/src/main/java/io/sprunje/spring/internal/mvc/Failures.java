package io.sprunje.spring.internal.mvc;

import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.AccessDeniedException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers Sprunje's exceptions from a controller as the filter would. */
final class Failures implements HandlerExceptionResolver, Ordered {
  private final SprunjeFilter filter;
  private final boolean first;

  private Failures(SprunjeFilter filter, boolean first) {
    this.filter = filter;
    this.first = first;
  }

  /** Before the application's handlers, as a result's clients expect Sprunje's documents. */
  static Failures ofResults(SprunjeFilter filter) {
    return new Failures(filter, true);
  }

  /** After them, for any other controller. */
  static Failures unhandled(SprunjeFilter filter) {
    return new Failures(filter, false);
  }

  @Override
  public int getOrder() {
    return first ? HIGHEST_PRECEDENCE + 1 : LOWEST_PRECEDENCE;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception exception) {
    boolean ofResult =
        handler instanceof HandlerMethod method && Handlers.isResult(method.getReturnType());
    if (first != ofResult
        || response.isCommitted()
        || !(exception instanceof RuntimeException fault)) {
      return null;
    }
    try {
      if (fault instanceof AccessDeniedException denied && !Handlers.speaksSprunje(handler)) {
        // A page's visitor gets the application's error page.
        denied.applyTo(response);
        response.sendError(denied.status());
        return new ModelAndView();
      }
      return filter.sendFailure(fault, request, response) ? new ModelAndView() : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
