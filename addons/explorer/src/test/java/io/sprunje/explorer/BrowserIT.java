package io.sprunje.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Rule;
import com.deque.html.axecore.selenium.AxeBuilder;
import io.sprunje.explorer.harness.Awkward;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Needs;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

class BrowserIT {
  private ChromeDriver browser;

  @BeforeEach
  void open() {
    File chromium = onPath("chromium");
    File driver = onPath("chromedriver");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium)
            .addArguments(
                "--headless",
                "--window-size=1500,1000",
                "--lang=en-US",
                "--disable-background-networking",
                "--disable-component-update")
            .addArguments(
                "root".equals(System.getProperty("user.name"))
                    ? List.of("--no-sandbox")
                    : List.of());
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
  }

  @AfterEach
  void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static File onPath(String program) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, program))
            .filter(File::canExecute)
            .findFirst();
    Needs.require(found.isPresent(), "The browser test needs " + program + " on the PATH.");
    return found.orElseThrow();
  }

  private void until(String selector, Predicate<List<String>> texts) {
    new WebDriverWait(browser, Duration.ofSeconds(60))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(selector)
        .until(
            page ->
                texts.test(
                    page.findElements(By.cssSelector(selector)).stream()
                        .map(WebElement::getText)
                        .toList()));
  }

  /** Follows a link, and checks the page that it leads to. */
  private void go(By link, String heading) {
    browser.findElement(link).click();
    until("h1", List.of(heading)::equals);
    assertThat(
            new AxeBuilder()
                .withTags(List.of("wcag2a", "wcag2aa"))
                .analyze(browser)
                .getViolations())
        .extracting(Rule::getId)
        .as(heading)
        .isEmpty();
  }

  @Test
  void fromTheIndexToATableARowAndItsChildren() throws IOException {
    try (Standalone server = new Standalone(Awkward.on(Engine.SQLITE, "shop").setup())) {
      browser.get(server.address() + "/tables/none");
      go(By.linkText("See all tables"), "shop");
      go(By.linkText("顧客"), "顧客");
      until(".sprunje", texts -> String.join(" ", texts).contains("of 3"));

      browser.findElement(By.cssSelector("input[name=search]")).sendKeys("япония");
      until(".sprunje tbody tr", rows -> rows.size() == 1);
      go(By.cssSelector(".sprunje tbody tr a"), "山田 <b>太郎</b>");
      until(".children:first-of-type tbody tr", rows -> rows.size() == 2);

      browser
          .findElement(By.cssSelector(".children:first-of-type"))
          .findElement(By.partialLinkText("qty"))
          .click();
      until(
          ".children:first-of-type tbody tr",
          rows -> rows.size() == 2 && rows.get(0).endsWith("1"));
      go(By.cssSelector(".children tbody tr a[href*='Lines']"), "Order Lines 1, 2");
      until(".children tbody tr", rows -> rows.size() == 2);

      go(By.linkText("Order Lines"), "Order Lines");
      go(By.cssSelector(".sprunje tbody tr:last-child a[href*='key=x.y']"), "Éva");
      browser.navigate().back();
      go(By.linkText("Java source"), "Order Lines in Java");
    }
  }

  @Test
  void aPhoneHasTwoLinesOfToolsAndItsJsonFollowsTheSearch() throws IOException {
    try (Standalone server = new Standalone(Awkward.on(Engine.SQLITE, "shop").setup())) {
      browser.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 360, "height", 760, "deviceScaleFactor", 1, "mobile", true));
      browser.get(server.address() + "/tables/city");
      until(".sprunje-summary", texts -> String.join(" ", texts).contains("of 6"));
      WebElement search = browser.findElement(By.cssSelector("input[name=search]"));
      search.sendKeys("peru");
      until(".sprunje tbody tr", rows -> rows.size() == 1);

      assertThat(
              browser.findElement(By.cssSelector(".sprunje-headings")).getRect().getY()
                  - search.getRect().getY())
          .isLessThan(3 * search.getRect().getHeight());
      browser.findElement(By.partialLinkText("JSON")).click();
      until(
          "body",
          texts -> texts.toString().contains("\"Lima\"") && !texts.toString().contains("Troy"));
    }
  }
}
