package io.sprunje.servlet.internal.slashdb;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries what containers refuse in a path even when it is percent-encoded. A mark and two
 * hexadecimal digits stand for an ASCII character, and the mark alone for nothing.
 */
final class Escapes {
  /** The mark that links use. */
  static final String MARK = "!";

  private static final Pattern REFUSED = Pattern.compile("[%\\\\\\p{Cntrl}]|\\A\\.{0,2}\\z");
  private static final Pattern SPECIAL = Pattern.compile("[\\p{Punct}\\p{Cntrl}]");

  private Escapes() {}

  static boolean areNeeded(String segment) {
    return REFUSED.matcher(segment).find();
  }

  /** The result holds none of the protocol's other marks either. */
  static String write(String text) {
    return text.isEmpty()
        ? MARK
        : SPECIAL
            .matcher(text)
            .replaceAll(found -> MARK + HexFormat.of().toHexDigits((byte) found.group().charAt(0)));
  }

  static String read(String text, String mark) {
    return Pattern.compile(Pattern.quote(mark) + "([0-7]\\p{XDigit})?")
        .matcher(text)
        .replaceAll(
            found ->
                found.group(1) == null
                    ? ""
                    : Matcher.quoteReplacement(
                        Character.toString(HexFormat.fromHexDigits(found.group(1)))));
  }
}
