package io.sprunje.spring.internal.mvc;

import io.sprunje.declare.DeclarationException;
import io.sprunje.servlet.SprunjeFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Adds the filter's routes to the mapping that holds the application's controllers. So they get the
 * same interceptors and CORS rules, even those that act only on a controller's method.
 */
public final class TableRoutes implements SmartInitializingSingleton {
  private final SprunjeFilter filter;
  private final String servletPath;
  private final ApplicationContext context;

  public TableRoutes(SprunjeFilter filter, String servletPath, ApplicationContext context) {
    this.filter = filter;
    this.servletPath = servletPath;
    this.context = context;
  }

  @Override
  public void afterSingletonsInstantiated() {
    if (!filter.path().startsWith(servletPath + "/")) {
      throw new DeclarationException(
          "The tables' path %s is not below Spring MVC's, %s. Set it with sprunje.path."
              .formatted(filter.path(), servletPath));
    }
    String base = filter.path().substring(servletPath.length());
    Overlaps.report(base, filter.routes(), context);

    RequestMappingHandlerMapping mapping =
        context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
    Method serve =
        ClassUtils.getMethod(
            TableHandler.class, "serve", HttpServletRequest.class, HttpServletResponse.class);
    for (String route : filter.routes()) {
      mapping.registerMapping(
          RequestMappingInfo.paths(base + route).options(mapping.getBuilderConfiguration()).build(),
          new TableHandler(filter, route),
          serve);
    }
  }
}
