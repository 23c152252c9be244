package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Starts the jar, and uses it as a visitor would. Needs chromium and chromedriver on the PATH. */
class BrowserIT {
  private static final Pattern STARTED = Pattern.compile("started on port (\\d+) ");

  @TempDir static Path downloads;
  private static Process server;
  private static ChromeDriver browser;
  private static WebDriverWait patience;
  private static String site;

  @BeforeAll
  static void start() throws IOException {
    Path log = Path.of("target", "server.log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    server =
        new ProcessBuilder(java, "-jar", "target/owls.jar", "--server.port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    ChromeOptions options = new ChromeOptions().setBinary(program("chromium"));
    options.addArguments(
        "--headless", "--no-sandbox", "--window-size=1000,700", "--disable-background-networking");
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.password_manager_leak_detection",
            false));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build(),
            options);
    patience = new WebDriverWait(browser, Duration.ofMinutes(3), Duration.ofMillis(100));

    patience.until(driver -> !server.isAlive() || STARTED.matcher(read(log)).find());
    Matcher port = STARTED.matcher(read(log));
    assertThat(port.find()).as(read(log)).isTrue();
    site = "http://127.0.0.1:" + port.group(1);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    server.destroy();
    if (browser != null) {
      browser.quit();
    }
    server.waitFor();
  }

  @AfterEach
  void signOut() {
    browser.manage().deleteAllCookies();
  }

  @Test
  void anAdminHasTheKeepersTable() throws IOException {
    signIn("admin", "/");
    awaitNames("Hedwig", "Archie", "Pip");
    photograph("owls");

    browser.findElement(By.name("search")).sendKeys("snowy");
    awaitNames("Hedwig");
    assertThat(fetch("/api/owls?search=snowy"))
        .startsWith("200 ")
        .contains("\"count_filtered\":1,");
  }

  @Test
  void aVisitorIsRefusedThatTable() {
    signIn("visitor", "/");

    assertThat(fetch("/")).startsWith("403 ").doesNotContain("Hedwig");
    assertThat(fetch("/api/owls?format=csv")).startsWith("403 ").doesNotContain("Hedwig");
  }

  @Test
  void anAviarysTableAndItsExportHaveOnlyItsOwls() throws IOException {
    signIn("visitor", "/aviaries/1");
    awaitNames("Hedwig", "Archie");
    browser.findElement(By.cssSelector("thead th a")).click();
    awaitNames("Archie", "Hedwig");
    photograph("aviary");

    browser.findElement(By.partialLinkText("CSV")).click();
    Path file =
        patience.until(
            driver ->
                Stream.of(downloads.toFile().listFiles())
                    .map(File::toPath)
                    .filter(path -> path.toString().endsWith(".csv") && !read(path).isEmpty())
                    .findFirst()
                    .orElse(null));

    assertThat(read(file).lines().skip(1))
        .containsExactly("Archie,Tawny owl,2021-04-02", "Hedwig,Snowy owl,2019-05-14");
    assertThat(fetch("/aviaries/2/owls?format=csv").lines().skip(1))
        .containsExactly("Pip,Barn owl,2023-06-21");
  }

  private static void signIn(String user, String path) {
    browser.get(site + path);
    browser.findElement(By.name("username")).sendKeys(user);
    browser.findElement(By.name("password")).sendKeys("owls\n");
    patience.until(
        driver ->
            !driver.getCurrentUrl().contains("/login")
                && "complete".equals(browser.executeScript("return document.readyState")));
  }

  private static void awaitNames(String... names) {
    String script =
        "return [...document.querySelectorAll('tbody tr > :first-child')].map(c => c.innerText)";
    patience.until(driver -> List.of(names).equals(browser.executeScript(script)));
  }

  /** The status and the body that the signed-in browser gets. */
  private static String fetch(String path) {
    return (String)
        browser.executeScript(
            "return fetch(arguments[0]).then(async r => r.status + ' ' + await r.text())", path);
  }

  private static void photograph(String name) throws IOException {
    Files.write(Path.of("target", name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }

  private static File program(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(name + " is not on the PATH."));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
