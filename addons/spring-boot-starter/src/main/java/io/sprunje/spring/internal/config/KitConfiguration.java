package io.sprunje.spring.internal.config;

import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.ui.SprunjeDialect;
import io.sprunje.ui.Theme;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Gives templates the kit, if the application has Thymeleaf. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.thymeleaf.TemplateEngine")
class KitConfiguration {
  @Bean
  @ConditionalOnMissingBean
  SprunjeDialect sprunjeDialect(
      SprunjeFilter filter, SprunjeProperties properties, ObjectProvider<Theme> own) {
    Theme named =
        switch (properties.theme()) {
          case STANDARD -> Theme.standard();
          case BOOTSTRAP5 -> Theme.bootstrap5();
        };
    return new SprunjeDialect(filter, own.getIfAvailable(() -> named));
  }
}
