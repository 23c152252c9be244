package io.sprunje.demo.browser;

import static io.sprunje.demo.browser.Browser.api;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** What the script adds. */
class ScriptIT {
  private static final String IDS = "tbody td:first-child";
  private static final String NAME = "[name='filters[name]']";

  /** Lets a test count requests, hold their replies back, and make them fail. */
  private static final String WATCH_FETCH =
      """
      const real = fetch;
      Object.assign(window, {calls: 0, held: [], mode: 'pass'});
      window.fetch = async (url, {headers}) => {
        calls++;
        const now = mode;
        if (now === 'fail') throw new TypeError('offline');
        const reply = await real(url, {headers});
        if (now === 'hold') await new Promise((release) => held.push(release));
        return reply;
      };
      """;

  private Browser browser;

  @BeforeEach
  void open() throws Exception {
    browser = new Browser(true);
    browser.open("/tracks?size=10");
    run(WATCH_FETCH);
  }

  @AfterEach
  void close() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  private Object run(String script) {
    return browser.driver.executeScript(script);
  }

  @Test
  void typingIsDebouncedKeepsFocusAndCaretAndMakesOneHistoryEntry() {
    browser.find(NAME).sendKeys("lve", Keys.LEFT, Keys.LEFT);
    browser.expect(
        "tbody .sprunje-nothing p, tbody td:nth-child(2)",
        api("tracks?size=10&filters[name]=lve", "name"));
    browser.press("o");
    browser.expect(IDS, api("tracks?size=10&filters[name]=love", "id"));

    assertThat(
            run(
                "const i = document.activeElement; return [i.name, i.value, i.selectionStart].join()"))
        .isEqualTo("filters[name],love,2");
    assertThat((Long) run("return calls")).isLessThan(4);
    assertThat(browser.texts("#sprunje-status")).isEqualTo(browser.texts(".sprunje-summary"));

    browser.driver.navigate().back();
    browser.expect(IDS, api("tracks?size=10", "id"));
    assertThat(browser.find(NAME).getDomProperty("value")).isEmpty();
    browser.driver.navigate().forward();
    browser.expect(IDS, api("tracks?size=10&filters[name]=love", "id"));
  }

  @Test
  void aStaleReplyIsDroppedAndTwoFormsDoNotUndoEachOther() {
    run("mode = 'hold'");
    browser.find("[name=search]").sendKeys("rain");
    browser.until(() -> "a held reply", () -> run("return held.length > 0").equals(true));
    assertThat(browser.find("#sprunje-tracks-grid").getDomAttribute("aria-busy")).isEqualTo("true");

    run("mode = 'pass'");
    browser.find(NAME).sendKeys("kite");
    List<String> both = api("tracks?size=10&search=rain&filters[name]=kite", "id");
    browser.expect(IDS, both);
    browser.driver.executeAsyncScript(
        "held.forEach((release) => release()); setTimeout(arguments[0], 300)");

    assertThat(browser.texts(IDS)).isEqualTo(both);
    assertThat(browser.find("#sprunje-tracks-grid").getDomAttribute("aria-busy")).isNull();
  }

  @Test
  void aFailureShowsAndCanBeRetried() {
    run("mode = 'fail'");
    browser.click("[rel=next]");
    browser.until(
        () -> "the error to show", () -> browser.find("#sprunje-tracks-failure").isDisplayed());

    run("mode = 'pass'");
    browser.click("[data-sprunje-retry]");

    browser.expect(IDS, api("tracks?size=10&page=1", "id"));
    assertThat(browser.find("#sprunje-tracks-failure").isDisplayed()).isFalse();
  }

  @Test
  void aBadValueShowsItsMessageUntilItIsMended() {
    browser.find("[name='filters[id][gte]']").sendKeys("49x");
    browser.expect(".sprunje-error", "Enter a number.");
    browser.press(Keys.BACK_SPACE, "99");

    browser.expect(IDS, "4999", "5000");
    assertThat(browser.texts(".sprunje-error")).isEmpty();
  }

  @Test
  void aListStaysOpenWhileItIsTickedAndShiftClickAddsASortKey() {
    browser.click("#sprunje-tracks-chooser");
    browser.click("[name=fields][type=checkbox][value=album]");
    browser.until(() -> "a column to go", () -> browser.texts("th").size() == 10);
    browser.click("[name=fields][type=checkbox][value=composer]");
    browser.until(() -> "another to go", () -> browser.texts("th").size() == 9);
    browser.press(Keys.ESCAPE);

    browser.click("#sprunje-tracks-heading-genre .sprunje-sort");
    browser.expect("th[aria-sort]", "Genre");
    new Actions(browser.driver)
        .keyDown(Keys.SHIFT)
        .click(browser.find("#sprunje-tracks-heading-bytes .sprunje-sort"))
        .keyUp(Keys.SHIFT)
        .perform();

    browser.expect(IDS, api("tracks?size=10&sorts[genre]=asc&sorts[bytes]=asc", "id"));
  }

  @Test
  void theKeyboardAloneSortsFiltersPagesAndKeepsItsPlace() {
    tabTo("#sprunje-tracks-heading-artist .sprunje-sort");
    browser.press(Keys.ENTER);
    browser.expect("th[aria-sort=ascending]", "Artist");
    browser.press(Keys.ENTER);
    browser.expect("th[aria-sort=descending]", "Artist");

    tabTo("#sprunje-tracks-filter-genre");
    browser.press(Keys.ENTER, Keys.TAB, Keys.TAB, Keys.SPACE);
    String view = "tracks?size=10&sorts[artist]=desc&filters[genre][in]=Blues";
    browser.expect(IDS, api(view, "id"));
    assertThat(run("return document.activeElement.value")).isEqualTo("Blues");
    browser.press(Keys.ESCAPE);

    tabTo("[rel=next]");
    browser.press(Keys.ENTER);
    browser.expect(IDS, api(view + "&page=1", "id"));
    browser.press(Keys.ENTER);
    browser.expect(IDS, api(view + "&page=2", "id"));

    tabTo(".sprunje-chip");
    browser.press(Keys.ENTER);
    browser.expect(".sprunje-chip");
    assertThat(run("return document.activeElement.id")).isEqualTo("sprunje-tracks-scroller");
  }

  private void tabTo(String selector) {
    for (int presses = 0;
        run("return document.activeElement.matches('" + selector + "')").equals(false);
        presses++) {
      assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(120);
      browser.press(Keys.TAB);
    }
  }

  @Test
  void anUpdateKeepsASelectAtItsFirstOption() throws Exception {
    try (OtherApplication application = new OtherApplication();
        Browser browser = new Browser(true)) {
      browser.open(application.url("/flags"));
      browser.click("html.sprunje-js th a");
      browser.until(browser::query, () -> browser.query().contains("sorts"));

      assertThat(browser.find(".sprunje-flag-control select").getDomProperty("value")).isEmpty();
    }
  }

  @Test
  void moreChoicesThanTheAddressHoldsAreExplained() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open("/tracks");
      browser.click("html.sprunje-js #sprunje-tracks-filter-genre");
      browser.driver.executeScript(
          "document.querySelector('#sprunje-tracks-filter-genre-list label input').value = 'ж'.repeat(2000)");
      browser.click("#sprunje-tracks-filter-genre-list label input");

      browser.expect(
          "#sprunje-tracks-failure:not([hidden]) span",
          "The address has no room for so many choices. Untick some.");
    }
  }
}
