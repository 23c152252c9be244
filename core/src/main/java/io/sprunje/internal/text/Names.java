package io.sprunje.internal.text;

import java.util.regex.Pattern;

/** Names as a client wrote them, of any length and number. */
public final class Names {
  private static final Pattern COMMA = Pattern.compile(",");
  private static final int HEAD = 50;
  private static final int TAIL = 30;

  private Names() {}

  /** How many there are in a list that is joined by commas, without holding them all. */
  public static long count(String list) {
    return COMMA.splitAsStream(list).filter(name -> !name.isBlank()).count();
  }

  /** For a message. It keeps both ends, since the end of a path says most about a mistake. */
  public static String shortened(String name) {
    if (name.codePointCount(0, name.length()) <= HEAD + TAIL) {
      return name;
    }
    return name.substring(0, name.offsetByCodePoints(0, HEAD))
        + "…"
        + name.substring(name.offsetByCodePoints(name.length(), -TAIL));
  }
}
