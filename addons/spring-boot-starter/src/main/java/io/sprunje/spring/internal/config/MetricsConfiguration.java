package io.sprunje.spring.internal.config;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.sprunje.request.Report;
import io.sprunje.spring.internal.mvc.Handlers;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

/** Times each request to a table, if the application has a registry. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(MeterRegistry.class)
class MetricsConfiguration {
  @Bean
  Meter sprunjeMeter(ObjectProvider<MeterRegistry> registries) {
    // Looked up late, as making the registry early would keep its binders from it.
    Supplier<Optional<MeterRegistry>> registry =
        SingletonSupplier.of(() -> Optional.ofNullable(registries.getIfUnique()));
    return report ->
        requireNonNull(registry.get())
            .ifPresent(found -> timer(report).register(found).record(report.time()));
  }

  private static Timer.Builder timer(Report report) {
    return Timer.builder("sprunje.requests")
        .description("Requests to Sprunje's tables")
        .tag("table", report.table())
        .tag("protocol", Handlers.currentProtocol())
        .tag("exception", report.failure().map(Class::getSimpleName).orElse("none"));
  }
}
