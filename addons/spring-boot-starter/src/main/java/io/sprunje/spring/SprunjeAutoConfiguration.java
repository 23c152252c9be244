package io.sprunje.spring;

import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.spring.internal.config.TablesConfiguration;
import io.sprunje.spring.internal.mvc.ControllersConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Serves the {@link ServedTable} beans, unless the application has a {@link SprunjeFilter} of its
 * own, and lets controllers take requests and return results. Only its name is API.
 */
@AutoConfiguration
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Import({TablesConfiguration.class, ControllersConfiguration.class})
public final class SprunjeAutoConfiguration {
  SprunjeAutoConfiguration() {}
}
