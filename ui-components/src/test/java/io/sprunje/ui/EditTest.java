package io.sprunje.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EditTest extends AtTheCounter {
  private static final String NORTH = "table(north).editable()";

  private static Host.Reply save(Host.Reply page, String... fieldsAndValues) {
    Map<String, String> changes = new HashMap<>();
    for (int i = 0; i < fieldsAndValues.length; i += 2) {
      changes.put("sprunje.value." + fieldsAndValues[i], fieldsAndValues[i + 1]);
    }
    return Counter.submit(page, "edit-form", changes);
  }

  @Test
  void eachTypeHasItsInputAndComesBackAsItWasTyped() {
    Host.Reply page = show(NORTH, "?edit=2", "Accept-Language", "de-DE");
    assertThat(
            page.html().select("[name^=sprunje.value]").stream()
                .map(
                    input ->
                        input.tagName() + " " + input.attr("type") + " " + input.attr("value")))
        .containsExactly(
            "input text Reader 2",
            "input text North",
            "textarea  ",
            "select  ",
            "select  ",
            "input date ",
            "input datetime-local 2021-06-01T12:00:00",
            "input text 1,500");

    after(
        save(
            page,
            "reader",
            "São <b>",
            "note",
            "a\r\nb",
            "renewed",
            "false",
            "binding",
            "PAPERBACK",
            "due",
            "2021-02-03",
            "taken",
            "2021-01-01T00:30",
            "fine",
            "1.234,5"));
    Lending loan = Counter.stored(2);
    assertThat(
            List.of(
                loan.reader,
                loan.note,
                loan.renewed,
                loan.binding,
                loan.due,
                loan.taken,
                loan.fine.doubleValue()))
        .containsExactly(
            "São <b>",
            "a\nb",
            false,
            Book.Binding.PAPERBACK,
            LocalDate.of(2021, 2, 3),
            Instant.parse("2020-12-31T23:30:00Z"),
            1234.5);
  }

  @Test
  void whatWasNotTouchedKeepsEveryDigit() {
    after(save(show(NORTH, "?edit=4"), "reader", "Other", "taken", "2021-06-01T12:00"));

    assertThat(Counter.stored(4).taken).isEqualTo("2021-06-01T10:00:00.123456Z");
    assertThat(Counter.stored(4).note).isEqualTo("\nTwo\nlines");
  }

  @Test
  void mistakesStandBesideTheirInputsAndNothingIsSaved() {
    Host.Reply sent =
        save(
            show(NORTH, "?edit=6"),
            "reader",
            " ",
            "note",
            "x".repeat(201),
            "fine",
            "1.2345",
            "renewed",
            "true");

    assertThat(sent.status()).isEqualTo(422);
    assertThat(texts(sent, "[aria-invalid] ~ .sprunje-error"))
        .containsExactly(
            "Enter a value.",
            "Use at most 200 characters.",
            "Too many decimal places. The limit is 3.");
    assertThat(texts(sent, ".sprunje-editing [selected]")).containsExactly("Yes");
    assertThat(Counter.stored(6).renewed).isNull();
  }

  @Test
  void anotherVersionIsAConflictAfterWhichBothChangesHold() {
    Host.Reply mine = show(NORTH, "?edit=8");
    after(save(show(NORTH, "?edit=8"), "fine", "9"));

    Host.Reply conflict = save(mine, "reader", "Mine");
    assertThat(conflict.status()).isEqualTo(409);
    assertThat(texts(conflict, ".sprunje-theirs")).containsExactly("Now saved: 9.000");
    assertThat(Counter.stored(8).reader).isEqualTo("Reader 8");

    after(save(conflict));
    assertThat(Counter.stored(8).reader + " " + Counter.stored(8).fine.intValue())
        .isEqualTo("Mine 9");
  }

  @Test
  void typingIsShownWhenItsRowHasLeftTheScope() {
    Host.Reply mine = show(NORTH, "?edit=110");
    Counter.FACTORY.runInTransaction(manager -> manager.find(Lending.class, 110).branch = "South");

    assertThat(texts(save(mine, "reader", "Mine"), ".sprunje-notices > p"))
        .containsExactly("This row is gone, or is not yours to change.", "Reader: Mine");
    assertThat(Counter.stored(110).reader).isEqualTo("Reader 110");
  }

  @Test
  void onlyTheChosenFieldsOfRowsInScopeAreSet() {
    after(save(show("table(north).editable('reader')", "?edit=12"), "reader", "New", "fine", "0"));
    after(save(show("table(north).columns('reader').editable()", "?edit=12"), "fine", "0"));
    assertThat(Counter.stored(12).fine).isEqualByComparingTo("1.5");
    assertThat(save(show(NORTH, "?edit=12"), "branch", "South").status()).isEqualTo(403);

    assertThat(show(NORTH, "?edit=1").html().select(".sprunje-editing")).isEmpty();
    assertThat(
            show("table('loans').editable()", "?edit=1")
                .html()
                .select(".sprunje-editing, .sprunje-edit"))
        .isEmpty();
    assertThat(
            show("table('loans').editable()", "?edit=1&clerk=North")
                .html()
                .select(".sprunje-editing"))
        .isEmpty();
    assertThat(
            show("table('loans').editable()", "?edit=1&clerk=South")
                .html()
                .select(".sprunje-editing"))
        .hasSize(1);
  }

  @Test
  void anAuthorsMistakeNamesItsFix() {
    assertThat(show("table('read_only').editable()", "").text()).contains("no rule for writes");
    assertThat(show("table(north).editable('id')", "").text())
        .contains("cannot edit id", "writable()");
  }
}
