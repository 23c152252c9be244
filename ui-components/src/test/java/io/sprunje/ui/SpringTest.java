package io.sprunje.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The kit among another application's templates and messages. */
class SpringTest {
  private static Host desk;

  @BeforeAll
  static void start() throws Exception {
    desk = Desk.start("/");
  }

  @AfterAll
  static void stop() throws Exception {
    desk.container().close();
  }

  @Test
  void theDialectAloneFindsTheKitsTemplatesUnderAnotherPrefix() {
    assertThat(desk.get("/show/plain").html().select("tbody tr")).hasSize(25);
  }

  @Test
  void aCodeGivenForAMissingMessageIsNotShown() {
    Document page = desk.get("/show/plain?filters[id]=x").html();

    assertThat(page.select("th").eachText()).containsExactly("ID", "Section", "Binding");
    assertThat(page.text()).contains("Paperback", "Enter a number.").doesNotContain("sprunje.");
  }
}
