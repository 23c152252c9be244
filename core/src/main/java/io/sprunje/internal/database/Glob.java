package io.sprunje.internal.database;

import io.sprunje.internal.text.Fold;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Patterns for SQLite's {@code GLOB}. Its {@code LIKE} and {@code lower} know the case of ASCII
 * alone, but a class in such a pattern can list every form of a letter.
 */
public final class Glob {
  private static final int LAST_WITH_CASE = 0x1e943;

  /** The letters that are lowered to each letter. */
  private static final Map<Integer, String> CASES = cases();

  private Glob() {}

  /** The pattern that fits the same texts as a LIKE pattern. */
  public static String ofLike(String like, char escape, boolean ignoreCase) {
    StringBuilder glob = new StringBuilder();
    PrimitiveIterator.OfInt characters = like.codePoints().iterator();
    while (characters.hasNext()) {
      int next = characters.nextInt();
      if (next == '%' || next == '_') {
        glob.append(next == '%' ? '*' : '?');
      } else {
        int literal = next == escape ? characters.nextInt() : next;
        glob.append(
            ignoreCase
                ? anyOf(lowered(literal), CASES.getOrDefault(lowered(literal), ""))
                : anyOf(literal, ""));
      }
    }
    return glob.toString();
  }

  /** The pattern for texts whose fold holds that of a part, once they have been prepared. */
  public static String ofFold(String part, boolean atStart, boolean atEnd) {
    StringBuilder glob = new StringBuilder(atStart ? "" : "*");
    Fold.of(part).codePoints().forEach(c -> glob.append(anyOf(c, Fold.variants(c))));
    return glob.append(atEnd ? "" : "*").toString();
  }

  /** The character itself comes last, where a hyphen makes no range. */
  private static String anyOf(int character, String others) {
    return others.isEmpty() && "*?[".indexOf(character) < 0
        ? Character.toString(character)
        : "[" + others + Character.toString(character) + "]";
  }

  private static int lowered(int character) {
    return character == 'ς' ? 'σ' : Character.toLowerCase(character);
  }

  private static Map<Integer, String> cases() {
    return IntStream.rangeClosed(0, LAST_WITH_CASE)
        .filter(c -> lowered(c) != c)
        .boxed()
        .collect(Collectors.toMap(Glob::lowered, Character::toString, String::concat));
  }
}
