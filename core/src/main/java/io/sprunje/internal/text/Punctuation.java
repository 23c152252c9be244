package io.sprunje.internal.text;

/** The marks that phones and word processors put in place of plain ones. */
public final class Punctuation {
  /** Each has its plain form at the same place in {@link #PLAIN}. */
  public static final String FANCY = "‘’‚‛“”„‟‐‑‒–—―−";

  public static final String PLAIN = "''''\"\"\"\"-------";

  private static final String NO_BREAK_SPACES = "\u00a0\u2007\u202f";

  private Punctuation() {}

  /** The text with plain quotes, dashes and spaces. */
  public static String plain(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int place = FANCY.indexOf(letters[i]);
      if (place >= 0) {
        letters[i] = PLAIN.charAt(place);
      } else if (NO_BREAK_SPACES.indexOf(letters[i]) >= 0) {
        letters[i] = ' ';
      }
    }
    return new String(letters);
  }
}
