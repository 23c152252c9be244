package io.sprunje.spring.internal.config;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.request.CountCache;
import io.sprunje.request.Report;
import io.sprunje.request.Settings;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.SprunjeSetup;
import io.sprunje.spring.internal.mvc.TableRoutes;
import jakarta.persistence.EntityManagerFactory;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Builds the filter from beans and properties, and serves it from Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnMissingBean(
    value = SprunjeFilter.class,
    parameterizedContainer = FilterRegistrationBean.class)
@EnableConfigurationProperties(SprunjeProperties.class)
@Import({KitConfiguration.class, MetricsConfiguration.class, SecurityConfiguration.class})
public class TablesConfiguration {
  @Bean
  @ConditionalOnMissingBean
  @ConditionalOnProperty(name = "sprunje.cache.enabled", havingValue = "true")
  CountCache sprunjeCache(SprunjeProperties properties) {
    if (!ClassUtils.isPresent(
        "com.github.benmanes.caffeine.cache.Caffeine", CountCache.class.getClassLoader())) {
      throw new DeclarationException(
          "sprunje.cache.enabled needs the dependency com.github.ben-manes.caffeine:caffeine.");
    }
    return new CountCache(properties.cache().values(), properties.cache().lifetime());
  }

  @Bean
  @ConditionalOnMissingBean
  Settings sprunjeSettings(
      SprunjeProperties properties,
      ObjectProvider<CountCache> cache,
      ObjectProvider<Meter> meter,
      ObjectProvider<Consumer<Report>> listeners) {
    Consumer<Report> listener =
        Stream.concat(
                meter.stream().<Consumer<Report>>map(each -> each::record),
                listeners.orderedStream())
            .reduce(report -> {}, Consumer::andThen);
    Settings settings = properties.settings().withListener(listener);
    return Optional.ofNullable(cache.getIfAvailable()).map(settings::withCache).orElse(settings);
  }

  @Bean
  SprunjeFilter sprunjeFilter(
      EntityManagerFactory factory,
      SprunjeProperties properties,
      Settings settings,
      ObjectProvider<SprunjeSetup> setups,
      Environment environment) {
    // The first call checks the property alone, as the servlet's path could hide a missing slash.
    SprunjeFilter.Builder builder =
        SprunjeFilter.builder(factory)
            .path(properties.path())
            .path(servletPath(environment) + properties.path())
            .settings(settings);
    properties.protocols().forEach(name -> builder.enable(name.protocol()));
    setups.orderedStream().forEach(setup -> setup.configure(builder));
    return builder.build();
  }

  /** Boot would map a filter bean to every path, ahead of the application's interceptors. */
  @Bean
  FilterRegistrationBean<SprunjeFilter> sprunjeFilterRegistration(SprunjeFilter filter) {
    FilterRegistrationBean<SprunjeFilter> registration = new FilterRegistrationBean<>(filter);
    registration.setEnabled(false);
    return registration;
  }

  @Bean
  TableRoutes sprunjeRoutes(SprunjeFilter filter, ApplicationContext context) {
    return new TableRoutes(filter, servletPath(context.getEnvironment()), context);
  }

  /** The filter checks those that it serves. With several factories, a table's own is not known. */
  @Bean
  SmartInitializingSingleton sprunjeDeclarationCheck(
      ObjectProvider<Sprunje<?>> tables, ObjectProvider<EntityManagerFactory> factories) {
    return () -> {
      if (factories.stream().count() == 1) {
        tables.forEach(table -> table.check(factories.getObject()));
      }
    };
  }

  private static String servletPath(Environment environment) {
    return environment.getProperty("spring.mvc.servlet.path", "").replaceFirst("/$", "");
  }
}
