package io.sprunje.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessibilityIT {
  private static final List<String> PAGES =
      List.of(
          "/",
          "/tracks?size=5&page=9&sorts[genre]=asc&sorts[name]=desc&search=a",
          "/customers?size=5",
          "/invoices?search=zzz&filters[total][gte]=x&sorts[nope]=asc",
          "/two-tables",
          "/dropdowns",
          "/bootstrap?filters[customer]=a");

  @ParameterizedTest
  @CsvSource({"light,1400", "dark,360"})
  void axeFindsNoViolationAndNoPageIsWiderThanTheScreen(String scheme, int width) throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      browser.driver.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
      List<String> violations = new ArrayList<>();
      for (String page : PAGES) {
        browser.open(page);
        assertThat(
                browser.driver.executeScript(
                    "return document.documentElement.scrollWidth <= innerWidth"))
            .as(page)
            .isEqualTo(true);
        violations.addAll(violations(browser));
      }
      browser.open("/tracks?size=5");
      browser.click("#sprunje-tracks-filter-genre");
      violations.addAll(violations(browser));

      assertThat(violations).isEmpty();
      assertThat(browser.errors()).isEmpty();
    }
  }

  private static List<String> violations(Browser browser) {
    var results = new AxeBuilder().analyze(browser.driver);
    assertThat(results.getPasses()).as(results.getErrorMessage()).isNotEmpty();
    return results.getViolations().stream()
        .map(rule -> results.getUrl() + " " + rule.getId() + " " + rule.getNodes().get(0).getHtml())
        .toList();
  }
}
