package io.sprunje.typed;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.SprunjeResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text sorts with no regard to case and accents, and cursors follow that order. */
class AlphabetTest {
  private static final Sprunje<Notes.Note> NAMES =
      Sprunje.of("names", Notes.Note.class, fields -> fields.add("text").sortableAlphabetically());

  /** Those that tie come by their keys, which is in this order. */
  private static final List<String> TIED = List.of("Émile", "emile", "EMILE", "E\u0301mile");

  private static final String LONG = "x".repeat(300);

  @ParameterizedTest
  @ValueSource(strings = {"asc", "desc"})
  void pagesComeInTheOrderOfADictionary(String direction) {
    List<String> stored =
        new ArrayList<>(
            Arrays.asList(
                "Wright",
                null,
                "roger",
                LONG + "a",
                "Øre",
                "Łukasz",
                "Straße",
                "Strassf",
                "zoe",
                "Ida",
                "ian",
                LONG + "b"));
    stored.addAll(TIED);
    List<String> expected = new ArrayList<>(TIED);
    expected.addAll(
        Arrays.asList(
            "ian",
            "Ida",
            "Łukasz",
            "Øre",
            "roger",
            "Straße",
            "Strassf",
            "Wright",
            LONG + "a",
            LONG + "b",
            "zoe",
            null));
    if (direction.equals("desc")) {
      Collections.reverse(expected);
    }
    SprunjeRequest sorted = SprunjeRequest.parse("sorts[text]=" + direction);
    List<Object> paged = new ArrayList<>();
    try (Notes notes = new Notes(stored)) {
      Window[] window = {Window.page(0, 1)};
      for (int page = 0; page < expected.size(); page++) {
        SprunjeResult result =
            notes.read(manager -> NAMES.run(manager, sorted.withWindow(window[0])));
        paged.add(result.rows().get(0).get("text"));
        String next = result.cursors().orElseThrow().next();
        assertThat(next == null).isEqualTo(page == expected.size() - 1);
        window[0] = next == null ? window[0] : Window.after(next, 1);
      }
    }
    assertThat(paged).isEqualTo(expected);
  }
}
