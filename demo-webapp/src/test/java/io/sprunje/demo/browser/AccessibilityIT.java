package io.sprunje.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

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
          "/my-invoices?size=5&view=large&selected=v1*1&edit=578&done=void*2",
          "/dropdowns",
          "/bootstrap?filters[customer]=a");

  @ParameterizedTest
  @CsvSource({"light,1400", "dark,360"})
  void axeFindsNoViolationAndNoPageIsWiderThanTheScreen(String scheme, int width) throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      browser.resize(width, 900);
      browser.sendHeaders(SlowDemo.signedIn("rep3"));
      List<String> violations = new ArrayList<>();
      for (String page : PAGES) {
        browser.open(page);
        assertThat(
                browser.driver.executeScript(
                    "return document.documentElement.scrollWidth <= innerWidth"))
            .as(page)
            .isEqualTo(true);
        violations.addAll(browser.violations());
      }
      browser.open("/tracks?size=5");
      if (width == 360) {
        browser.click(".sprunje-grid > form .sprunje-drawer-opener");
      }
      browser.click("#sprunje-tracks-filter-genre");
      violations.addAll(browser.violations());

      browser.open("/tracks?size=5");
      browser.click("#sprunje-tracks-chooser");
      violations.addAll(browser.violations());
      browser.open("/my-invoices?size=5");
      browser.click("tbody [data-sprunje-post]");
      browser.find("dialog:modal");
      violations.addAll(browser.violations());

      assertThat(violations).isEmpty();
      assertThat(browser.errors()).isEmpty();
    }
  }
}
