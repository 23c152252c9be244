package io.sprunje.demo.browser;

import io.sprunje.demo.Await;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Keeps browsers between tests, as one takes longer to start than most tests to run. */
final class Drivers {
  private static final Map<Boolean, Deque<Started>> IDLE =
      Map.of(true, new ArrayDeque<>(), false, new ArrayDeque<>());

  record Started(ChromeDriver driver, Path downloads) {}

  private Drivers() {}

  static synchronized Started take(boolean scripts) throws IOException {
    return IDLE.get(scripts).isEmpty() ? start(scripts) : IDLE.get(scripts).pop();
  }

  /** A new tab has none of the old one's history, emulation or headers. */
  static synchronized void giveBack(Started used, boolean scripts) throws IOException {
    ChromeDriver driver = used.driver();
    String origin = String.valueOf(driver.executeScript("return location.origin"));
    Set<String> old = driver.getWindowHandles();
    String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
    old.forEach(tab -> driver.switchTo().window(tab).close());
    driver.switchTo().window(fresh);
    driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    driver.executeCdpCommand(
        "Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "local_storage"));
    driver.manage().logs().get("browser");
    FileUtils.cleanDirectory(used.downloads().toFile());
    IDLE.get(scripts).push(used);
  }

  private static Started start(boolean scripts) throws IOException {
    Path downloads = Files.createTempDirectory(Path.of("target"), "downloads").toAbsolutePath();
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
    ChromeDriver driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(service.orElseThrow()).build(),
            options);

    Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    return new Started(driver, downloads);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
