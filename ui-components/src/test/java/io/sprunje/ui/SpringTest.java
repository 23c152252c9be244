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

  @Test
  void eachTemplateOfALayoutHasItsOwnCellFragments() {
    Host.Reply page = desk.get("/show/decorated");

    assertThat(page.html().select("tbody td").eachText()).containsExactly("Section 1", "Book 1");
    assertThat(page.follow(".sprunje-download", "href", "").text().lines())
        .hasSize(1_201)
        .endsWith("1200");
  }
}
