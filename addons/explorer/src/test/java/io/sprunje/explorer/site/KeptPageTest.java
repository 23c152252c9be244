package io.sprunje.explorer.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KeptPageTest {
  @Test
  void aPageIsRenderedAgainOnlyForAnotherRoot() {
    KeptPage page = new KeptPage();

    assertThat(page.at("/a", () -> "first")).isEqualTo("first");
    assertThat(page.at("/a", () -> "second")).isEqualTo("first");
    assertThat(page.at("/b", () -> "third")).isEqualTo("third");
  }
}
