package io.sprunje.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.internal.database.Fault;
import io.sprunje.internal.work.Faults;
import io.sprunje.result.Row;
import jakarta.persistence.QueryTimeoutException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewTest extends AtTheCounter {
  private static final String VIEWS =
      "table('loans').view('early').view('north', 'filters[branch][in]=North&sorts[id]=desc&fields=id,branch')";

  @Test
  void aTabCountsUnderTheFiltersAndBoundsFacetsAndExports() {
    Host.Reply page =
        show(VIEWS, "?filters[id][lte]=30&sorts[id]=asc").follow("[id$=view-north]", "href", "");

    assertThat(texts(page, ".sprunje-views a")).containsExactly("All 30", "Early 10", "North 15");
    assertThat(texts(page, "tbody tr:first-child td")).containsExactly("30", "North");
    assertThat(texts(page, "[id$=filter-branch-list] label")).containsExactly("North 15");
    assertThat(page.follow(".sprunje-download", "href", "").text().lines())
        .hasSize(16)
        .endsWith("2,North");
  }

  @Test
  void aWrongViewIsTheVisitorsOrTheAuthorsMistake() {
    assertThat(texts(show(VIEWS, "?view=nope"), ".sprunje-notices > p"))
        .singleElement()
        .asString()
        .endsWith("Use one of: early, north.");
    assertThat(show(VIEWS, "?view=nope&sprunje.fetch=loans.csv").status()).isEqualTo(400);
    assertThat(show("table('loans').view('bad', 'filters[nope]=1')", "").text())
        .contains("The view \"bad\"", "nope");
  }

  @Test
  void linksHoldEncodedValuesAndARowWithoutOneHasNone() {
    Host.Reply page =
        show(
            "table('loans').size(1).columns('reader', 'id', 'open', 'due').link('reader', '/readers?filters[name]={reader}').link('open', '/days/{due}').rowLink('/loans/{key}')",
            "");

    assertThat(page.html().select("tbody a").eachAttr("href"))
        .containsExactly("/app/readers?filters%5Bname%5D=Reader%201", "/app/loans/1");
    assertThat(show("table('loans').rowLink('/{nope}')", "").text())
        .contains("cannot use \"nope\"", "key, id");
  }

  @Test
  void anAuthorsFunctionWritesCellsFromTheWholeRow() {
    counter.model.put("badge", (Function<Row, String>) row -> "<" + row.get("branch") + ">");
    Host.Reply page =
        show(
            "table('loans').size(1).columns('reader', 'due').text('reader', badge).text('due', badge).rowLink('/loans/{key}')",
            "");

    assertThat(texts(page, "tbody td a")).containsExactly("<South>");
    assertThat(page.html().select("tbody tr").text()).isEqualTo("<South>");
  }

  @Test
  void anAuthorChoosesTheExportsAndJsonHasThePagesRows() {
    Host.Reply page =
        show(
            "table('loans').size(2).columns('id').exports('json')",
            "?filters[id][lte]=9&sorts[id]=desc&page=1");

    assertThat(texts(page, ".sprunje-download")).containsExactly("JSON");
    assertThat(page.follow(".sprunje-download", "href", "").text())
        .contains("\"rows\":[{\"id\":7},{\"id\":6}]");
    assertThat(show("table('loans').exports('pdf')", "").text()).contains("csv, xlsx or json");
  }

  @Test
  void anotherFilterOfAFieldOutlivesItsForm() {
    Host.Reply page =
        show(
            "table('loans')",
            "?filters[branch][empty]=false&filters[reader]=1&filters[reader][not]=2&filters[note][op]=eq");

    assertThat(page.html().select("[id$=row-form] input").eachAttr("name"))
        .containsExactly("filters[branch][empty]", "filters[reader][not]");
    assertThat(texts(page, "[id$=note-operator] [selected]")).containsExactly("Is");
    assertThat(page.html().select(".sprunje-chip")).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"rows, 1, 1–25", "counted, 2, '1–25 of 1,300'"})
  void theScriptCanAskForNoFacetOrTotal(String parts, int statements, String summary) {
    counter.statements.set(0);
    Host.Reply page = show(VIEWS, "", "Sprunje-Parts", parts);

    assertThat(counter.statements).hasValue(statements);
    assertThat(texts(page, ".sprunje-summary")).containsExactly(summary);
    assertThat(page.header("Vary")).isEqualTo("Sprunje-Parts");
    assertThat(page.html().select(".sprunje-pager, .sprunje-columns").isEmpty())
        .isEqualTo(parts.equals("rows"));
  }

  @Test
  void summariesThatAreLeftForLaterAreALinkAway() {
    counter.statements.set(0);
    Host.Reply page = show("table('loans').summariesLater()", "");
    assertThat(counter.statements).hasValue(1);
    assertThat(page.html().expectFirst("[rel=next]").attr("href")).isEqualTo("?page=1");

    assertThat(texts(page.follow(".sprunje-summary a", "href", ""), ".sprunje-summary"))
        .containsExactly("1–25 of 1,300");
  }

  @Test
  void summariesThatRunOutOfTimeLeaveTheRows() {
    AtomicInteger calls = new AtomicInteger();
    counter.model.put(
        "slow",
        Counter.LOANS
            .named("slow")
            .extendQuery(
                q -> {
                  if (calls.incrementAndGet() == 2) {
                    throw Faults.unlessUnavailable(
                        new QueryTimeoutException(), Optional.of(Fault.TOO_SLOW));
                  }
                }));
    Host.Reply page = show("table(slow)", "");

    assertThat(page.status()).isEqualTo(200);
    assertThat(texts(page, ".sprunje-summary"))
        .containsExactly("1–25 Some counts and totals took too long.");
  }
}
