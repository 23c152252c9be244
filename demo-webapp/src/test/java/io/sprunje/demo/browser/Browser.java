package io.sprunje.demo.browser;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.demo.Await;
import io.sprunje.demo.Container;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.FluentWait;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, visiting the WAR on stock Tomcat unless it is given a whole URL. */
final class Browser implements AutoCloseable {
  static final String MARKUP = "<b>Bold</b> & <i>Beautiful</i>";
  private static Container tomcat;

  final ChromeDriver driver;
  final Path downloads = Files.createTempDirectory(Path.of("target"), "downloads").toAbsolutePath();

  Browser(boolean scripts) throws Exception {
    Optional<File> binary = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> service = onPath("chromedriver");
    Await.require(
        binary.isPresent() && service.isPresent(),
        "The browser tests need chromium and chromedriver on the PATH.");
    ChromeOptions options = new ChromeOptions().setBinary(binary.orElseThrow());
    options.addArguments(
        "--headless",
        "--window-size=1700,1100",
        "--lang=en-US",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.managed_default_content_settings.javascript",
            scripts ? 1 : 2));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(service.orElseThrow()).build(),
            options);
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

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  /** What the API gives for a field, as the expected content of a page. */
  static List<String> api(String path, String field) {
    return Container.json(tomcat().get("/api/" + path)).get("rows").findValuesAsText(field);
  }

  void open(String path) {
    driver.get(path.startsWith("/") ? tomcat().url(path) : path);
  }

  WebElement find(String selector) {
    return patiently().until(d -> d.findElement(By.cssSelector(selector)));
  }

  void click(String selector) {
    patiently()
        .until(
            d -> {
              d.findElement(By.cssSelector(selector)).click();
              return true;
            });
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .map(e -> e.getDomProperty("textContent").strip())
        .toList();
  }

  /** Waits until the elements have these texts. */
  void expect(String selector, List<String> expected) {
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
                Stream.of(downloads.toFile().listFiles())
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
  public void close() {
    driver.quit();
  }
}
