package io.sprunje.spring.internal.mvc;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.request.Parameters;
import io.sprunje.request.Problems;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Set;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.util.WebUtils;

/**
 * Puts the values of MockMvc's {@code param} into the query string, where a real client would have
 * sent them, and where Sprunje reads them.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(MockHttpServletRequest.class)
class MockParameters {
  @Bean
  MappedInterceptor sprunjeMockParameters() {
    return new MappedInterceptor(
        null,
        new HandlerInterceptor() {
          @Override
          public boolean preHandle(
              HttpServletRequest request, HttpServletResponse response, Object handler) {
            MockHttpServletRequest mock =
                WebUtils.getNativeRequest(request, MockHttpServletRequest.class);
            if (mock != null && hasNoForm(request, handler)) {
              completeQuery(mock);
            }
            return true;
          }
        });
  }

  /** A post to any other controller stands for a form, whatever its content type. */
  private static boolean hasNoForm(HttpServletRequest request, Object handler) {
    return Set.of("GET", "HEAD").contains(request.getMethod())
        || (Handlers.speaksSprunje(handler)
            && !requireNonNullElse(request.getContentType(), "")
                .startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE));
  }

  private static void completeQuery(MockHttpServletRequest request) {
    String query = request.getQueryString();
    Parameters sent = Parameters.parse(query, new Problems());
    Parameters missing = Parameters.NONE;
    for (Map.Entry<String, String[]> each : request.getParameterMap().entrySet()) {
      String[] values = each.getValue();
      for (int i = sent.values(each.getKey()).size(); i < values.length; i++) {
        missing = missing.plus(each.getKey(), requireNonNullElse(values[i], ""));
      }
    }
    if (!missing.all().isEmpty()) {
      request.setQueryString((query == null ? "" : query + "&") + missing.encode());
    }
  }
}
