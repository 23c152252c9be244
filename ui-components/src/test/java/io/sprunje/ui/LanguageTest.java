package io.sprunje.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.request.Problem;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  private static Set<String> keys(String language) {
    return ResourceBundle.getBundle("io.sprunje.ui.messages", Locale.forLanguageTag(language))
        .keySet()
        .stream()
        .map(key -> key.replaceFirst("\\.(one|two|few|many)$", ""))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es", "pt", "it", "nl", "pl", "ja", "zh", "ar"})
  void everyLanguageHasEveryMessageAndItsDirection(String language) {
    Library.Visit page =
        Library.table("table('books').selectable()", "?search=volume", "Accept-Language", language);

    assertThat(keys(language))
        .isEqualTo(keys("en"))
        .containsAll(
            Stream.of(Problem.Cause.values())
                .filter(c -> c != Problem.Cause.REFUSED)
                .map(c -> "sprunje.problem." + c)
                .toList());
    assertThat(page.text(".sprunje-clear")).isNotEqualTo("Clear filters");
    assertThat(page.html().expectFirst(".sprunje-whole").attr("dir"))
        .isEqualTo(language.equals("ar") ? "rtl" : "");
  }

  @ParameterizedTest
  @CsvSource({
    "en, 1, 1 row",
    "en, 21, 21 rows",
    "pl, 1, 1 wiersz",
    "pl, 3, 3 wiersze",
    "pl, 5, 5 wierszy",
    "pl, 13, 13 wierszy",
    "pl, 22, 22 wiersze",
    "pl, 112, 112 wierszy",
    "ar-EG, 1, صف واحد",
    "ar-EG, 2, صفان",
    "ar-EG, 3, ٣ صفوف",
    "ar-EG, 11, ١١ صفًا",
    "ar-EG, 100, ١٠٠ صف",
    "ar-EG, 103, ١٠٣ صفوف"
  })
  void aCountHasItsPluralForm(String language, int rows, String expected) {
    Library.Visit page =
        Library.table(
            "table('books').columns('id').withoutCount()",
            "?size=" + rows,
            "Accept-Language",
            language);

    assertThat(page.follow("[rel=next]").text(".sprunje-summary")).isEqualTo(expected);
  }
}
