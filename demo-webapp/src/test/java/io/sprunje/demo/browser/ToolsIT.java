package io.sprunje.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Filters, views, layout and languages. */
class ToolsIT extends OnSlowDemo {
  private static final String HEADINGS = "th[data-field]";

  /** With no script, a form waits for its button. */
  private void apply(String button) {
    if (!browser.scripts) {
      browser.click(button + " .sprunje-apply");
    }
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void aTextFilterHasOperators(boolean scripts) throws Exception {
    open(scripts, "/tracks?size=5");
    String operator = "#sprunje-tracks-filter-composer-operator";
    String name = demo.api("tracks?size=1", "composer").get(0);
    browser.choose(operator, "Starts with");
    browser.find("[name='filters[composer]']").sendKeys("re");
    apply("#sprunje-tracks-row-form");
    expectRows("tracks?size=5&filters[composer][starts]=re");
    assertThat(browser.texts("tbody mark")).hasSize(5).containsOnly("Re");

    browser.retype("[name='filters[composer]']", name);
    for (var each :
        Map.of("Is", "eq", "Is not", "not_in", "Is blank", "empty").entrySet().stream()
            .sorted(Map.Entry.comparingByKey(Comparator.comparing(String::length)))
            .toList()) {
      browser.choose(operator, each.getKey());
      apply("#sprunje-tracks-row-form");
      expectRows(
          "tracks?size=5&filters[composer]["
              + each.getValue()
              + "]="
              + (each.getValue().equals("empty") ? "true" : name.replace(' ', '+')));
    }
    assertThat(browser.texts(".sprunje-chip span:first-child")).containsExactly("Composer: empty");
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void aDateHasShortcutsAndNamedEnds(boolean scripts) throws Exception {
    open(scripts, "/invoices");
    assertThat(
            browser.inSight("label[for$=invoice_date-gte]")
                && browser.inSight("label[for$=invoice_date-lte]"))
        .isTrue();
    assertThat(browser.texts("label[for*=invoice_date]")).containsExactly("From", "To");
    browser.choose(".sprunje-period select", "Last year");
    apply("#sprunje-invoices-row-form");
    browser.expect(".sprunje-chip span:first-child", "Date: Last year");
    expectRows("invoices?filters[invoice_date]=last_year");
  }

  @Test
  void aLongListIsSearchedAndStaysSoWhenItIsTicked() throws Exception {
    open(true, "/tracks");
    browser.click("#sprunje-tracks-filter-genre");
    browser.find("#sprunje-tracks-filter-genre-list-find").sendKeys("METÁL");
    String listed = "#sprunje-tracks-filter-genre-list label:not([hidden]) span:not([class])";
    browser.expect(listed, "Heavy Metal", "Metal");
    browser.click("[value=Metal]");
    expectRows("tracks?filters[genre][in]=Metal");
    assertThat(browser.texts(listed)).containsExactly("Heavy Metal", "Metal");
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void aTabShowsAsManyRowsAsItSays(boolean scripts) throws Exception {
    open(scripts, "/my-invoices?size=100&search=a");
    String count = browser.texts("#sprunje-my_invoices-view-large .sprunje-count").get(0);
    browser.click("#sprunje-my_invoices-view-large");
    browser.expect(".sprunje-views [aria-current]", "Large " + count);
    assertThat(browser.texts("tbody [data-label=Total]"))
        .hasSize(Integer.parseInt(count))
        .allMatch(total -> Double.parseDouble(total) >= 15);
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void columnsAreMovedAndTheDensityIsSwitched(boolean scripts) throws Exception {
    open(scripts, "/tracks?size=5&fields=id,name,album");
    browser.click("#sprunje-tracks-chooser");
    browser.click("[aria-label='Move Album earlier']");
    browser.expect(HEADINGS, "ID", "Album", "Name");
    if (scripts) {
      browser.press(Keys.ESCAPE);
      browser.run(
          """
          const [id, , name] = document.querySelectorAll('th');
          name.dispatchEvent(new DragEvent('dragstart', {bubbles: true}));
          id.dispatchEvent(new DragEvent('drop', {bubbles: true}));
          """);
      browser.expect(HEADINGS, "Name", "ID", "Album");
    }
    browser.click("#sprunje-tracks-chooser");
    browser.click("#sprunje-tracks-density");
    browser.expect("#sprunje-tracks-density", "Compact rows");
    assertThat(browser.texts(".sprunje-compact")).isEmpty();
  }

  @Test
  void theBrowserKeepsViewsAndColumns() throws Exception {
    open(true, "/tracks?search=kite&sorts[name]=desc&tab=1");
    browser.click(".sprunje-saved button");
    browser.find("[data-sprunje-save] input").sendKeys("<Kites>", Keys.ENTER, Keys.ESCAPE);
    browser.click("#sprunje-tracks-chooser");
    browser.click("[name=fields][type=checkbox][value=album]");
    browser.expect("th[data-field=album]");

    browser.open(demo.url("/tracks?tab=2&filters[genre][in]=Pop"));
    browser.expect("th[data-field=album]");
    browser.click(".sprunje-saved button");
    browser.expect(".sprunje-saved a", "<Kites>");
    browser.click(".sprunje-saved a");
    expectRows("tracks?search=kite&sorts[name]=desc");
    assertThat(browser.query()).contains("tab=2");
  }

  @Test
  void versionOneOfWhatIsStoredOpensAndALaterOneIsLeftAlone() throws Exception {
    open(true, "/tracks");
    String store = "localStorage.setItem('sprunje /tracks sprunje-tracks', arguments[0])";
    browser.driver.executeScript(
        store,
        """
        {"version": 1, "views": [{"name": "Pop", "query": "filters%5Bgenre%5D%5Bin%5D=Pop"}], "density": "comfortable",
         "columns": {"shown": ["name", "gone", "id"], "hidden": ["album", "artist", "genre", "media_type", "composer", "milliseconds", "bytes", "unit_price"]}}
        """);
    browser.open(demo.url("/tracks"));
    browser.expect(HEADINGS, "Name", "ID", "Length");
    assertThat(browser.texts(".sprunje-compact")).isEmpty();
    browser.click(".sprunje-saved button");
    browser.click(".sprunje-saved a");
    expectRows("tracks?filters[genre][in]=Pop");

    browser.driver.executeScript(store, "{\"version\":2}");
    browser.click(".sprunje-saved button");
    browser.find("[data-sprunje-save] input").sendKeys("More", Keys.ENTER);
    browser.expect(".sprunje-saved .sprunje-error", "This browser could not keep it.");
    assertThat(browser.run("return localStorage.getItem('sprunje /tracks sprunje-tracks')"))
        .isEqualTo("{\"version\":2}");
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void theFirstColumnIsPinnedAndACutTextCanBeRead(boolean scripts) throws Exception {
    open(scripts, "/tracks?size=5");
    browser.resize(800, 900);
    String cut = "tbody [data-label=Album] .sprunje-value";
    String isWhole =
        "const e = document.querySelector('" + cut + "'); return e.scrollWidth <= e.clientWidth";
    assertThat(browser.run(isWhole)).isEqualTo(false);
    browser.click(cut);
    assertThat(browser.run(isWhole)).isEqualTo(true);

    List<String> before = browser.places(IDS);
    assertThat(
            browser.run(
                "return (document.querySelector('.sprunje-scroller').scrollLeft = 300, document.querySelector('.sprunje-scroller').scrollLeft)"))
        .isEqualTo(300L);
    assertThat(browser.places(IDS)).isEqualTo(before);
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void aPhoneGetsCardsAndADrawer(boolean scripts) throws Exception {
    open(scripts, "/tracks?size=5");
    browser.resize(360, 740);
    assertThat(
            browser.places("tbody tr:first-child td").stream()
                .map(place -> place.split(",")[0])
                .distinct())
        .hasSize(1);
    assertThat(browser.find("[name='filters[name]']").isDisplayed()).isFalse();

    browser.click(".sprunje-grid > form .sprunje-drawer-opener");
    browser.find("[name='filters[name]']").sendKeys("agua");
    browser.click(".sprunje-closing " + (scripts ? ".sprunje-drawer-opener" : ".sprunje-apply"));
    expectRows("tracks?size=5&filters[name]=agua");
    assertThat(browser.texts("tbody mark")).containsOnly("Água");
    assertThat(browser.inSight(IDS)).isTrue();
  }

  @ParameterizedTest(name = "scripts: {0}")
  @ValueSource(booleans = {true, false})
  void arabicRunsFromTheRight(boolean scripts) throws Exception {
    open(scripts, "/");
    Map<String, String> headers = new HashMap<>(SlowDemo.signedIn("rep3"));
    headers.put("Accept-Language", "ar-EG");
    browser.sendHeaders(headers);
    browser.open(demo.url("/my-invoices?size=5"));
    assertThat(
            browser.places("thead th").stream()
                .map(place -> -Integer.parseInt(place.split(",")[0]))
                .toList())
        .isSorted();
    browser.click(scripts ? ".sprunje-tick-page" : "[value=page]");
    browser.until(
        () -> "five to be selected", () -> browser.texts(".sprunje-ticked").get(0).contains("٥"));
  }
}
