package io.sprunje.typed;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.harness.Schema;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.TextMatch;
import io.sprunje.request.Window;
import io.sprunje.result.SprunjeResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Loose matching agrees, on random texts, with a fold that is written out here. */
class LooseMatchModelTest {
  /** Each row starts with what all of its entries fold to. */
  private static final List<List<String>> ALIKE =
      List.of(
          List.of("a", "A", "á", "Ã", "å", "ặ", "a\u0301"),
          List.of("e", "E", "é", "Ê", "ễ", "e\u0302\u0303"),
          List.of("o", "Ö", "ø", "Ø", "ǿ", "ơ"),
          List.of("i", "I", "ı", "İ", "ï"),
          List.of("l", "ł", "Ł"),
          List.of("d", "đ", "Đ"),
          List.of("c", "ç", "Č"),
          List.of("s", "S", "ş"),
          List.of("ss", "ß", "ẞ"),
          List.of("'", "’", "‘"),
          List.of("\"", "“", "„"),
          List.of("-", "–", "—"),
          List.of(" ", "  ", "\u00a0", "\t", "\r\n", "\u3000"),
          List.of("и", "И"),
          List.of("й", "Й"),
          List.of("σ", "Σ", "ς"),
          List.of("ά"),
          List.of("α"),
          List.of("æ", "Æ"),
          List.of("が"),
          List.of("か"),
          List.of("🦉"),
          List.of("%"),
          List.of("_"),
          List.of("!"),
          List.of("\\"),
          List.of("]"),
          List.of("^"),
          List.of("."),
          List.of("&"));

  private final Random random = new Random(12);

  private record Text(List<Integer> letters, String written) {
    String folded() {
      return letters.stream()
          .map(i -> ALIKE.get(i).get(0))
          .collect(joining())
          .replaceAll(" +", " ");
    }
  }

  @Test
  void theDatabaseFindsWhatTheFoldFinds() {
    List<Text> stored =
        Stream.generate(() -> written(letters(1 + random.nextInt(7)))).limit(150).toList();
    try (Notes notes = new Notes(stored.stream().map(Text::written).toList())) {
      for (int round = 0; round < 240; round++) {
        List<Integer> whole = stored.get(random.nextInt(stored.size())).letters();
        int length = 1 + random.nextInt(Math.min(3, whole.size()));
        Operator operator =
            List.of(Operator.STARTS, Operator.ENDS, Operator.CONTAINS).get(round % 3);
        int start =
            operator == Operator.STARTS
                ? 0
                : operator == Operator.ENDS
                    ? whole.size() - length
                    : random.nextInt(whole.size() - length + 1);
        Text typed = written(whole.subList(start, start + length));

        assertThat(notes.found(loosely(operator, typed.written())))
            .as("%s \"%s\"", operator, typed.written())
            .isNotEmpty()
            .isEqualTo(
                stored.stream()
                    .filter(text -> passes(text.folded(), operator, typed.folded()))
                    .map(Text::written)
                    .toList());
      }
    }
  }

  @Test
  void aNullHidesNoLaterRow() {
    try (Notes notes = new Notes(Arrays.asList("Jazz", null, "Jazz", "jazz"))) {
      SprunjeResult found =
          notes.read(
              manager ->
                  Notes.TABLE.run(
                      manager, loosely(Operator.CONTAINS, "jazz").withWindow(Window.page(0, 5))));

      assertThat(found.rows()).hasSize(3);
      assertThat(found.countFiltered()).hasValue(3);
    }
  }

  @Test
  void theLongestLooseTextWorksAndALongerOneIsStrict() {
    String stored = "Ố".repeat(300);
    try (Notes notes = new Notes(List.of(stored))) {
      assertThat(notes.found(loosely(Operator.CONTAINS, "o".repeat(200)))).hasSize(1);
      assertThat(notes.found(loosely(Operator.CONTAINS, "o".repeat(201)))).isEmpty();
      assertThat(notes.found(loosely(Operator.CONTAINS, stored))).hasSize(1);
    }
  }

  @Test
  void theIndexInTheManualServesIt() throws IOException {
    assumeTrue(Schema.POSTGRESQL, "The index is PostgreSQL's.");
    Matcher index =
        Pattern.compile("CREATE INDEX ON track (USING gin \\(\\(CASE[^;]+);")
            .matcher(Files.readString(Path.of("../docs/performance.md")));
    assertThat(index.find()).isTrue();
    try (Notes notes = new Notes(List.of("São Paulo", "Oslo"))) {
      notes.schema.sql(
          "CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public",
          "CREATE INDEX loose ON note "
              + index
                  .group(1)
                  .replaceAll("\\bname\\b", "words")
                  .replace("gin_trgm_ops", "public.gin_trgm_ops"));
      Object scans =
          notes.read(
              manager -> {
                manager.getTransaction().begin();
                manager.createNativeQuery("SET LOCAL enable_seqscan = off").executeUpdate();
                assertThat(Notes.TABLE.run(manager, loosely(Operator.CONTAINS, "sao")).rows())
                    .hasSize(1);
                Object count =
                    manager
                        .createNativeQuery(
                            "SELECT pg_stat_get_xact_numscans(CAST('loose' AS regclass))")
                        .getSingleResult();
                manager.getTransaction().rollback();
                return count;
              });
      assertThat((Long) scans).isPositive();
    }
  }

  private static SprunjeRequest loosely(Operator operator, String text) {
    return SprunjeRequest.create()
        .withTextMatch(TextMatch.LOOSE)
        .where(Condition.compare("text", operator, text));
  }

  private static boolean passes(String text, Operator operator, String part) {
    return switch (operator) {
      case STARTS -> text.startsWith(part);
      case ENDS -> text.endsWith(part);
      default -> text.contains(part);
    };
  }

  private List<Integer> letters(int count) {
    return random.ints(count, 0, ALIKE.size()).boxed().toList();
  }

  private Text written(List<Integer> letters) {
    return new Text(
        letters,
        letters.stream()
            .map(ALIKE::get)
            .map(forms -> forms.get(random.nextInt(forms.size())))
            .collect(joining()));
  }
}
