package io.sprunje.internal.database;

import static java.util.stream.Collectors.joining;

import io.sprunje.internal.text.Fold;
import java.util.stream.IntStream;

/**
 * SQL that folds text on SQLite. It uses no function of ours, as that would have to be added to
 * every connection of the application's pool.
 */
final class SqliteText {
  private static final String SPACES =
      IntStream.rangeClosed(1, '\u3000')
          .filter(c -> c != ' ' && Fold.of(Character.toString(c)).equals(" "))
          .mapToObj(Character::toString)
          .collect(joining());

  /** Takes one mark at a time, and drops it if it follows a letter that loses its marks. */
  private static final String UNMARKED =
      """
      CASE WHEN ? GLOB '*[%1$s]*' THEN (WITH RECURSIVE step(done, rest) AS (SELECT '', ? UNION ALL \
      SELECT CASE WHEN rest GLOB '[%1$s]*' AND substr(done, -1) GLOB '[a-z%2$s]' THEN done \
      ELSE done || substr(rest, 1, 1) END, substr(rest, 2) FROM step WHERE rest GLOB '*[%1$s]*') \
      SELECT done || rest FROM step WHERE rest NOT GLOB '*[%1$s]*') ELSE ? END"""
          .formatted(
              Fold.MARKS,
              IntStream.rangeClosed('a', 'z').mapToObj(Fold::variants).collect(joining()));

  /** Text with no loose marks, no ß and single spaces. A {@link Glob} sees to the rest. */
  static final String PREPARED =
      "CASE WHEN ? GLOB '*[^ -~]*' OR instr(?, '  ') THEN %s ELSE ? END"
          .formatted(spaced("replace(replace(" + UNMARKED + ", 'ß', 'ss'), 'ẞ', 'ss')"));

  /** The fold of the first hundred characters, in the Latin, Greek and Cyrillic scripts. */
  static final String ALPHABETICAL = alphabetical();

  private SqliteText() {}

  /** Each space becomes a pair of non-characters, and the pairs of a run cancel out but for one. */
  private static String spaced(String text) {
    String sql = text;
    for (int at = 0; at < SPACES.length(); at++) {
      sql = "replace(" + sql + ", char(" + SPACES.codePointAt(at) + "), ' ')";
    }
    return "replace(replace(replace(%s, ' ', char(64976, 64977)), char(64977, 64976), ''), char(64976, 64977), ' ')"
        .formatted(sql);
  }

  private static String alphabetical() {
    StringBuilder from = new StringBuilder();
    StringBuilder to = new StringBuilder();
    for (char letter = 'a'; letter <= '\u052f'; letter++) {
      String variants = Fold.variants(letter);
      from.append(variants);
      to.append(String.valueOf(letter).repeat(variants.codePointCount(0, variants.length())));
    }
    return """
        CASE WHEN ? GLOB '*[^ -~]*' THEN (WITH RECURSIVE step(done, rest) AS \
        (SELECT '', replace(replace(substr(?, 1, 100), 'ß', 'ss'), 'ẞ', 'ss') UNION ALL \
        SELECT done || CASE WHEN rest GLOB '[%s]*' THEN '' ELSE substr(substr(rest, 1, 1) || '%s', \
        instr('%s', substr(rest, 1, 1)) + 1, 1) END, substr(rest, 2) FROM step WHERE rest <> '') \
        SELECT done FROM step WHERE rest = '') ELSE lower(substr(?, 1, 100)) END"""
        .formatted(Fold.MARKS, to, from);
  }
}
