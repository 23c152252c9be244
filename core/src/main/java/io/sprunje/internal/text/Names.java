package io.sprunje.internal.text;

/** The names of parameters, which are the client's own text and so can have any length. */
public final class Names {
  private static final int HEAD = 50;
  private static final int TAIL = 30;

  private Names() {}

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
