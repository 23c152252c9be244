package io.sprunje.internal.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What loose matching takes for the same text. A database either folds its own text to this, or is
 * given a regular expression for all texts that would fold to it.
 */
public final class Fold {
  /** Letters whose mark Unicode cannot take off. Each is at the same place in {@link #TO}. */
  private static final String STROKED = "øØłŁđĐı";

  /** Characters that are replaced one for one, by those of {@link #TO}. */
  public static final String FROM = STROKED + "ς" + Punctuation.FANCY;

  public static final String TO = "oollddiσ" + Punctuation.PLAIN;

  /** The letters that lose their marks, for a character class. */
  public static final String LATIN = "A-Za-z" + STROKED;

  /** Combining marks, for a character class. */
  public static final String MARKS = "\u0300-\u036f";

  /** White space, for a character class. */
  public static final String SPACES = "\\t-\\r \u00a0\u2000-\u200a\u202f\u3000";

  private static final Pattern MARKED = Pattern.compile("([" + LATIN + "])[" + MARKS + "]+");
  private static final Pattern RUN = Pattern.compile("[" + SPACES + "]+");

  private Fold() {}

  public static String of(String text) {
    String bare = MARKED.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("$1");
    StringBuilder folded = new StringBuilder();
    Normalizer.normalize(bare, Normalizer.Form.NFC)
        .codePoints()
        .map(Character::toLowerCase)
        .map(c -> FROM.indexOf(c) < 0 ? c : TO.charAt(FROM.indexOf(c)))
        .forEach(folded::appendCodePoint);
    return RUN.matcher(folded.toString().replace("ß", "ss")).replaceAll(" ");
  }

  /**
   * A regular expression, which Java, PCRE and ICU read alike, for the texts whose fold holds that
   * of a part. It is for case-sensitive use, on text whose ß has been replaced already.
   */
  public static String regex(String part, boolean atStart, boolean atEnd) {
    StringBuilder regex = new StringBuilder(atStart ? "^" : "");
    of(part).codePoints().forEach(c -> regex.append(regex(c)));
    return regex.append(atEnd ? "\\z" : "").toString();
  }

  private static String regex(int folded) {
    if (folded == ' ') {
      return "[" + SPACES + "]++";
    }
    String self =
        folded < 0x80 && !Character.isLetterOrDigit(folded)
            ? "\\x%02x".formatted(folded)
            : Character.toString(folded);
    String marks = folded >= 'a' && folded <= 'z' ? "[" + MARKS + "]*+" : "";
    return "[" + self + variants(folded) + "]" + marks;
  }

  /** The other characters that fold to one. */
  public static String variants(int folded) {
    return Variants.OF.getOrDefault(folded, "");
  }

  /** Worked out at the first use. */
  private static final class Variants {
    /** The last that has a case, at the end of Adlam. */
    private static final int LAST = 0x1e943;

    static final Map<Integer, String> OF = find();

    private static Map<Integer, String> find() {
      Map<Integer, String> variants = new HashMap<>();
      for (int c = 0; c <= LAST; c++) {
        if (Character.isLowerCase(c)
            || Character.isUpperCase(c)
            || Character.isTitleCase(c)
            || FROM.indexOf(c) >= 0) {
          int[] folded = of(Character.toString(c)).codePoints().toArray();
          if (folded.length == 1 && folded[0] != c) {
            variants.merge(folded[0], Character.toString(c), String::concat);
          }
        }
      }
      return Map.copyOf(variants);
    }
  }
}
