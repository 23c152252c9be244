package io.sprunje.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The stylesheet and the script, wherever Spring serves static files. */
class StaticFilesTest {
  private static final String IN_JARS = "classpath:/META-INF/resources/";

  static class Usual implements WebMvcConfigurer {
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
      registry.addResourceHandler("/**").addResourceLocations(IN_JARS);
    }
  }

  static class Moved implements WebMvcConfigurer {
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
      registry.addResourceHandler("/webjars/**").addResourceLocations(IN_JARS + "webjars/");
      registry.addResourceHandler("/static/**").addResourceLocations(IN_JARS);
    }
  }

  static class None {}

  @ParameterizedTest
  @CsvSource({
    "Usual, '',   /app/sprunje/sprunje.css?v=",
    "Moved, '',   /app/static/sprunje/sprunje.css?v=",
    "Moved, /mvc, /app/mvc/static/sprunje/sprunje.css?v=",
    "None,  '',   ?tab=2&sprunje.fetch="
  })
  void theyLoad(String setting, String servlet, String url) throws Exception {
    Host desk =
        Desk.start(
            servlet.isEmpty() ? "/" : servlet + "/*",
            Class.forName(getClass().getName() + "$" + setting));
    try {
      Host.Reply page = desk.get(servlet + "/show/plain?tab=2");
      Host.Reply style = page.follow("link", "href", "");
      Host.Reply script = page.follow("script", "src", "");

      assertThat(page.html().expectFirst("link").attr("href")).startsWith(url);
      assertThat(style.header("Content-Type")).startsWith("text/css");
      assertThat(style.text()).contains(".sprunje-table");
      assertThat(script.header("Content-Type")).contains("javascript");
      assertThat(script.text()).contains("sprunje:started");
      // The script finds a module by putting its name in its own URL.
      assertThat(page.html().select("[rel=modulepreload]").eachAttr("href"))
          .contains(
              page.html().expectFirst("script").attr("src").replace("sprunje.js", "visits.js"));
      assertThat(page.follow("[href*=visits.js]", "href", "").text()).contains("sprunje:updated");
    } finally {
      desk.container().close();
    }
  }
}
