package io.sprunje.demo.browser;

import static io.sprunje.demo.browser.Browser.api;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.demo.Await;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** What a visitor does with the kit, the same with scripts and without. */
class TableIT {
  private static final String IDS = "tbody td:first-child";

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void sortFilterPageGoBackAndDownload(boolean scripts) throws Exception {
    try (Browser browser = new Browser(scripts)) {
      browser.open("/tracks?size=10&tab=x");
      browser.click("#sprunje-tracks-heading-name .sprunje-sort");
      browser.expect(IDS, api("tracks?size=10&sorts[name]=asc", "id"));
      assertThat(browser.texts("tbody td:nth-child(2)")).startsWith(Browser.MARKUP);

      browser.find("[name='filters[name]']").sendKeys("água", Keys.ENTER);
      String view = "tracks?sorts[name]=asc&filters[name]=%C3%A1gua";
      browser.expect(IDS, api(view + "&size=10", "id"));

      browser.click("#sprunje-tracks-filter-genre");
      browser.click("[name='filters[genre][in]'][value=Jazz]");
      if (scripts) {
        browser.press(Keys.ESCAPE);
      } else {
        browser.click("#sprunje-tracks-filter-genre-list .sprunje-apply");
      }
      view += "&filters[genre][in]=Jazz";
      browser.expect(IDS, api(view + "&size=10", "id"));

      browser.click("[rel=next]");
      browser.expect(IDS, api(view + "&size=10&page=1", "id"));
      assertThat(browser.query()).contains("tab=x", "page=1");
      browser.driver.navigate().back();
      browser.expect(IDS, api(view + "&size=10", "id"));

      browser.click(".sprunje-download");
      Path file = browser.downloaded("tracks");
      Await.until("the file is downloaded", () -> file.toFile().length() > 0);
      assertThat(Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")[0]))
          .isEqualTo(api(view, "id"));
      assertThat(browser.errors()).isEmpty();
    }
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void twoTablesKeepEachOthersState(boolean scripts) throws Exception {
    try (Browser browser = new Browser(scripts)) {
      browser.open("/two-tables");
      browser.click("#sprunje-artists-next a");
      browser.expect("#sprunje-artists-grid " + IDS, api("artists?size=10&page=1", "id"));
      browser.find("[name=search]").sendKeys("rain", Keys.ENTER);
      browser.expect("#sprunje-albums-grid " + IDS, api("albums?size=10&search=rain", "id"));
      browser.click("#sprunje-artists-next a");

      browser.expect("#sprunje-artists-grid " + IDS, api("artists?size=10&page=2", "id"));
      browser.expect("#sprunje-albums-grid " + IDS, api("albums?size=10&search=rain", "id"));
    }
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void dropdownsNarrowOneAnotherAndSearch(boolean scripts) throws Exception {
    try (Browser browser = new Browser(scripts)) {
      browser.open("/dropdowns?customer=1");
      browser.click("[name=country] [value=Spain]");
      browser.find("[name='track.q']").sendKeys("amber caf");
      if (!scripts) {
        browser.click("form > button");
      }

      browser.expect(
          "[name=customer] option:not([value=''])",
          api("customers?filters[country][eq]=Spain&sorts[last_name]=asc", "last_name"));
      browser.expect(
          "[name=track] option:not([value=''])",
          api("tracks?filters[genre][eq]=Jazz&filters[name]=amber+caf&sorts[name]=asc", "name"));
      assertThat(browser.find("[name=customer]").getDomProperty("value")).isEmpty();
    }
  }
}
