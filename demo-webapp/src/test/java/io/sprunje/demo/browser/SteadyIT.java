package io.sprunje.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kit under a quick hand, with 300 ms added to every request. */
class SteadyIT extends OnSlowDemo {
  private static final String FROM = "[name='filters[invoice_date][gte]']";

  private void open(String path) throws Exception {
    open(true, path);
    demo.delay = Duration.ofMillis(300);
  }

  /** Does all of it before any reply can come. */
  private void atOnce(String... clicks) {
    browser.driver.executeScript(
        "for (const s of arguments[0]) document.querySelector(s).click()", List.of(clicks));
  }

  @Test
  void anExportAndAHeadingBuildOnWhatIsStillBeingTyped() throws Exception {
    open("/invoices");
    browser.find("[name=search]").sendKeys("Lyon");
    browser.click(".sprunje-download");
    assertThat(browser.downloadedLines("invoices"))
        .hasSize(demo.api("invoices?search=Lyon", "id").size() + 1);

    browser.find("[name='filters[total][gte]']").sendKeys("5");
    browser.click("#sprunje-invoices-heading-total .sprunje-sort");
    expectRows("invoices?search=Lyon&filters[total][gte]=5&sorts[total]=asc");
    assertThat(browser.value("[name='filters[total][gte]']")).isEqualTo("5");
  }

  @Test
  void quickClicksAddUp() throws Exception {
    open("/tracks?filters[genre][in]=Jazz&filters[genre][in]=Pop&search=a");
    atOnce(".sprunje-chips li:nth-child(1) a", ".sprunje-chips li:nth-child(3) a", "[value=Blues]");
    expectRows("tracks?filters[genre][in]=Pop&filters[genre][in]=Blues");

    atOnce(
        "#sprunje-tracks-heading-id .sprunje-sort",
        "#sprunje-tracks-heading-id .sprunje-sort",
        "[rel=next]",
        "[rel=next]");
    expectRows("tracks?filters[genre][in]=Pop&filters[genre][in]=Blues&sorts[id]=desc&page=2");

    open("/two-tables");
    atOnce("#sprunje-artists-next a", "#sprunje-artists-next a", "#sprunje-artists-next a");
    browser.expect("#sprunje-artists-grid " + IDS, demo.api("artists?size=10&page=3", "id"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1440, 360})
  void anOpenListStaysWhereItIs(int width) throws Exception {
    open("/tracks");
    browser.resize(width, 800);
    if (width == 360) {
      browser.click(".sprunje-grid > form .sprunje-drawer-opener");
    }
    browser.click("#sprunje-tracks-filter-genre");
    List<String> before = browser.places("#sprunje-tracks-filter-genre-list label");
    for (String genre : List.of("Blues", "Classical")) {
      browser.click("[value=" + genre + "]");
    }
    expectRows("tracks?filters[genre][in]=Blues&filters[genre][in]=Classical");
    assertThat(browser.places("#sprunje-tracks-filter-genre-list label")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"compact", "comfortable"})
  void columnsAndTheBoxStayWhileOneTypes(String density) throws Exception {
    open("/tracks?density=" + density);
    browser.run("scrollTo(0, 100)");
    List<String> before = browser.places("thead th, #sprunje-tracks-filter-name");
    browser.find("[name='filters[name]']").sendKeys("amber caf");
    expectRows("tracks?filters[name]=amber+caf");
    assertThat(browser.places("thead th, #sprunje-tracks-filter-name")).isEqualTo(before);
    browser.press("zzz");
    browser.find(".sprunje-nothing");
    assertThat(browser.places("thead th, #sprunje-tracks-filter-name")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/tracks?size=10&density=comfortable", "/tracks?size=50", "/bootstrap?size=10"})
  void nextStaysUnderThePointer(String path) throws Exception {
    open(path);
    browser.run(
        "document.querySelector('[rel=next]').scrollIntoView({block: 'nearest', behavior: 'instant'})");
    List<String> before = browser.places("[rel=next]");
    for (int page = 2; page <= 5; page++) {
      browser.click("[rel=next]");
      browser.expect("[aria-current=page]:not(.site a)", "" + page);
      assertThat(browser.places("[rel=next]")).isEqualTo(before);
    }
  }

  @Test
  void otherRowsAreShownFromTheFirst() throws Exception {
    open("/tracks?size=100");
    browser.find("[name=search]").sendKeys("rain");
    browser.run("scrollTo(0, 1500)");
    expectRows("tracks?size=100&search=rain");
    assertThat(browser.inSight(IDS)).isTrue();

    browser.run("scrollTo(0, 1500)");
    assertThat(browser.inSight("#sprunje-tracks-heading-name")).isTrue();
    browser.click("[rel=next]");
    expectRows("tracks?size=100&search=rain&page=1");
    assertThat(browser.inSight(IDS)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "/tracks?size=100, [rel=next], 100",
    "/widgets/tablesorter, .next, 25",
    "/widgets/datatables, .dt-paging-button.next, 25"
  })
  void aFailureIsInSightAndNextThenLeadsToTheNextPage(String path, String next, int size)
      throws Exception {
    open(path);
    String ids = "tbody td:first-child";
    browser.expect(ids, demo.api("tracks?size=" + size, "id"));
    for (int page = 1; page <= 2; page++) {
      demo.failing = true;
      browser.click(next);
      browser.until(
          () -> "the notice to be in sight", () -> browser.inSight(".sprunje-toast button"));
      demo.failing = false;
      browser.click(page == 1 ? next : ".sprunje-toast button");
      browser.expect(ids, demo.api("tracks?size=" + size + "&page=" + page, "id"));
      browser.expect(".sprunje-toast:not([hidden])");
    }
  }

  @Test
  void aDateThatIsNoneIsSaidToBeAndIsCleared() throws Exception {
    open("/invoices?search=a");
    browser.find(FROM).sendKeys("0430", "20");
    browser.expect(".sprunje-error", "Enter a valid date or time.");
    assertThat(demo.parts).isEmpty();

    browser.open(demo.url("/invoices?search=a"));
    browser.find(FROM).sendKeys("04312024");
    browser.expect(".sprunje-error", "Enter a valid date or time.");
    browser.click(".sprunje-clear");
    expectRows("invoices?");
    assertThat(browser.texts(".sprunje-error")).isEmpty();
    assertThat(browser.run("return document.querySelector(\"" + FROM + "\").validity.badInput"))
        .isEqualTo(false);
  }

  @Test
  void paperGetsEveryRowAndTheTotal() throws Exception {
    open("/invoices?size=100");
    browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    browser.resize(720, 1000);
    assertThat(
            browser.run(
                """
                const box = document.querySelector('.sprunje-scroller'), edge = box.getBoundingClientRect();
                const rows = [...box.querySelectorAll('tbody tr, tfoot tr')].map((row) => row.getBoundingClientRect());
                return rows.filter((r, i) => r.height > 0 && r.bottom <= edge.bottom + 1 && r.right <= edge.right + 1 && (!i || r.top >= rows[i - 1].bottom - 1)).length
                """))
        .isEqualTo(101L);
    assertThat(browser.find("[name=search]").isDisplayed()).isFalse();
  }

  @Test
  void aLaptopShowsFifteenRowsAndEveryColumnWithNoBoxToScroll() throws Exception {
    open("/tracks");
    assertThat(browser.inSight("tbody tr:nth-child(15) td:last-child")).isTrue();
    assertThat(
            browser.run(
                "const box = document.querySelector('.sprunje-scroller'); return box.scrollHeight - box.clientHeight + box.scrollWidth - box.clientWidth"))
        .isEqualTo(0L);
  }

  @Test
  void columnsFollowWhenThePageAroundThemNarrows() throws Exception {
    open("/invoices");
    browser.click("[rel=next]");
    expectRows("invoices?page=1");
    browser.run("document.querySelector('main').style.width = '1200px'");
    browser.until(
        () -> "the last column to be in sight", () -> browser.inSight("tbody td:last-child"));
  }

  @Test
  void arrowsTakeTheColourOfADarkHeader() throws Exception {
    open("/tracks?sorts[name]=asc");
    assertThat(
            browser.run(
                """
                document.querySelectorAll('th').forEach(({style}) => Object.assign(style, {background: '#222', color: '#fff'}));
                return [...new Set([...document.querySelectorAll('.sprunje-arrow')].map((arrow) => getComputedStyle(arrow, '::before').color))]
                """))
        .isEqualTo(List.of("rgb(255, 255, 255)"));
  }
}
