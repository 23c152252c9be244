package io.sprunje.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.regex.Pattern;

/** Which names tables and fields can have, and names as a client wrote them. */
public final class Names {
  public static final String FIELD_RULE =
      "Leave out [ ] { } , \\ and control characters, spaces at the ends, and - or ~ at the start. _all and __href are taken.";
  public static final String TABLE_RULE =
      "Leave out [ ] { } , \\ / % ; * ? and control characters, spaces at the ends, a dot at the start, and .json, .csv, .xml or .html at the end.";

  /** Parameters, lists and URL templates give these a meaning. */
  private static final Pattern NEVER =
      Pattern.compile("[\\[\\]{},\\\\\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]");

  /** SlashDB reads these as a descending sort, a negation and a link; and _all is a search. */
  private static final Pattern NOT_IN_FIELD = Pattern.compile("^[-~]|^(?:_all|__href)$");

  /** Containers refuse or cut a path at these, routes are patterns, and SlashDB strips suffixes. */
  private static final Pattern NOT_IN_TABLE =
      Pattern.compile("[/%;*?]|^\\.|\\.(?:json|csv|xml|html)$");

  private static final Pattern COMMA = Pattern.compile(",");
  private static final int HEAD = 50;
  private static final int TAIL = 30;

  private Names() {}

  public static boolean suitsField(String name) {
    return suits(name, NOT_IN_FIELD);
  }

  public static boolean suitsTable(String name) {
    return suits(name, NOT_IN_TABLE);
  }

  private static boolean suits(String name, Pattern unfit) {
    return !name.isEmpty()
        && name.equals(name.strip())
        && !NEVER.matcher(name).find()
        && !unfit.matcher(name).find();
  }

  /** Percent-encoded, for a segment of a path or a header. */
  public static String encoded(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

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
