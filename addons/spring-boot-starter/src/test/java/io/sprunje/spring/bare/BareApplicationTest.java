package io.sprunje.spring.bare;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.spring.ServedTable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceContext;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Runs with no optional library on the class path, under other paths and with no open-in-view. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      "server.servlet.context-path=/zoo",
      "spring.mvc.servlet.path=/app",
      "spring.jpa.open-in-view=false",
      "sprunje.path=/data",
      "sprunje.protocols=slashdb"
    })
class BareApplicationTest {
  @Value("${local.server.port}")
  int port;

  @Entity(name = "Perch")
  static class Perch {
    @Id Long id;
  }

  @SpringBootApplication
  @RestController
  static class Bare {
    private static final Sprunje<Perch> PERCHES =
        Sprunje.of("perches", Perch.class, fields -> fields.add("id").filterable());

    @PersistenceContext EntityManager manager;

    @Bean
    ServedTable perches() {
      return ServedTable.of(PERCHES, Access.everyone());
    }

    @GetMapping("/own")
    SprunjeResult own(SprunjeRequest request) {
      return PERCHES.run(manager, request);
    }

    @GetMapping("/count")
    long count(SprunjeRequest request) {
      return PERCHES.run(manager, request).count().orElseThrow();
    }

    @GetMapping("/page")
    String page() {
      throw AccessDeniedException.forbidden();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.springframework.security.core.Authentication",
        "org.springframework.data.jpa.domain.Specification",
        "org.thymeleaf.TemplateEngine",
        "io.micrometer.core.instrument.MeterRegistry",
        "com.github.benmanes.caffeine.cache.Caffeine"
      })
  void theLibraryIsAbsent(String name) {
    assertThat(ClassUtils.isPresent(name, null)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "/data/perches, 200, count_filtered",
    "/data/db/perches.json, 200, []",
    "/own, 200, count_filtered",
    "/count?size=x, 400, description",
    "/page, 403, /zoo/app/page",
    "/api/perches, 404, Not Found"
  })
  void tablesAndControllersAnswer(String path, int code, String text) throws Exception {
    HttpResponse<String> reply =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/zoo/app" + path))
                    .build(),
                HttpResponse.BodyHandlers.ofString());

    assertThat(reply.statusCode()).isEqualTo(code);
    assertThat(reply.body()).contains(text);
  }
}
