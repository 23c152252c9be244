package io.sprunje.demo.browser;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** Tests that share a store, and a browser with scripts and one without. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnSlowDemo {
  static final String IDS = "tbody td[data-label=ID]";

  private final Map<Boolean, Browser> browsers = new HashMap<>();
  SlowDemo demo;
  Browser browser;

  /** Opens a page as rep3, in a window of 1440 by 900, with nothing stored. */
  void open(boolean scripts, String path) throws Exception {
    if (!browsers.containsKey(scripts)) {
      browsers.put(scripts, new Browser(scripts));
    }
    demo = SlowDemo.shared();
    demo.failing = false;
    demo.summaries = Duration.ZERO;
    browser = browsers.get(scripts);
    browser.driver.executeCdpCommand(
        "Storage.clearDataForOrigin",
        Map.of("origin", demo.url(""), "storageTypes", "local_storage,cookies"));
    browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    browser.resize(1440, 900);
    browser.sendHeaders(SlowDemo.signedIn("rep3"));
    browser.open(demo.url(path));
    demo.parts.clear();
  }

  /** Waits until the table shows what the API gives. */
  void expectRows(String query) {
    browser.expect(IDS, demo.api(query + (query.contains("size=") ? "" : "&size=25"), "id"));
    browser.expect("[aria-busy]");
  }

  @AfterAll
  void stop() {
    browsers.values().forEach(Browser::close);
  }
}
