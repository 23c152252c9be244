package io.sprunje.internal.database;

import static java.util.stream.Collectors.joining;

import io.sprunje.internal.text.Fold;

/** How a database finds the texts that fold to a text. */
public sealed interface LooseMatch {
  /** The SQL to put around the stored text. */
  String prepared();

  /**
   * PostgreSQL folds both texts itself. Applications have indexes on this very expression, which
   * would no longer serve if it changed. Its first branch is for ASCII, and several times as fast.
   */
  record ByFold() implements LooseMatch {
    private static final String SQL =
        ("CASE WHEN octet_length(?) = char_length(?) THEN regexp_replace(lower(? COLLATE \"C\") COLLATE \"default\","
                + " ' [\\t-\\r ]+|[\\t-\\r][\\t-\\r ]*', ' ', 'g') ELSE "
                + "regexp_replace(replace(replace(translate(lower(normalize(regexp_replace(normalize(?, NFD),"
                + " '([%s])[%s]+', '\\1', 'g'), NFC)), '%s', '%s'), 'ß', 'ss'), 'ẞ', 'ss'), '[%s]+', ' ', 'g') END")
            .formatted(
                Fold.LATIN,
                escaped(Fold.MARKS),
                Fold.FROM,
                Fold.TO.replace("'", "''"),
                escaped(Fold.SPACES));

    @Override
    public String prepared() {
      return SQL;
    }

    /** So that the expression can be read, and copied. */
    private static String escaped(String unseen) {
      return unseen
          .chars()
          .mapToObj(c -> c < 0x80 ? Character.toString(c) : "\\u%04x".formatted(c))
          .collect(joining());
    }
  }

  /** It has no way to fold, but regular expressions, by one of these functions or by {@code ~}. */
  enum ByRegex implements LooseMatch {
    REGEXP_LIKE,
    REGEXP_INSTR,
    TILDE;

    @Override
    public String prepared() {
      return "REPLACE(REPLACE(?, 'ß', 'ss'), 'ẞ', 'ss')";
    }
  }

  /** SQLite has neither, but a {@link Glob}. */
  record ByGlob() implements LooseMatch {
    @Override
    public String prepared() {
      return SqliteText.PREPARED;
    }
  }
}
