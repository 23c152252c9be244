package io.sprunje.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** Tests that post to a page on stock Tomcat, which reads a form as Latin-1. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class AtTheCounter {
  final Counter counter = new Counter();
  Host host;

  @BeforeAll
  void start() throws Exception {
    host = Host.tomcat(counter);
  }

  @AfterAll
  void stop() throws Exception {
    host.container().close();
  }

  Host.Reply show(String view, String query, String... headers) {
    counter.view = view;
    return host.get("/page" + query, headers);
  }

  /** The page that a form has led on to. */
  Host.Reply after(Host.Reply sent) {
    assertThat(sent.status()).as(sent.text()).isEqualTo(303);
    return host.get("/page" + sent.header("Location").replaceFirst("^[^?]*", ""));
  }

  static List<String> texts(Host.Reply page, String selector) {
    return page.html().select(selector).eachText();
  }
}
