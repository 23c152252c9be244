package io.sprunje.spring.internal.mvc;

import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/** Tells what a request's handler has to do with tables. */
public final class Handlers {
  private Handlers() {}

  /** How the request on this thread came to read a table. */
  public static String currentProtocol() {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    if (request == null) {
      return "none";
    }
    Object handler =
        request.getAttribute(
            HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
    if (handler instanceof HandlerMethod method && method.getBean() instanceof TableHandler table) {
      return table.protocol();
    }
    return speaksSprunje(handler) ? "controller" : "page";
  }

  /** Whether it reads a table's parameters, or sends a table's reply. */
  static boolean speaksSprunje(@Nullable Object handler) {
    return handler instanceof HandlerMethod method
        && (method.getBean() instanceof TableHandler
            || isResult(method.getReturnType())
            || Stream.of(method.getMethodParameters()).anyMatch(Handlers::isRequest));
  }

  static boolean isRequest(MethodParameter parameter) {
    return parameter.getParameterType() == SprunjeRequest.class;
  }

  /** A result, alone or in a {@link ResponseEntity}. */
  static boolean isResult(MethodParameter returned) {
    Class<?> type = returned.getParameterType();
    return SprunjeResult.class.isAssignableFrom(type)
        || (type == ResponseEntity.class
            && ResolvableType.forMethodParameter(returned).getGeneric().toClass()
                == SprunjeResult.class);
  }
}
