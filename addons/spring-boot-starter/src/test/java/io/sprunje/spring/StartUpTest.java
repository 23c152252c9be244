package io.sprunje.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import com.jayway.jsonpath.JsonPath;
import io.sprunje.Sprunje;
import io.sprunje.request.CountCache;
import io.sprunje.request.Limit;
import io.sprunje.request.Report;
import io.sprunje.request.Settings;
import io.sprunje.request.TextMatch;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.SprunjeSetup;
import io.sprunje.servlet.access.Access;
import io.sprunje.spring.aviary.Aviary;
import io.sprunje.spring.aviary.AviaryTest;
import io.sprunje.spring.aviary.Owl;
import io.sprunje.spring.internal.config.SprunjeProperties;
import io.sprunje.ui.SprunjeDialect;
import io.sprunje.ui.Theme;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Small applications that borrow the aviary's database. */
@ExtendWith(OutputCaptureExtension.class)
class StartUpTest extends AviaryTest {
  @Autowired EntityManagerFactory factory;

  @EnableWebMvc
  static class Mvc {}

  @RestController
  static class OwnRoute {
    @GetMapping("${route}")
    String own() {
      return "own";
    }
  }

  @ParameterizedTest
  @CsvSource({"other=1, LOOSE", "sprunje.text-match=strict, STRICT"})
  void textIsMatchedLooselyUnlessAPropertySaysOtherwise(String property, TextMatch expected) {
    application()
        .withPropertyValues(property)
        .run(
            context -> assertThat(context.getBean(Settings.class).textMatch()).isEqualTo(expected));
  }

  private WebApplicationContextRunner application() {
    return new WebApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(SprunjeAutoConfiguration.class))
        .withUserConfiguration(Mvc.class)
        // As a singleton, which a context does not close.
        .withInitializer(small -> small.getBeanFactory().registerSingleton("factory", factory));
  }

  private WebApplicationContextRunner withOwls() {
    return application()
        .withBean(ServedTable.class, () -> ServedTable.of(Aviary.OWLS, Access.everyone()));
  }

  private WebApplicationContextRunner beside(String route) {
    return withOwls()
        .withUserConfiguration(OwnRoute.class)
        .withPropertyValues("route=" + route, "sprunje.protocols=slashdb");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/owls",
        "/api/{name}",
        "/api/owls/**",
        "/api/owls/listable",
        "/api/db/owls/{id}"
      })
  void aTableMayNotTakeOverARoute(String route) {
    beside(route)
        .run(
            small ->
                assertThat(small)
                    .getFailure()
                    .hasMessageContainingAll(route, "OwnRoute#own", "sprunje.path"));
  }

  @ParameterizedTest
  @CsvSource({
    "/api/owls/{id}, true",
    "/{user}/{page}, true",
    "/api/keepers, false",
    "/**, false",
    "/api/{*rest}, true"
  })
  void aWiderRouteGetsAWarningAtMost(String route, boolean warned, CapturedOutput output) {
    beside(route).run(small -> assertThat(small).hasNotFailed());

    assertThat(output.getAll().contains("would take over " + route)).isEqualTo(warned);
  }

  @Test
  void anApplicationsOwnFilterIsLeftAsItIs() {
    SprunjeFilter own =
        SprunjeFilter.builder(factory).table(Aviary.OWLS, Access.everyone()).build();

    application()
        .withBean(SprunjeFilter.class, () -> own)
        .withBean(SprunjeDialect.class, () -> new SprunjeDialect(own))
        .withPropertyValues("sprunje.anything=else")
        .run(
            small -> {
              assertThat(small)
                  .hasSingleBean(SprunjeFilter.class)
                  .hasSingleBean(SprunjeDialect.class)
                  .doesNotHaveBean(FilterRegistrationBean.class);
              MockMvcBuilders.webAppContextSetup(small)
                  .addFilters(own)
                  .build()
                  .perform(get("/api/owls"))
                  .andExpect(jsonPath("$.count").value(4));
            });
  }

  @Test
  void propertiesAndListenerBeansMakeTheSettings() {
    withOwls()
        .withUserConfiguration(Listener.class)
        .withPropertyValues(
            "sprunje.zone=Europe/Paris",
            "sprunje.cache.enabled=true",
            "sprunje.limits.export-rows=7")
        .run(
            small -> {
              Settings settings = small.getBean(SprunjeFilter.class).settings();
              assertThat(settings.zone()).isEqualTo(ZoneId.of("Europe/Paris"));
              assertThat(settings.get(Limit.EXPORT_ROWS)).isEqualTo(7);
              assertThat(settings.cache()).containsSame(small.getBean(CountCache.class));

              MockMvcBuilders.webAppContextSetup(small).build().perform(get("/api/owls"));
              assertThat(small.getBean(Listener.class).tables).containsExactly("owls");
            });
  }

  @Test
  void aSetupBeanGetsTheBuilder() {
    withOwls()
        .withBean(
            "more", SprunjeSetup.class, () -> builder -> builder.enable(Protocol.slashDb("aviary")))
        .run(
            small ->
                MockMvcBuilders.webAppContextSetup(small)
                    .build()
                    .perform(get("/api/db/aviary/owls/id/3.json"))
                    .andExpect(jsonPath("$.name").value("Pip")));
  }

  @Test
  void aThemeBeanStylesTheKit() {
    withOwls()
        .withBean(Theme.class, () -> Theme.standard().with(Theme.Part.TABLE, "plumage"))
        .run(
            small -> {
              TemplateEngine engine = new SpringTemplateEngine();
              engine.setTemplateResolver(new StringTemplateResolver());
              small.getBean(SprunjeDialect.class).addTo(engine);
              WebContext page =
                  new WebContext(
                      JakartaServletWebApplication.buildApplication(small.getServletContext())
                          .buildExchange(
                              new MockHttpServletRequest(small.getServletContext()),
                              new MockHttpServletResponse()));

              String html =
                  engine.process(
                      "<div th:replace=\"~{sprunje/table :: table(${#sprunje.table('owls')})}\"></div>",
                      page);
              assertThat(Jsoup.parse(html).select("table.plumage")).hasSize(1);
            });
  }

  static class Listener implements Consumer<Report> {
    final List<String> tables = new ArrayList<>();

    @Override
    public void accept(Report report) {
      tables.add(report.table());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sprunje.path=api, /data/v1",
    "sprunje.zone=Paris, Europe/Paris",
    "sprunje.limits.page-size=0, 1 or more",
    "sprunje.cache.values=0, more than 0",
    "sprunje.pth=/data, sprunje.pth"
  })
  void aWrongPropertyStopsTheStart(String property, String advice) {
    withOwls()
        .withPropertyValues(property)
        .run(small -> assertThat(small).getFailure().rootCause().hasMessageContaining(advice));
  }

  @EnableConfigurationProperties(SprunjeProperties.class)
  static class PropertiesAlone {}

  @ParameterizedTest
  @CsvSource({"protocols=flip, SLASHDB", "theme=dark, BOOTSTRAP5", "limits.rows=5, EXPORT_ROWS"})
  void aWrongNameIsReportedWithTheValidOnes(String property, String choice, CapturedOutput output) {
    SpringApplication small = new SpringApplication(PropertiesAlone.class);
    small.setWebApplicationType(WebApplicationType.NONE);

    assertThatThrownBy(() -> small.run("--sprunje." + property))
        .isInstanceOf(RuntimeException.class);
    assertThat(output).contains("The following values are valid", choice);
  }

  @Test
  void aTableThatOnlyControllersUseIsCheckedToo() {
    application()
        .withBean(Sprunje.class, () -> Sprunje.of("typo", Owl.class, fields -> fields.add("nmae")))
        .run(small -> assertThat(small).getFailure().hasMessageContaining("nmae"));
  }

  @Test
  void eachPropertyHasMetadata() throws IOException {
    String metadata =
        Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));

    assertThat(JsonPath.<List<String>>read(metadata, "$.properties[?(@.description)].name"))
        .containsExactlyInAnyOrder(
            "sprunje.path",
            "sprunje.protocols",
            "sprunje.text-match",
            "sprunje.limits",
            "sprunje.zone",
            "sprunje.theme",
            "sprunje.cache.enabled",
            "sprunje.cache.values",
            "sprunje.cache.lifetime");
  }
}
