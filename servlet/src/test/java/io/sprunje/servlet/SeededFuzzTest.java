package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick run of the fuzz targets, on seeded mutations of their examples. */
class SeededFuzzTest extends BlogSite {
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          "0",
          "9",
          "99999999999999999999",
          "-",
          "e400",
          ".",
          "..",
          ",",
          "\"",
          "\\",
          "%",
          "%00",
          "\0",
          "[",
          "]",
          "{}",
          "[]",
          "null",
          "(",
          ")",
          "/",
          "*",
          "||",
          " ",
          "&",
          "=",
          "İ",
          "🦉");

  @ParameterizedTest
  @EnumSource(FuzzTarget.class)
  void theOnlyOutcomesAreAResultAndA4xx(FuzzTarget target) {
    Random random = new Random(7);
    Set<Integer> statuses = new HashSet<>();
    for (int round = 0; round < 800; round++) {
      StringBuilder text = new StringBuilder(target.seeds.get(round % target.seeds.size()));
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(4), PIECES.get(random.nextInt(PIECES.size())));
      }
      statuses.add(target.check(site, text.toString()));
    }
    assertThat(statuses).contains(400).containsAnyOf(200, 404);
  }
}
