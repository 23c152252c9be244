package io.sprunje.ui;

import static io.sprunje.ui.Library.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest {
  private static final String BOOKS = "table('books')";

  private static Element input(Library.Visit page, String name) {
    return page.html().getElementsByAttributeValue("name", name).not("[type=hidden]").first();
  }

  @Test
  void aPageDropsMoreMistakesThanOneErrorLists() {
    String wrong =
        IntStream.range(0, 45)
            .mapToObj(i -> "&filters[f" + i + "]=1")
            .collect(Collectors.joining());

    Library.Visit page = table(BOOKS, "?filters[id][lte]=2" + wrong);

    assertThat(page.html().select("tbody tr")).hasSize(2);
  }

  @Test
  void eachTypeGetsItsOwnKindOfFilter() {
    Library.Visit page =
        table(
            BOOKS,
            "?filters[lent]=YES&filters[published][gte]=2021-02-01&filters[published][lte]=2022");

    assertThat(input(page, "filters[title]").attr("type")).isEqualTo("search");
    assertThat(input(page, "filters[copies][lte]").attr("inputmode")).isEqualTo("decimal");
    assertThat(input(page, "filters[published][gte]").attr("type")).isEqualTo("date");
    assertThat(input(page, "filters[published][lte]").attr("type")).isEqualTo("text");
    assertThat(page.texts(".sprunje-flag-control option[selected]")).containsExactly("Yes");
    assertThat(page.texts("#sprunje-books-filter-binding-list label"))
        .containsExactly("Hard cover", "Paperback", "No value");
  }

  @Test
  void aMultiSelectCountsUnderTheOtherFiltersAndKeepsAChoiceWithNoRows() {
    Library.Visit page =
        table(BOOKS, "?filters[id][lte]=2&filters[shelf][in]=Law&filters[shelf][in]=Art");

    assertThat(page.texts("#sprunje-books-filter-shelf-list label"))
        .containsExactly("Law 1", "Sea 1", "Art");
    assertThat(page.html().select("#sprunje-books-filter-shelf-list [checked]").eachAttr("value"))
        .containsExactly("Law", "Art");
    assertThat(page.text("#sprunje-books-filter-shelf")).isEqualTo("2 selected");
  }

  @Test
  void aFormKeepsEverythingButItsOwnInputsAndThePage() {
    Library.Visit page =
        table(
            BOOKS,
            "?tab=%3Cb%3E&filters[title]=vol&filters[copies]=%3E5&sorts[id]=desc&page=2&search=1");

    assertThat(
            page.html().select("#sprunje-books-row-form[method=get] [type=hidden]").stream()
                .map(e -> e.attr("name") + "=" + e.val()))
        .containsExactly("tab=<b>", "filters[copies]=>5", "sorts[id]=desc", "search=1");
  }

  @Test
  void eachActiveFilterIsAChipThatRemovesIt() {
    Library.Visit page =
        table(
            BOOKS,
            "?page=1&filters[shelf][in]=Law&filters[shelf][in]=Art&filters[copies][gt]=1000&filters[published][lte]=2024-01-02&filters[title][empty]=no&filters[_all]=%3Ci%3E%7C%7Cv");

    assertThat(page.texts(".sprunje-chips .sprunje-chip span:first-child"))
        .containsExactly(
            "Shelf: Law",
            "Shelf: Art",
            "Copies > 1,000",
            "Published ≤ Jan 2, 2024",
            "Title: not empty",
            "Search: <i>||v");
    assertThat(page.href(".sprunje-chips a")).startsWith("?filters[shelf][in]=Art&filters[copies]");
  }

  @Test
  void aBadValueShowsItsMessageBesideTheInputAndTheRestApplies() {
    Library.Visit page = table(BOOKS, "?filters[copies][gte]=%3Cx%3E&filters[id][lte]=30&page=1");
    Element input = input(page, "filters[copies][gte]");

    assertThat(page.status()).isEqualTo(200);
    assertThat(input.val()).isEqualTo("<x>");
    assertThat(input.attr("aria-invalid")).isEqualTo("true");
    assertThat(page.text("#" + input.attr("aria-describedby"))).isEqualTo("Enter a number.");
    assertThat(page.text(".sprunje-summary")).startsWith("26–30 of 30");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "size=x",
        "size=10001",
        "size[]=1",
        "page=-1",
        "sorts[kilos]=asc",
        "sorts=x",
        "filters[nope]=1",
        "filters[id][near]=1",
        "fields=nope",
        "after=x",
        "tz=Mars",
        "count=x",
        "sorts[id]=%ff"
      })
  void aMistakeWithNoInputGetsANotice(String query) {
    Library.Visit page = table(BOOKS, "?" + query);

    assertThat(page.texts(".sprunje-notices > p"))
        .singleElement()
        .asString()
        .startsWith(query.split("=")[0] + " in the address");
    assertThat(page.text(".sprunje-summary")).isEqualTo("1–25 of 1,200");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "en-US; copies; 11,990; 11990; 11990; 2",
        "de-DE; copies; 11.990; 11990; 11990; 2",
        "fr-FR; copies; 11+990; 11 990; 11 990; 2",
        "de-DE; kilos; 2,199; 2.1990; 2,199; 2",
        "de-DE; kilos; 2.1990; 2.1990; 2,199; 2",
        "en-US; kilos; 2.1990; 2.1990; 2.199; 2",
        "es-ES; kilos; 2.2; 2.2; 2,2; 1"
      })
  void numbersAreTypedAndShownInTheVisitorsLocaleButLinkedInOneForAll(
      String language, String field, String typed, String linked, String shown, int rows) {
    String name = "filters[" + field + "][gte]";
    Library.Visit page = table(BOOKS, "?" + name + "=" + typed, "Accept-Language", language);

    assertThat(page.texts("tbody tr")).hasSize(rows);
    assertThat(page.href(".sprunje-sort")).startsWith("?" + name + "=" + linked + "&");
    assertThat(input(page, name).val()).isEqualTo(shown);
  }

  @Test
  void cellsAndMessagesFollowTheVisitorsLocale() {
    Library.Visit german =
        table(BOOKS, "?page=47&filters[id][gte]=1,5", "Accept-Language", "de-DE");

    assertThat(german.texts("tbody tr:last-child td"))
        .containsSubsequence("1200", "12.000", "2,200", "15.04.2024", "Ja");
    assertThat(german.text(".sprunje-summary")).isEqualTo("1.176–1.200 von 1.200");
    assertThat(german.text(".sprunje-error")).isEqualTo("Geben Sie eine ganze Zahl ein.");
    assertThat(table(BOOKS, "", "Accept-Language", "tr-TR").text(".sprunje-summary"))
        .isEqualTo("1–25 of 1.200");
  }
}
