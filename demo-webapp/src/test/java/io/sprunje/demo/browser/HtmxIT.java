package io.sprunje.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.demo.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tables that a controller has scoped, on pages that use htmx. */
class HtmxIT {
  private static final String IDS = "tbody td:first-child";
  private static OtherApplication application;
  private Browser browser;

  @BeforeAll
  static void start() throws Exception {
    application = new OtherApplication();
  }

  @AfterAll
  static void stop() throws Exception {
    application.close();
  }

  @BeforeEach
  void open() throws Exception {
    browser = new Browser(true);
    browser.open(application.url("/start"));
  }

  @AfterEach
  void close() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  /** The script comes with the table, so it may start later than the rows show. */
  private void load(String button, String... ids) {
    browser.click(button);
    browser.expect(IDS, ids);
    browser.find("html.sprunje-js");
  }

  @Test
  void aLoadedTableUpdatesFromItsOwnUrlAndItsCellsStillWork() {
    load("#load", "41", "42", "43");
    browser.click("[rel=next]");
    browser.expect(IDS, "44", "45", "46");
    browser.find("[name='filters[id][gte]']").sendKeys("49");
    browser.expect(IDS, "49", "50");
    browser.click(".more");

    browser.expect("output", "Track 49");
    assertThat(browser.driver.getCurrentUrl()).endsWith("/start");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aTableWhoseUrlWasPushedKeepsItsStateThere() {
    load("#push", "51", "52", "53");
    browser.click("[rel=next]");
    browser.expect(IDS, "54", "55", "56");

    assertThat(browser.query()).isEqualTo("id=50&page=1");
  }

  @Test
  void aBoostedPageUpdatesInPlaceDownloadsAndGoesBack() throws Exception {
    load("#boosted", "21", "22", "23");
    browser.driver.executeScript(
        "document.querySelector('h1').textContent = 'Kept'; window.sameDocument = true");
    browser.click("[rel=next]");
    browser.expect(IDS, "24", "25", "26");
    browser.click("[rel=next]");
    browser.expect(IDS, "27", "28", "29");
    browser.click(".sprunje-download");
    Path file = browser.downloaded("tracks");
    Await.until("the file is downloaded", () -> file.toFile().length() > 0);
    assertThat(Files.readAllLines(file)).hasSize(11).contains("21", "30");
    assertThat(browser.texts("h1")).containsExactly("Kept");

    browser.click(".away");
    browser.expect("h1", "Start");
    browser.driver.navigate().back();
    browser.expect(IDS, "27", "28", "29");
    browser.driver.navigate().back();
    browser.expect(IDS, "24", "25", "26");
    browser.driver.navigate().back();
    browser.expect(IDS, "21", "22", "23");
    assertThat(browser.driver.executeScript("return window.sameDocument")).isEqualTo(true);
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aJumpBackFromAnotherPageShowsTheTable() {
    load("#boosted", "21", "22", "23");
    browser.click("[rel=next]");
    browser.expect(IDS, "24", "25", "26");
    browser.click("[rel=next]");
    browser.expect(IDS, "27", "28", "29");
    browser.click(".away");
    browser.expect("h1", "Start");
    browser.driver.executeScript("history.go(-2)");

    browser.expect(IDS, "24", "25", "26");
  }

  @Test
  void loadedWidgetsStartAndKeepToTheScope() {
    for (int time = 0; time < 4; time++) {
      browser.click("#widgets");
      browser.expect(IDS, "61", "62", "61", "62");
      browser.click("#sorter .next");
      browser.click("#data .dt-paging-button.next");
      browser.expect(IDS, "63", "64", "63", "64");
    }
    browser.click(".select2-selection");

    browser.until(
        () -> "ten options", () -> browser.texts(".select2-results__option").size() == 10);
    assertThat(browser.errors()).isEmpty();
  }
}
