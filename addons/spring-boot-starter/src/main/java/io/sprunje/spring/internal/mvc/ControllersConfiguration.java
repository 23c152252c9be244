package io.sprunje.spring.internal.mvc;

import static java.util.Objects.requireNonNull;

import io.sprunje.servlet.SprunjeFilter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Lets controllers take requests and return results, whoever built the filter. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSingleCandidate(SprunjeFilter.class)
@Import(MockParameters.class)
public class ControllersConfiguration {
  /** Ahead of Spring's own, where a configurer's would come after that of {@code @ResponseBody}. */
  @Bean
  static BeanPostProcessor sprunjeControllerMethods(ObjectProvider<SprunjeFilter> filter) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
          ControllerMethods methods = new ControllerMethods(filter::getObject);
          adapter.setArgumentResolvers(ahead(methods, adapter.getArgumentResolvers()));
          adapter.setReturnValueHandlers(ahead(methods, adapter.getReturnValueHandlers()));
        }
        return bean;
      }
    };
  }

  @Bean
  HandlerExceptionResolver sprunjeBrokenReplies() {
    return new BrokenReplies();
  }

  @Bean
  HandlerExceptionResolver sprunjeResultFailures(SprunjeFilter filter) {
    return Failures.ofResults(filter);
  }

  @Bean
  HandlerExceptionResolver sprunjeUnhandledFailures(SprunjeFilter filter) {
    return Failures.unhandled(filter);
  }

  private static <E> List<E> ahead(E first, @Nullable List<E> rest) {
    return Stream.concat(Stream.of(first), requireNonNull(rest).stream()).toList();
  }
}
