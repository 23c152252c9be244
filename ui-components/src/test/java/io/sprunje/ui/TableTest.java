package io.sprunje.ui;

import static io.sprunje.ui.Library.MARKUP;
import static io.sprunje.ui.Library.table;
import static io.sprunje.ui.Library.use;
import static io.sprunje.ui.Library.visit;
import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String BOOKS = "table('books')";
  private static final String IDS = "tbody td:first-child";

  @Test
  void oneLineGivesAnAccessibleTableOfEscapedText() {
    Library.Visit page = table(BOOKS, "");

    assertThat(page.text("caption")).isEqualTo("Books");
    assertThat(page.texts("th[scope=col]"))
        .containsExactly(
            "ID", "Title", "Shelf", "Copies", "Weight", "Published", "Lent", "Binding");
    assertThat(page.texts("tbody tr:first-child td"))
        .containsExactly("1", MARKUP, "Law", "10", "1.001", "Jan 2, 2021", "No", "Paperback");
    assertThat(page.texts("tbody tr")).hasSize(25);
    assertThat(page.texts("tfoot td div")).containsExactly("Sum 7,206,000", "Average 6,005.00");
    assertThat(page.html().select("[aria-live=polite]:not([data-sprunje] *)")).hasSize(1);
    assertThat(page.html().select("script:not([src]), style, [style], [onclick]")).isEmpty();
    assertThat(
            page.html()
                .select(
                    "link[href^=/app/sprunje/sprunje.css?v=], script[src^=/app/sprunje/sprunje.js?v=]"))
        .hasSize(2);
  }

  @Test
  void aHeaderSortsAloneOrJoinsTheOrderAndGoesBackToTheFirstPage() {
    Library.Visit page = table(BOOKS, "?tab=2&page=3&sorts[shelf]=asc");

    assertThat(page.href("#sprunje-books-heading-shelf .sprunje-sort"))
        .isEqualTo("?tab=2&sorts[shelf]=desc");
    assertThat(page.href("#sprunje-books-heading-id .sprunje-sort"))
        .isEqualTo("?tab=2&sorts[id]=asc");
    Library.Visit both =
        page.follow("#sprunje-books-heading-id .sprunje-also")
            .follow("#sprunje-books-heading-id .sprunje-also");
    assertThat(both.texts(IDS)).startsWith("1200", "1197");
    assertThat(both.texts("th[aria-sort]")).containsExactly("Shelf");
    assertThat(both.href(".sprunje-sorting a")).isEqualTo("?tab=2&sorts[id]=desc");
    assertThat(both.html().select("a[href]").eachAttr("href"))
        .noneMatch(href -> href.contains("["));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0;  1 2 3 … 48 Next ›;                            1 … 48 Next ›",
        "4;  ‹ Previous 1 2 3 4 5 6 7 … 48 Next ›;         ‹ Previous 1 … 5 … 48 Next ›",
        "20; ‹ Previous 1 … 19 20 21 22 23 … 48 Next ›;    ‹ Previous 1 … 21 … 48 Next ›",
        "47; ‹ Previous 1 … 46 47 48;                      ‹ Previous 1 … 48"
      })
  void thePagerShowsFewerPagesOnANarrowScreen(int index, String wide, String narrow) {
    Library.Visit page = table(BOOKS, "?page=" + index);

    assertThat(String.join(" ", page.texts("nav li:not([data-screen=narrow])"))).isEqualTo(wide);
    assertThat(String.join(" ", page.texts("nav li:not([data-screen=wide])"))).isEqualTo(narrow);
    assertThat(page.texts("nav [aria-current=page]")).containsExactly("" + (index + 1));
  }

  @Test
  void theSummaryAndTheSizesKeepThePlace() {
    Library.Visit page = table(BOOKS, "?filters[id][lte]=114&page=1");

    assertThat(page.text(".sprunje-summary")).isEqualTo("26–50 of 114 (filtered from 1,200)");
    assertThat(page.follow("#sprunje-books-size-10 a").text(".sprunje-summary"))
        .startsWith("21–30 of 114");
    assertThat(table(BOOKS + ".size(7).sizes(70)", "").texts(".sprunje-sizes a"))
        .containsExactly("7", "70");
  }

  @ParameterizedTest
  @ValueSource(strings = {"?page=48", "?page=99999999999999999999"})
  void aPagePastTheEndShowsTheLast(String query) {
    assertThat(table(BOOKS, query).text(".sprunje-summary")).isEqualTo("1,176–1,200 of 1,200");
    assertThat(table(BOOKS + ".withoutCount()", query).texts(IDS)).hasSize(25).endsWith("1200");
  }

  @Test
  void aTableWithNoCountStepsByCursor() {
    Library.Visit first = table(BOOKS + ".withoutCount().size(2)", "");
    Library.Visit third = first.follow("[rel=next]").follow("[rel=next]");

    assertThat(first.texts("nav li")).containsExactly("Next ›");
    assertThat(first.html().select("tfoot, .sprunje-count")).isEmpty();
    assertThat(third.texts(IDS)).containsExactly("5", "6");
    assertThat(third.follow("[rel=prev]").texts(IDS)).containsExactly("3", "4");
    assertThat(third.href(".sprunje-sort")).isEqualTo("?sorts[id]=asc");
  }

  @Test
  void theTwoEmptyStatesDifferAndKeepTheFilters() {
    Library.Visit nothing = table("table('none')", "");
    Library.Visit noMatch = table(BOOKS, "?search=zzz&size=10");

    assertThat(nothing.text("tbody")).isEqualTo("The shelves are bare.");
    assertThat(noMatch.text("tbody p")).isEqualTo("Nothing matches these filters.");
    assertThat(noMatch.href("tbody a")).isEqualTo("?size=10");
    assertThat(noMatch.html().select("thead input")).isNotEmpty();
  }

  @Test
  void theChooserAndTheExportsFollowTheView() {
    Library.Visit page =
        table(
            BOOKS + ".columns('title', 'id', 'shelf').optional('shelf')",
            "?fields=id&fields=shelf&fields=copies&search=9&page=1&sorts[id]=desc&tab=2");

    assertThat(page.texts("th")).containsExactly("ID", "Shelf");
    assertThat(page.texts(".sprunje-columns label")).containsExactly("Title", "ID", "Shelf");
    assertThat(page.follow(".sprunje-download").html().text())
        .contains("ID,Shelf 1199,Sea 1198,Law");
    assertThat(table(BOOKS + ".columns('title', 'id', 'shelf').optional('shelf')", "").texts("th"))
        .containsExactly("Title", "ID");
  }

  @Test
  void anAuthorGivesCellsHeadingsAndFormats() {
    String fragments =
        """
        <template th:remove="all">
          <a th:fragment="link" th:href="|/books/${key}?shelf=${row.shelf}|" th:text="${text}"></a>
          <button th:fragment="button">Lend</button>
        </template>
        """;
    String view =
        BOOKS
            + ".columns('do', 'title', 'published').cell('title', 'link').cell('do', 'button').heading('do', '<Do>').format('published', 'yyyy')";
    Library.Visit page = visit(use("table :: table", view) + fragments, "?size=1");

    assertThat(page.texts("th")).containsExactly("<Do>", "Title", "Published");
    assertThat(page.texts("tbody td")).containsExactly("Lend", MARKUP, "2021");
    assertThat(page.href("tbody a")).isEqualTo("/books/1?shelf=Law");
  }

  @Test
  void anAuthorsOwnConditionBoundsCountsAndExports() {
    Library.Visit page = table(BOOKS + ".where('shelf', 'Art')", "?filters[id][lte]=9");

    assertThat(page.text(".sprunje-summary")).isEqualTo("1–3 of 3 (filtered from 400)");
    assertThat(page.follow(".sprunje-download").html().text().split(",Art,")).hasSize(4);
    assertThat(page.html().select("#sprunje-books-filter-shelf")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'shelf', ''",
        "'shelf', ' '",
        "'shelf', null",
        "'id', ''",
        "'binding', ''",
        "'id', null"
      })
  void aConditionWithNoValueShowsAndExportsNoRow(String arguments) {
    Library.Visit page = table(BOOKS + ".columns('title').where(" + arguments + ")", "");

    assertThat(page.text("tbody")).isEqualTo("The shelves are bare.");
    assertThat(page.follow(".sprunje-download").html().text()).endsWith("Title");
  }

  @Test
  void twoTablesDoNotCollide() {
    Library.Visit page =
        visit(
            use("table :: table", BOOKS) + use("table :: table", "table('guest')"),
            "?page=1&guest.page=2");

    assertThat(page.texts(".sprunje-summary")).containsExactly("26–50 of 1,200", "51–75 of 1,200");
    assertThat(page.href("#sprunje-guest-next a")).isEqualTo("?page=1&guest.page=3");
    assertThat(page.html().select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    assertThat(page.html().select("script, [aria-live]")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "grid,table",
    "search,input[name=search]",
    "filters,#sprunje-books-filter-anything",
    "chips,li a",
    "sorting,li a",
    "columns,[popover]",
    "exports,a",
    "totals,dd",
    "summary,p",
    "sizes,li a",
    "pager,nav"
  })
  void eachFragmentStandsAlone(String name, String content) {
    Library.Visit page =
        visit(
            use("table :: " + name, BOOKS + ".filters('anything')"),
            "?search=volume&sorts[shelf]=asc&sorts[id]=asc");

    assertThat(page.html().select("[data-sprunje]").eachAttr("id"))
        .containsExactly("sprunje-books", "sprunje-books-" + name);
    assertThat(page.html().select("#sprunje-books-" + name + " " + content)).isNotEmpty();
  }

  @Test
  void aPageObeysTheAccessRule() {
    Library.Visit refused = table("table('private')", "");
    Library.Visit narrowed = table("table('guest').columns('id', 'copies')", "?sorts[copies]=desc");

    assertThat(refused.status()).isEqualTo(401);
    assertThat(refused.html().select("table")).isEmpty();
    assertThat(refused.text(".sprunje-notice")).isEqualTo("Sign in to see this.");
    assertThat(narrowed.texts("th")).containsExactly("ID");
    assertThat(narrowed.texts(IDS)).startsWith("1");
  }

  @Test
  void aThemeChangesOnlyClassNames() {
    Document page = table(BOOKS + ".theme(own)", "").html();

    assertThat(page.expectFirst("table").className()).isEqualTo("table table-striped");
    assertThat(page.select("nav ul.pagination li.page-item.active a.page-link")).hasSize(1);
    assertThat(page.select(".sprunje-button, .sprunje-input")).isEmpty();
    assertThat(page.text()).isEqualTo(table(BOOKS, "").html().text());
  }

  @Test
  void anAuthorsMistakeNamesItsFix() {
    assertThat(table(BOOKS + ".columns('titel')", "").html().text())
        .contains("no field \"titel\"", "title, shelf");
    assertThat(visit(use("widgets :: datatables", BOOKS), "").html().text())
        .contains("enable(Protocol.dataTables())");
  }

  @Test
  void aPageReadsThroughTheApplicationsEntityManager() {
    assertThat(Library.table("table('books')", "", "Draft", "Unsaved").text("tbody tr"))
        .contains("Unsaved");
  }

  @Test
  void anAuthorsOwnConditionBoundsTheChoicesOfAnUncountedTable() {
    assertThat(
            table(BOOKS + ".where('id', 3).withoutCount()", "")
                .texts("#sprunje-books-filter-shelf-list label"))
        .containsExactly("Art", "No value");
  }
}
