package io.sprunje.typed;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.flop.Flop;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.Parameters;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.TextMatch;
import io.sprunje.result.Option;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text as phones and word processors type it. */
class TypedTextTest {
  private static final Settings LOOSE = Settings.defaults().withTextMatch(TextMatch.LOOSE);
  private static Notes notes;

  @BeforeAll
  static void open() {
    notes =
        new Notes(
            Arrays.asList("don't go", "don’t stay", "go north-west", "São Paulo", "Straße", null));
  }

  @AfterAll
  static void close() {
    notes.close();
  }

  private static SprunjeRequest request(String name, String value) {
    return SprunjeRequest.parse(Parameters.NONE.plus(name, value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          filters[text];         don’t;             don't go,don’t stay
          filters[text];         don't;             don't go
          filters[about];        h–w;               go north-west
          filters[text][starts]; go\u00a0north;     go north-west
          filters[text][ends];   –WEST;             go north-west
          filters[text][not];    don||são;          go north-west,Straße,null
          filters[text][eq];     don’t go;          ``
          filters[text];         sao;               ``
          search;                “go north”;        go north-west
          search;                „t go“;            don't go
          search;                « t stay »;        don’t stay
          search;                “north go”;        ``
          search;                Paulo, São;        São Paulo
          search;                ,;                 ``
          """)
  void strictMatchingForgivesPunctuation(String name, String value, String expected) {
    assertThat(String.join(",", notes.found(request(name, value)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          filters[text];         don't;             don't go,don’t stay
          filters[about];        sao   paulo;       São Paulo
          filters[text][not];    o;                 Straße,null
          filters[text][eq];     Sao Paulo;         ``
          search;                STRASSE;           Straße
          """)
  void looseMatchingAlsoFoldsWhatIsStored(String name, String value, String expected) {
    assertThat(String.join(",", notes.found(Notes.TABLE, request(name, value), LOOSE)))
        .isEqualTo(expected);
  }

  @Test
  void theRequestDecidesAndThenTheTable() {
    Sprunje<Notes.Note> loose =
        Notes.TABLE.extendQuery(q -> {}, fields -> fields.textMatch(TextMatch.LOOSE));
    Sprunje<Notes.Note> strict =
        Notes.TABLE.extendQuery(q -> {}, fields -> fields.textMatch(TextMatch.STRICT));

    assertThat(notes.found(loose, request("search", "sao"), Settings.defaults())).hasSize(1);
    assertThat(notes.found(strict, request("search", "sao"), LOOSE)).isEmpty();
    assertThat(notes.found(strict, SprunjeRequest.parse("search=sao&text_match=loose"), LOOSE))
        .hasSize(1);
    assertThat(notes.found(loose, SprunjeRequest.parse("search=sao&text_match=strict"), LOOSE))
        .isEmpty();
  }

  @Test
  void flopTakesABlankValueForNoFilterAndMatchesLooselyOnRequest() {
    Parameters filter =
        Parameters.NONE.plus("filters[0][field]", "text").plus("filters[0][op]", "ilike");
    Parameters sao = filter.plus("filters[0][value]", "sao");

    assertThat(notes.found(Flop.parse(filter.plus("filters[0][value]", " \u00a0")))).hasSize(6);
    assertThat(notes.found(Flop.parse(sao))).isEmpty();
    assertThat(notes.found(Flop.parse(sao.plus("text_match", "loose"))))
        .containsExactly("São Paulo");
  }

  @Test
  void noRequestWidensAScope() {
    Sprunje<Notes.Note> scoped = Notes.TABLE.extendQuery(q -> q.where(q.contains("text", "don’t")));

    assertThat(notes.found(scoped, request("text_match", "loose"), LOOSE))
        .containsExactly("don’t stay");
  }

  @Test
  void aDropdownFindsWordsInAnyOrder() {
    for (OptionRequest options : List.of(OptionRequest.ofRows(), OptionRequest.ofField("text"))) {
      assertThat(offered(options.containing("west  go"), Settings.defaults()))
          .containsExactly("go north-west");
      assertThat(offered(options.containing("paulo sao"), Settings.defaults())).isEmpty();
      assertThat(offered(options.containing("paulo sao"), LOOSE)).containsExactly("São Paulo");
    }
  }

  private static List<String> offered(OptionRequest request, Settings settings) {
    return notes.read(
        manager ->
            Notes.TABLE.options(manager, request, settings).items().stream()
                .map(Option::text)
                .toList());
  }
}
