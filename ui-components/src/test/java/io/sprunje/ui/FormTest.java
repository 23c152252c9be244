package io.sprunje.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.ui.Host.Reply;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.format.FormatterRegistry;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Dropdowns in a {@code th:object} form, which always fails its validation. */
class FormTest {
  private static Host desk;

  public static class Loan {
    Integer number;
    Book book;
    List<String> shelves = List.of("Law");
  }

  @Controller
  static class Loans implements WebMvcConfigurer {
    @Override
    public void addFormatters(FormatterRegistry registry) {
      registry.addConverter(String.class, Book.class, Loans::find);
    }

    private static Book find(String id) {
      try (EntityManager manager = Library.FACTORY.createEntityManager()) {
        return manager.find(Book.class, Integer.valueOf(id));
      }
    }

    @InitBinder
    void bindFields(WebDataBinder binder) {
      binder.initDirectFieldAccess();
    }

    @GetMapping("/loan")
    String edit(Model model) {
      Loan loan = new Loan();
      loan.number = 800;
      loan.book = find("900");
      model.addAttribute("loan", loan);
      return "loan";
    }

    @PostMapping("/loan")
    String save(@ModelAttribute("loan") Loan loan, BindingResult result) {
      result.rejectValue("book", "taken", "It is <b>out</b>.");
      return "loan";
    }
  }

  @BeforeAll
  static void start() throws Exception {
    desk = Desk.start("/", Loans.class);
  }

  @AfterAll
  static void stop() throws Exception {
    desk.container().close();
  }

  private static List<String> selected(Reply page) {
    assertThat(page.status()).isEqualTo(200);
    return page.html().select("[selected]").eachAttr("value");
  }

  @Test
  void aNewFormShowsTheBoundValuesUnlessTheUrlHasAChoice() {
    assertThat(selected(desk.get("/loan"))).containsExactly("800", "900", "Law");
    assertThat(selected(desk.get("/loan?number=5"))).containsExactly("5", "900", "Law");
  }

  @Test
  void aFailedFormKeepsWhatWasSentAndShowsTheFieldsError() {
    Reply page =
        desk.post("/loan?unbound=Art", "number=700&book=600&shelves=Art&shelves=Sea&unbound=Sea");
    Document html = page.html();

    assertThat(selected(page)).containsExactly("700", "600", "Art", "Sea", "Sea");
    assertThat(html.select(".sprunje-error:not([hidden])").eachText())
        .containsExactly("It is <b>out</b>.");
    assertThat(html.select("select.sprunje-invalid[aria-invalid=true]").eachAttr("name"))
        .containsExactly("book");
  }

  @Test
  void whatWasSentWinsOverTheUrlThatItWasSentTo() {
    assertThat(selected(desk.post("/loan?number=5&shelves=Sea", "number=700&shelves=Art")))
        .containsExactly("700", "Art");
  }

  @Test
  void aValueThatCannotBeBoundShowsSpringsMessage() {
    assertThat(
            desk.post("/loan", "number=x")
                .html()
                .expectFirst("#sprunje-dropdown-number-error")
                .text())
        .contains("Failed to convert");
  }

  @Test
  void aClearedMultiSelectStaysCleared() {
    String form =
        desk.get("/loan").html().select("input").stream()
            .map(input -> input.attr("name") + "=" + input.val())
            .collect(joining("&"));

    assertThat(selected(desk.post("/loan", form + "&number="))).isEmpty();
    assertThat(selected(desk.get("/loan?" + form))).containsExactly("800", "900");
  }
}
