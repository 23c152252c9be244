package io.sprunje.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** Selecting, acting and editing on the demo's page of a signed-in user's invoices. */
class WorkIT extends OnSlowDemo {
  private static final String CITY = "[name$='.billing_city']:not([type=hidden])";
  private static final String TOTAL = "[name$='.total']:not([type=hidden])";
  private static final String SAVE = "#sprunje-my_invoices-save";

  private String tick(int row) {
    browser.click("tbody tr:nth-child(" + row + ") .sprunje-tick input");
    return browser.texts(IDS).get(row - 1);
  }

  private void next(int page) {
    browser.click("[rel=next]");
    browser.expect(".sprunje-pager [aria-current]", "" + page);
  }

  private String stored(String id, String field) {
    return demo.api("invoices?filters[id]=" + id, field).get(0);
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void ticksSurvivePagingAndSortingAndAreExported(boolean scripts) throws Exception {
    open(scripts, "/my-invoices?size=5");
    String first = tick(2);
    next(2);
    String second = tick(1);
    browser.click("#sprunje-my_invoices-heading-id .sprunje-sort");
    browser.expect("th[aria-sort]", "ID");
    browser.expect(
        ".sprunje-ticked, .sprunje-elsewhere", "2 selected", "2 on other pages or filtered out");
    String third = tick(1);
    browser.click("[value=csv]");

    assertThat(
            browser.downloadedLines("my_invoices").stream().skip(1).map(line -> line.split(",")[0]))
        .containsExactlyInAnyOrder(first, second, third);
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void aPageIsVoidedOnceThatIsConfirmed(boolean scripts) throws Exception {
    open(scripts, "/my-invoices?size=3&page=" + (scripts ? 5 : 6));
    List<String> ids = browser.texts(IDS);
    browser.click(scripts ? ".sprunje-tick-page" : "[value=page]");
    browser.expect(".sprunje-ticked", "3 selected");
    browser.click("[value='rows*void']");
    browser.expect("dialog p", "Void: apply this to 3 rows?");
    browser.click("dialog a");
    browser.expect("dialog p");
    assertThat(stored(ids.get(0), "total")).isNotEqualTo("0.0");

    browser.click("[value='rows*void']");
    browser.click("dialog button");
    browser.expect(".sprunje-done", "Void: done for 3 rows.");
    assertThat(ids).allSatisfy(id -> assertThat(stored(id, "total")).isEqualTo("0.0"));
    assertThat(browser.texts(".sprunje-ticked")).containsExactly("0 selected");
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void allMatchingIsTheFilteredRowsLessThoseUntickedAndEndsWithTheFilter(boolean scripts)
      throws Exception {
    String city = scripts ? "Lyon" : "Köln";
    open(scripts, "/my-invoices?size=2&filters[billing_city]=" + city);
    int matching =
        Integer.parseInt(browser.texts(".sprunje-views [aria-current] .sprunje-count").get(0));
    browser.click("#sprunje-my_invoices-select-all");
    browser.expect(".sprunje-ticked", matching + " selected");
    browser.click(".sprunje-clear");
    browser.expect(".sprunje-ticked", "0 selected");

    browser.driver.navigate().back();
    browser.expect(".sprunje-ticked", matching + " selected");
    tick(1);
    next(2);
    browser.click("[value='rows*use_customer_address']");
    browser.expect(".sprunje-done", "Use customer address: done for " + (matching - 1) + " rows.");
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void anActionCannotReachAnotherUsersRow(boolean scripts) throws Exception {
    open(scripts, "/my-invoices?size=1");
    browser.sendHeaders(SlowDemo.signedIn("rep4"));
    browser.open(demo.url("/my-invoices?size=1"));
    String theirs = browser.texts(IDS).get(0);
    String total = stored(theirs, "total");

    open(scripts, "/my-invoices?size=1&page=30&selected=v1*" + theirs);
    browser.click("[value='rows*void']");
    browser.expect(".sprunje-refusal span", "These rows are gone, or are not yours to change.");
    browser.click(".sprunje-refusal a");
    browser.expect(".sprunje-refusal span");
    tick(1);
    browser.click("[value='rows*void']");
    browser.click("dialog button");
    browser.expect(".sprunje-done", "Void: done for 1 row.");
    assertThat(stored(theirs, "total")).isEqualTo(total).isNotEqualTo("0.0");
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void aRowHasItsOwnActionAndLinks(boolean scripts) throws Exception {
    open(scripts, "/my-invoices?size=1&page=" + (scripts ? 40 : 41));
    browser.click("tbody [data-sprunje-post]");
    browser.click("dialog button");
    browser.expect("tbody [data-label=Total]", "0.00");

    open(scripts, "/two-tables");
    String album = browser.texts("[data-label=Title]:not(thead *)").get(0);
    browser.click(scripts ? "tbody [data-label=Artist]" : ".sprunje-row-link");
    browser.expect(".sprunje-chip span:first-child", "Album is " + album);
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void anEditShowsItsMistakesAndAConflictLosesNobodysTyping(boolean scripts) throws Exception {
    open(scripts, "/my-invoices?size=2&page=" + (scripts ? 30 : 31));
    String id = browser.texts(IDS).get(0);
    browser.click(".sprunje-edit");
    browser.retype(CITY, "");
    browser.retype(TOTAL, "many");
    browser.click(SAVE);
    browser.expect(".sprunje-editing .sprunje-error", "Enter a value.", "Enter a number.");

    browser.retype(CITY, "<Mine>");
    browser.retype(TOTAL, "1,234.50");
    String mine = browser.driver.getWindowHandle();
    browser.driver.switchTo().newWindow(WindowType.TAB);
    browser.sendHeaders(SlowDemo.signedIn("rep3"));
    browser.open(demo.url("/my-invoices?size=1&edit=" + id));
    browser.retype(CITY, "Theirs");
    browser.retype("[name$='.billing_address']:not([type=hidden])", "1 New Street");
    browser.press(Keys.ENTER);
    browser.expect(".sprunje-done", "Saved.");
    browser.driver.close();
    browser.driver.switchTo().window(mine);

    browser.click(SAVE);
    browser.expect(".sprunje-theirs", "Now saved: 1 New Street", "Now saved: Theirs");
    assertThat(browser.value(CITY)).isEqualTo("<Mine>");
    assertThat(stored(id, "billing_city")).isEqualTo("Theirs");
    browser.click(SAVE);
    browser.expect(".sprunje-done", "Saved.");
    assertThat(
            Stream.of("billing_address", "billing_city", "total").map(field -> stored(id, field)))
        .containsExactly("1 New Street", "<Mine>", "1234.5");
  }

  @Test
  void typingOutlastsAPageTurnAndAFailure() throws Exception {
    open(true, "/my-invoices?size=2&page=35");
    String id = browser.texts(IDS).get(0);
    new Actions(browser.driver)
        .doubleClick(browser.find("tbody [data-label='Billing city']"))
        .perform();
    browser.retype(CITY + ":focus", "Kept");
    next(37);
    demo.failing = true;
    browser.click(SAVE);
    browser.expect(
        ".sprunje-toast:not([hidden]) span",
        "It could not be sent. What you entered is still here.");
    demo.failing = false;
    browser.sendHeaders(Map.of("Authorization", "Expired"));
    browser.run(
        "fetch = ((real) => (url, options) => real(url, {...options, credentials: 'omit'}))(fetch)");
    browser.click(SAVE);
    browser.expect(
        ".sprunje-toast:not([hidden]) span",
        "Your session has ended. Sign in from another tab, and then go on here.");
    browser.sendHeaders(SlowDemo.signedIn("rep3"));
    browser.click("[data-sprunje-retry]");
    browser.expect(".sprunje-done", "Saved.");
    assertThat(stored(id, "billing_city")).isEqualTo("Kept");
  }

  @Test
  void anActionRunsOnceWhenItsReplyIsLostAndAClickMeanwhileIsNotDropped() throws Exception {
    String action = "[value='rows*use_customer_address']";
    open(true, "/my-invoices?size=2&page=45");
    tick(1);
    demo.losing = true;
    browser.click(action);
    browser.expect(".sprunje-toast:not([hidden]) button", "Refresh");
    demo.losing = false;
    browser.click("[data-sprunje-retry]");
    browser.expect(".sprunje-toast:not([hidden]), [aria-busy]");
    assertThat(demo.posts).hasValue(1);

    browser.driver.executeScript(
        "for (const s of arguments) document.querySelector(s).click()",
        action,
        action,
        "[rel=next]");
    browser.expect(".sprunje-pager [aria-current]", "47");
    assertThat(demo.posts).hasValue(2);
  }
}
