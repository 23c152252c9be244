package io.sprunje.demo.browser;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;

/** Tests that share a store of their own. */
abstract class OnSlowDemo {
  static final String IDS = "tbody td[data-label=ID]";

  SlowDemo demo;
  Browser browser;

  /** Opens a page as rep3, in a window of 1440 by 900. */
  void open(boolean scripts, String path) throws Exception {
    browser = browser == null ? new Browser(scripts) : browser;
    demo = SlowDemo.shared();
    demo.failing = false;
    demo.losing = false;
    demo.summariesFail = false;
    demo.posts.set(0);
    demo.summaries = Duration.ZERO;
    demo.delay = Duration.ZERO;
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

  @AfterEach
  void close() throws IOException {
    if (demo != null) {
      demo.summariesMayGo.complete(null);
    }
    if (browser != null) {
      browser.close();
    }
  }
}
