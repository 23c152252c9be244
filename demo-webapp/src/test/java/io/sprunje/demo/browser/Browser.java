package io.sprunje.demo.browser;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.selenium.AxeBuilder;
import io.sprunje.demo.Await;
import io.sprunje.demo.Container;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.FluentWait;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, visiting the WAR on stock Tomcat unless it is given a whole URL. */
final class Browser implements AutoCloseable {
  static final String MARKUP = "<b>Bold</b> & <i>Beautiful</i>";
  private static Container tomcat;

  final boolean scripts;
  final ChromeDriver driver;
  private final Drivers.Started started;

  Browser(boolean scripts) throws IOException {
    this.scripts = scripts;
    this.started = Drivers.take(scripts);
    this.driver = started.driver();
  }

  /** One for all browser tests, which only read. */
  private static synchronized Container tomcat() {
    if (tomcat == null) {
      try {
        tomcat = new Container("tomcat11");
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
      Runtime.getRuntime().addShutdownHook(new Thread(tomcat::close));
    }
    return tomcat;
  }

  /** What the API gives for a field, as the expected content of a page. */
  static List<String> api(String path, String field) {
    return Container.json(tomcat().get("/api/" + path)).get("rows").findValuesAsText(field);
  }

  void open(String path) {
    driver.get(path.startsWith("/") ? tomcat().url(path) : path);
    if (scripts) {
      until(
          () -> "the kit to start",
          () ->
              run("return !document.querySelector(':root:not(.sprunje-js) [data-sprunje-kit], [data-summaries=lacking]')")
                  .equals(true));
    }
  }

  WebElement find(String selector) {
    return patiently().until(d -> d.findElement(By.cssSelector(selector)));
  }

  void click(String selector) {
    patiently()
        .until(
            d -> {
              WebElement element = d.findElement(By.cssSelector(selector));
              try {
                element.click();
              } catch (ElementClickInterceptedException behindTheFooter) {
                driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
                element.click();
              }
              return true;
            });
  }

  Object run(String script) {
    return driver.executeScript(script);
  }

  /** Makes the window's inside this large. */
  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void sendHeaders(Map<String, String> headers) {
    driver.executeCdpCommand("Network.enable", Map.of());
    driver.executeCdpCommand("Network.setExtraHTTPHeaders", Map.of("headers", headers));
  }

  /** Where each element is in the window, in whole pixels. */
  List<String> places(String selector) {
    return ((List<?>)
            driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.getBoundingClientRect()).map(r => [r.x, r.y].map(Math.round).join())",
                selector))
        .stream().map(Object::toString).toList();
  }

  /** Whether an element is in the window, with nothing in front of its middle. */
  boolean inSight(String selector) {
    return Boolean.TRUE.equals(
        driver.executeScript(
            "const r = arguments[0].getBoundingClientRect(); return arguments[0].contains(document.elementFromPoint(r.x + r.width / 2, r.y + r.height / 2))",
            find(selector)));
  }

  void choose(String select, String text) {
    new Select(find(select)).selectByVisibleText(text);
  }

  void retype(String input, String text) {
    find(input).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
  }

  String value(String input) {
    return find(input).getDomProperty("value");
  }

  /** The lines of a table's CSV, which is then deleted. */
  List<String> downloadedLines(String table) throws IOException {
    Path file = downloaded(table);
    Await.until("the file is downloaded", () -> file.toFile().length() > 0);
    List<String> lines = Files.readAllLines(file);
    Files.delete(file);
    return lines;
  }

  List<String> violations() {
    var results = new AxeBuilder().analyze(driver);
    assertThat(results.getPasses()).as(results.getErrorMessage()).isNotEmpty();
    return results.getViolations().stream()
        .map(rule -> results.getUrl() + " " + rule.getId() + " " + rule.getNodes().get(0).getHtml())
        .toList();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  List<String> texts(String selector) {
    return ((List<?>)
            driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.trim())",
                selector))
        .stream().map(Object::toString).toList();
  }

  /**
   * Waits until the elements have these texts, and for the rest of a page whose rows came first.
   */
  void expect(String selector, List<String> expected) {
    expectEarly(selector, expected);
    expectEarly("[data-ahead][aria-busy]", List.of());
  }

  /** Waits until the elements have these texts, though more of the page may be on its way. */
  void expectEarly(String selector, List<String> expected) {
    until(
        () -> texts(selector) + " to become " + expected + ". The page logged " + errors(),
        () -> texts(selector).equals(expected));
  }

  void expect(String selector, String... expected) {
    expect(selector, List.of(expected));
  }

  void until(Supplier<String> what, BooleanSupplier condition) {
    patiently().withMessage(what).until(d -> condition.getAsBoolean());
  }

  /** Waits for a table's CSV, whose name has the day. */
  Path downloaded(String table) {
    return patiently()
        .until(
            d ->
                Stream.of(started.downloads().toFile().listFiles())
                    .filter(file -> file.getName().matches(table + "-[-0-9]{10}\\.csv"))
                    .findFirst()
                    .map(File::toPath)
                    .orElse(null));
  }

  String query() {
    return requireNonNullElse(URI.create(driver.getCurrentUrl()).getQuery(), "");
  }

  /** What the page has logged as errors, such as breaches of its content security policy. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(e -> e.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  private FluentWait<WebDriver> patiently() {
    return new WebDriverWait(driver, Duration.ofSeconds(15), Duration.ofMillis(50))
        .ignoring(WebDriverException.class);
  }

  @Override
  public void close() throws IOException {
    Drivers.giveBack(started, scripts);
  }
}
