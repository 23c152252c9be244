package io.sprunje.ui;

import static io.sprunje.ui.Library.MARKUP;
import static io.sprunje.ui.Library.use;
import static io.sprunje.ui.Library.visit;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DropdownTest {
  private static String dropdown(String view) {
    return use("dropdown :: dropdown", view);
  }

  @Test
  void aListableFieldGivesALabelledSelect() {
    Library.Visit page = visit(dropdown("dropdown('books', 'shelf').selected('Law')"), "");

    assertThat(page.text("label[for=" + page.html().expectFirst("select[name=shelf]").id() + "]"))
        .isEqualTo("Shelf");
    assertThat(page.texts("option")).containsExactly("Choose…", "Art", "Law", "Sea");
    assertThat(page.texts("[selected]")).containsExactly("Law");
  }

  @Test
  void theUrlsChoiceWinsOverThePreselection() {
    String several = dropdown("dropdown('books', 'shelf').multiple().selected({'Law', 'Art'})");

    assertThat(visit(several, "").texts("[multiple] [selected]")).containsExactly("Art", "Law");
    assertThat(visit(several, "?shelf=Sea&shelf=Moon").texts("[selected]")).containsExactly("Sea");
    assertThat(visit(several, "?shelf=").texts("[selected]")).isEmpty();
  }

  @Test
  void aRemoteDropdownHasItsSelectionAndCanBeSearchedWithNoScript() {
    String remote = dropdown("dropdown('books').name('book').remote().selected(900)");

    assertThat(visit(remote, "").texts("option"))
        .hasSize(32)
        .startsWith("Choose…", "Volume 10900", MARKUP);
    assertThat(visit(remote, "?book.q=%22e+1050%22").texts("option")).hasSize(12);
    assertThat(visit(remote, "").html().expectFirst("select").attr("data-sprunje-dropdown"))
        .isEqualTo("/app/data/select2/books");
  }

  @Test
  void aListTooLongToRenderSaysSoAndGetsASearchBox() {
    Library.Visit page = visit(dropdown("dropdown('books')"), "");

    assertThat(page.texts("option")).hasSize(1_001);
    assertThat(page.html().select("input[type=search], .sprunje-hint:not([hidden])")).hasSize(2);
  }

  @Test
  void aDependentDropdownOffersAndKeepsOnlyWhatFitsItsParent() {
    String both =
        dropdown("dropdown('books', 'shelf').selected('Art')")
            + dropdown("dropdown('books').dependsOn('shelf', 'shelf')");

    assertThat(visit(both, "?books=3").texts("[name=books] option")).hasSize(401);
    assertThat(visit(both, "?books=3").texts("[name=books] [selected]"))
        .containsExactly("Volume 10003");
    assertThat(visit(both, "?books=3&shelf=Sea").texts("[name=books] [selected]")).isEmpty();
  }

  @Test
  void aBadValueAndARefusalShowBesideTheSelect() {
    assertThat(visit(dropdown("dropdown('books').remote()"), "?books=x").text(".sprunje-error"))
        .isEqualTo("Enter a number.");
    assertThat(visit(dropdown("dropdown('private')"), "").status()).isEqualTo(401);
    assertThat(visit(dropdown("dropdown('guest', 'shelf')"), "").texts("option"))
        .containsExactly("Choose…");
  }

  @Test
  void select2GetsOnlyTheSelectedOptions() {
    Library.Visit page = visit(use("widgets :: select2", "dropdown('books').selected(1)"), "");

    assertThat(page.texts("select[data-sprunje-select2] option"))
        .containsExactly("Choose…", MARKUP);
    assertThat(page.html().select("script[src*=widgets.js]")).hasSize(1);
  }
}
