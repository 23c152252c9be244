package io.sprunje.spring.internal.mvc;

import static java.util.Objects.requireNonNull;

import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.SprunjeFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Supplies a controller's {@link SprunjeRequest}, and sends its {@link SprunjeResult}. */
final class ControllerMethods
    implements HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler {
  private final Supplier<SprunjeFilter> filter;

  ControllerMethods(Supplier<SprunjeFilter> filter) {
    this.filter = filter;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return Handlers.isRequest(parameter);
  }

  @Override
  public SprunjeRequest resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer view,
      NativeWebRequest web,
      @Nullable WebDataBinderFactory binders)
      throws IOException {
    return filter.get().parse(requireNonNull(web.getNativeRequest(HttpServletRequest.class)));
  }

  @Override
  public boolean supportsReturnType(MethodParameter returned) {
    return Handlers.isResult(returned);
  }

  @Override
  public void handleReturnValue(
      @Nullable Object value,
      MethodParameter returned,
      ModelAndViewContainer view,
      NativeWebRequest web)
      throws IOException {
    view.setRequestHandled(true);
    HttpServletRequest request = requireNonNull(web.getNativeRequest(HttpServletRequest.class));
    HttpServletResponse response = requireNonNull(web.getNativeResponse(HttpServletResponse.class));
    Object body = value;
    if (value instanceof ResponseEntity<?> entity) {
      response.setStatus(entity.getStatusCode().value());
      entity
          .getHeaders()
          .forEach((name, values) -> values.forEach(each -> response.addHeader(name, each)));
      body = entity.getBody();
    }
    if (body instanceof SprunjeResult result) {
      BrokenReplies.watch(request);
      filter.get().send(result, request, response);
    }
  }
}
