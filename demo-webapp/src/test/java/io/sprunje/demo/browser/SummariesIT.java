package io.sprunje.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Counts, facets and totals are asked for only when they change, and the rows do not wait. */
class SummariesIT extends OnSlowDemo {
  @Test
  void turningAndSortingKeepTheSummariesAndSlowOnesFollowTheRows() throws Exception {
    open(true, "/tracks");
    List<String> summaries = browser.texts("tfoot td, .sprunje-count");
    browser.click("[rel=next]");
    expectRows("tracks?page=1");
    browser.click("#sprunje-tracks-heading-name .sprunje-sort");
    expectRows("tracks?sorts[name]=asc");
    assertThat(demo.parts).contains("counted").doesNotContain("all");
    assertThat(browser.texts("tfoot td, .sprunje-count")).isEqualTo(summaries);

    demo.summaries = Duration.ofSeconds(3);
    browser.find("[name=search]").sendKeys("kite");
    browser.expectEarly(IDS, demo.api("tracks?size=25&sorts[name]=asc&search=kite", "id"));
    assertThat(browser.texts("tfoot td, .sprunje-count")).isEqualTo(summaries);
    expectRows("tracks?sorts[name]=asc&search=kite");
    assertThat(browser.texts("tfoot td, .sprunje-count")).isNotEqualTo(summaries);

    demo.summaries = Duration.ZERO;
    browser.run("document.cookie = 'sprunje-slow=1; path=/tracks'");
    demo.parts.clear();
    browser.open(demo.url("/tracks"));
    browser.expect("tfoot td, .sprunje-count", summaries);
    assertThat(demo.parts).containsExactly("all");
  }

  @Test
  void ofManyTurnsOnlyTheLastAsksForSlowSummariesAgain() throws Exception {
    open(true, "/tracks");
    demo.summariesMayGo = new CompletableFuture<>();
    browser.find("[name=search]").sendKeys("e");
    browser.until(() -> "rows ahead", () -> !browser.texts("[data-ahead]").isEmpty());
    for (int page = 1; page <= 4; page++) {
      browser.click("[rel=next]");
      browser.expectEarly(IDS, demo.api("tracks?size=25&search=e&page=" + page, "id"));
    }
    demo.summariesMayGo.complete(null);

    expectRows("tracks?search=e&page=4");
    // The search's own, the first turn's and the last's.
    assertThat(demo.parts).filteredOn("all"::equals).hasSize(3);
  }

  @Test
  void summariesThatFailLeaveTheRowsAndSayWhatIsMissing() throws Exception {
    open(true, "/tracks");
    demo.summariesMayGo = new CompletableFuture<>();
    demo.summariesFail = true;
    browser.find("[name=search]").sendKeys("kite");
    browser.expectEarly(IDS, demo.api("tracks?size=25&search=kite", "id"));
    demo.summariesMayGo.complete(null);

    browser.expect(
        "#sprunje-tracks-failure:not([hidden]) span", "The counts and totals could not be loaded.");
    browser.expect(IDS, demo.api("tracks?size=25&search=kite", "id"));
    demo.summariesFail = false;
    browser.click("[data-sprunje-retry]");
    browser.expect("#sprunje-tracks-failure:not([hidden]), [data-ahead]");
  }

  @Test
  void turningOneTableAsksForTheSummariesThatAnotherLacks() throws Exception {
    open(true, "/two-tables");
    browser.run("document.getElementById('sprunje-albums').dataset.summaries = 'lacking'");
    browser.click("#sprunje-artists-next a");
    browser.expect("#sprunje-artists-grid " + IDS, demo.api("artists?size=10&page=1", "id"));

    browser.until(() -> "all summaries", () -> demo.parts.contains("all"));
  }
}
