package io.sprunje.internal.database;

import io.sprunje.internal.text.Fold;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** For the databases whose regular expressions are Java's. */
final class JavaRegexes {
  private JavaRegexes() {}

  /**
   * An expression for a LIKE pattern. Their LIKE tries every way to share the text among the
   * wildcards, and cannot be cancelled while it does. The earliest place for each piece is always
   * as good as any, so the expression takes that and never goes back. It has no capital letter of
   * its own, as it may be lowered.
   *
   * @param leastWildcards with fewer than these before the end, there is no expression
   */
  static Optional<String> inPlaceOfLike(String pattern, char escape, int leastWildcards) {
    List<StringBuilder> pieces = new ArrayList<>(List.of(new StringBuilder()));
    for (int at = 0; at < pattern.length(); at++) {
      StringBuilder piece = pieces.get(pieces.size() - 1);
      char next = pattern.charAt(at);
      if (next == '%') {
        pieces.add(new StringBuilder());
      } else if (next == '_') {
        piece.append('.');
      } else {
        char literal = next == escape ? pattern.charAt(++at) : next;
        piece.append(literal(literal));
      }
    }
    int last = pieces.size() - 1;
    if (Math.max(0, last - (pieces.get(last).isEmpty() ? 1 : 0)) < leastWildcards) {
      return Optional.empty();
    } else if (last == 0) {
      return Optional.of("(?s)^" + pieces.get(0) + "\\z");
    }
    StringBuilder expression = new StringBuilder("(?s)^").append(pieces.get(0));
    pieces.subList(1, last).forEach(piece -> expression.append("(?>.*?").append(piece).append(')'));
    return Optional.of(expression.append(".*").append(pieces.get(last)).append("\\z").toString());
  }

  /** Calcite would take a word such as "alpha" for the name of a class of characters. */
  private static String literal(char character) {
    if (character < 0x80 && Character.isLetter(character)) {
      return "[" + character + "]";
    }
    return ("\\^$.|?*+()[]{}".indexOf(character) < 0 ? "" : "\\") + character;
  }

  /** SQL around text, which takes off its case and accents. */
  static String alphabetical() {
    StringBuilder from = new StringBuilder();
    StringBuilder to = new StringBuilder();
    for (char letter = 'a'; letter <= 'z'; letter++) {
      String variants = Fold.variants(letter);
      from.append(variants);
      to.append(String.valueOf(letter).repeat(variants.length()));
    }
    return "REPLACE(LOWER(TRANSLATE(REGEXP_REPLACE(?, '[%s]', ''), '%s', '%s')), 'ß', 'ss')"
        .formatted(Fold.MARKS, from, to);
  }
}
