package io.sprunje.demo.browser;

import static io.sprunje.demo.browser.Browser.api;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The real plugins, set up by the kit's fragments alone. */
class WidgetIT {
  private static final String IDS = "tbody td:first-child";

  @Test
  void tablesorter() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open("/widgets/tablesorter");
      browser.expect("tbody tr:nth-child(13) td:nth-child(2)", Browser.MARKUP);
      browser.click("th[data-field=length]");
      browser.expect(IDS, api("tracks?size=25&sorts[length]=asc", "id"));
      browser.find("input[data-column='1']").sendKeys("água");
      browser.expect(
          IDS, api("tracks?size=25&sorts[length]=asc&filters[name]=agua&text_match=loose", "id"));
      browser.click(".next");
      browser.expect(
          IDS,
          api("tracks?size=25&sorts[length]=asc&filters[name]=agua&text_match=loose&page=1", "id"));
      assertThat(browser.texts(".pagedisplay").get(0)).startsWith("26–50 of ");
      assertThat(browser.errors()).isEmpty();

      browser.find("input[data-column='0']").sendKeys("x");
      browser.until(
          () -> "the server's message",
          () -> browser.find(".sprunje-notice").getText().startsWith("ID: “x” is not a number"));
    }
  }

  @Test
  void dataTables() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open("/widgets/datatables");
      browser.expect("tbody tr:nth-child(13) td:nth-child(2)", Browser.MARKUP);
      browser.click("th[data-field=artist]");
      browser.expect(IDS, api("tracks?size=25&sorts[artist]=asc", "id"));
      browser.find(".dt-search input").sendKeys("velvet");
      browser.expect(IDS, api("tracks?size=25&sorts[artist]=asc&search=velvet", "id"));
      browser.click(".dt-paging-button.next");
      browser.expect(IDS, api("tracks?size=25&sorts[artist]=asc&search=velvet&page=1", "id"));
      assertThat(
              (String)
                  browser.driver.executeScript(
                      "return performance.getEntriesByType('resource').findLast(e => e.name.includes('draw=')).name"))
          .containsOnlyOnce("%5Bdata%5D");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void select2() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open("/widgets/select2");
      browser.expect(
          ".select2-selection__choice", "×" + api("artists?filters[id]=3", "name").get(0));
      choose(browser, "genre", "meta", "Heavy Metal", "Metal");
      choose(browser, "track", "<b>", Browser.MARKUP);
      browser.click("form > button");
      browser.until(browser::query, () -> browser.query().equals("artist=3&genre=Metal&track=13"));

      choose(browser, "genre", "jazz", "Jazz");
      assertThat(browser.find("[name=track]").getDomProperty("value")).isEmpty();
      choose(browser, "track", "<b>", "No results found");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aClearedMultiSelectStaysCleared() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open("/dropdowns");
      browser.click("[name=genre] [value=Jazz]");
      browser.click("form > button");
      browser.until(browser::query, () -> browser.query().contains("_genre=1"));

      assertThat(browser.find("[name=genre]").getDomProperty("value")).isEmpty();
    }
  }

  /** Searches, expects these options, and takes the last. */
  private static void choose(Browser browser, String name, String text, String... options) {
    browser.click("[name=" + name + "] + .select2 .select2-selection");
    browser.find(".select2-dropdown input").sendKeys(text);
    browser.expect(".select2-results__option", options);
    browser.click(".select2-results__option:last-child");
  }
}
