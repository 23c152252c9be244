package io.sprunje.ui;

import static io.sprunje.ui.Counter.submit;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.change.Change;
import io.sprunje.request.BadValueException;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.ui.action.Action;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionTest extends AtTheCounter {
  private static final String FORM = "selection-form";
  private static final Map<String, String> NOTE = Map.of("sprunje.do", "rows*note");

  private final List<Integer> reached = new CopyOnWriteArrayList<>();
  private final Action note =
      Action.of("note", selection -> reached.addAll(selection.keys(Integer.class)));

  @BeforeEach
  void forget() {
    reached.clear();
    counter.model.put("note", note);
  }

  private Host.Reply allMatching(String view, String query) {
    return show(view, query).follow("[id$=select-all]", "href", "");
  }

  @Test
  void keysAreKeptToTheScopeAndTheAuthorsCondition() {
    String ticked = "?selected=v1*2*3*4*6*9999";
    Host.Reply sent =
        submit(show("table(north).where('reader', 'Reader 4').actions(note)", ticked), FORM, NOTE);

    assertThat(texts(after(sent), ".sprunje-done")).containsExactly("Note: done for 1 row.");
    assertThat(reached).containsExactly(4);

    submit(show("table(north).rowActions(note)", ""), FORM, Map.of("sprunje.do", "row*note*3"));
    assertThat(reached).containsExactly(4);
  }

  @Test
  void allMatchingIsTheViewsFilteredRowsWhateverAPageMayHold() {
    Host.Reply page =
        allMatching(
            "table(north).view('late', 'filters[id][gt]=1000').actions(note)",
            "?view=late&filters[id][lte]=1290");
    after(submit(page, FORM, NOTE));

    assertThat(reached).hasSize(145).startsWith(1002).endsWith(1290);
  }

  @Test
  void allMatchingIsNothingUnderAnotherFilter() {
    String url =
        show("table(north).actions(note)", "?filters[id][lte]=4")
            .html()
            .expectFirst("[id$=select-all]")
            .attr("href");
    Host.Reply sent = submit(host.get("/page" + url.replace("=4", "=400")), FORM, NOTE);

    assertThat(texts(sent, ".sprunje-refusal span")).containsExactly("Select some rows first.");
    assertThat(reached).isEmpty();
  }

  @Test
  void aChangeToMoreRowsThanAClientMaySendIsMadeWholeOrNotAtAll() {
    IntFunction<Action> renew =
        bad ->
            Action.of(
                "note",
                rows ->
                    rows.change(
                        row ->
                            Change.of(Change.Kind.UPDATE, row.key())
                                .with("renewed", row.key().equals("" + bad) ? "x" : "true")));
    counter.model.put("every", Counter.LOANS.named("every"));
    counter.model.put("note", renew.apply(1_100));
    assertThat(
            submit(allMatching("table(every).actions(note)", "?filters[id][gt]=200"), FORM, NOTE)
                .status())
        .isEqualTo(422);
    assertThat(Counter.stored(201).renewed).isNull();

    counter.model.put("note", renew.apply(0));
    after(submit(allMatching("table(every).actions(note)", "?filters[id][gt]=200"), FORM, NOTE));
    assertThat(IntStream.of(200, 201, 1_300).mapToObj(id -> Counter.stored(id).renewed))
        .containsExactly(null, true, true);
  }

  @Test
  void theRuleForWritesDecidesWhoActsAndOnWhat() {
    counter.model.put("none", new Action[0]);
    String view = "table('loans').actions(note).rowActions(none)";
    Host.Reply guest = show(view, "?selected=v1*1*2");
    assertThat(guest.status()).as(guest.text()).isEqualTo(200);
    assertThat(guest.html().select("[data-sprunje-post]")).isEmpty();
    assertThat(submit(guest, FORM, NOTE).status()).isEqualTo(403);

    after(submit(show(view, "?selected=v1*1*2&clerk=South"), FORM, NOTE));
    assertThat(reached).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Sec-Fetch-Site, cross-site",
    "Sec-Fetch-Site, same-site",
    "Origin, http://other.example",
    "Origin, null",
    "Accept, text/html"
  })
  void aFormThatIsNotShownToBeFromHereDoesNothing(String header, String value) {
    assertThat(
            submit(show("table(north).actions(note)", "?selected=v1*2"), FORM, NOTE, header, value)
                .status())
        .isEqualTo(403);
    assertThat(reached).isEmpty();
  }

  @Test
  void everyPostedFormHasTheApplicationsToken() {
    counter.model.put("_csrf", Map.of("parameterName", "guard", "token", "secret"));
    counter.model.put("note", note.confirmed());
    Host.Reply asked =
        submit(show("table(north).actions(note).editable()", "?selected=v1*2&edit=4"), FORM, NOTE);

    assertThat(asked.html().select("form[method=post]:has([name=guard][value=secret])")).hasSize(3);
    assertThat(show("table(north).selectable()", "").text()).doesNotContain("secret");
  }

  @Test
  void aLinkDoesNothing() {
    String query = "?selected=v1*2&sprunje.fetch=north.selection&sprunje.do=rows*note";

    assertThat(show("table(north).actions(note)", query, "Sec-Fetch-Site", "same-origin").status())
        .isEqualTo(403);
    assertThat(reached).isEmpty();
  }

  @Test
  void aYesHoldsOnlyForAsManyRowsAsWereAskedAbout() {
    counter.model.put("note", note.confirmed());
    Host.Reply asked = submit(show("table(north).actions(note)", "?selected=v1*2*4"), FORM, NOTE);
    Host.Reply again =
        submit(asked, "question", Map.of("sprunje.do", "rows*note", "sprunje.confirmed", "1"));
    assertThat(texts(again, "dialog p, dialog li"))
        .containsExactly("Note: apply this to 2 rows?", "2 · 1", "4 · 1");
    assertThat(reached).isEmpty();

    after(submit(again, "question", NOTE));
    assertThat(reached).containsExactly(2, 4);
  }

  @Test
  void aHandlersRefusalIsShownAsTextWithTheTicksKept() {
    counter.model.put(
        "note",
        Action.of(
            "note",
            rows -> {
              throw new BadValueException("<Not> today.");
            }));
    Host.Reply sent =
        submit(
            show("table(north).actions(note)", ""),
            FORM,
            Map.of("sprunje.do", "rows*note", "sprunje.tick", "2"));

    assertThat(texts(sent, ".sprunje-refusal span, .sprunje-ticked"))
        .containsExactly("<Not> today.", "1 selected");

    counter.model.put(
        "note",
        Action.of(
            "note",
            rows -> {
              throw AccessDeniedException.forbidden();
            }));
    assertThat(texts(submit(sent, FORM, NOTE), ".sprunje-refusal span"))
        .containsExactly("You are not allowed to do this.");
  }

  @Test
  void aTableWithNoActionsNeedsNoPostAndStepsOnlyWithinItsPage() {
    String form =
        "?sprunje.fetch=north.selection&sprunje.shown=2*4&sprunje.tick=4&selected=v1*2*60&sprunje.do=";
    assertThat(show("table(north).selectable()", "").html().select("form[method=post]")).isEmpty();
    assertThat(host.get("/page" + form + "//other.example/%3Fpage%3D1").header("Location"))
        .isEqualTo("?page=1&selected=v1*60*4");
    assertThat(
            host.get("/page" + form + "csv")
                .text()
                .lines()
                .filter(line -> line.contains("Reader ")))
        .hasSize(2);
  }

  @Test
  void withItsToolsOffATableLeavesTheirParametersToThePage() {
    Host.Reply page = show("table(north)", "?view=map&selected=7&edit=1&done=x&density=5");

    assertThat(page.html().expectFirst("[rel=next]").attr("href"))
        .isEqualTo("?view=map&selected=7&edit=1&done=x&density=5&page=1");
    assertThat(page.html().select(".sprunje-tick, .sprunje-buttons, .sprunje-notices > p"))
        .isEmpty();
  }
}
