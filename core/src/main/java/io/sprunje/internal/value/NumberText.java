package io.sprunje.internal.value;

import io.sprunje.internal.text.Punctuation;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number as people in any country write it, and refuses to guess. */
final class NumberText {
  /** Reading a number takes time that grows with the square of its length. */
  private static final int LONGEST = 10_000;

  private static final String SIGN = "[-+]?";
  private static final Pattern PLAIN =
      Pattern.compile(SIGN + "(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern AMBIGUOUS = Pattern.compile(SIGN + "[1-9]\\d{0,2},\\d{3}");
  private static final Pattern DECIMAL_COMMA = Pattern.compile(SIGN + "\\d*,\\d+");
  private static final Pattern GROUPED =
      Pattern.compile(
          SIGN
              + "[1-9]\\d{0,2}(?<group>[,.' \u00a0\u202f])\\d{3}(?:\\k<group>\\d{3})*+"
              + "(?:(?!\\k<group>)[.,]\\d+)?");

  private static final Pattern UNIT =
      Pattern.compile("^([-+]?)(?:[A-Z]{0,2}\\p{Sc}|%) ?| ?[\\p{Sc}%]$");
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

  private NumberText() {}

  /** A number as it was typed into a filter, without its unit and with plain digits and marks. */
  static String bare(String typed) {
    String plain =
        Punctuation.plain(asciiDigits(Normalizer.normalize(typed, Normalizer.Form.NFKC)));
    String text =
        SPACE
            .matcher(plain.replace('\u066b', '.').replace('\u066c', ' ').replace('\u066a', '%'))
            .replaceAll(" ")
            .strip();
    String number = UNIT.matcher(text).replaceFirst("$1");
    // Other numerals, such as a superscript, are not digits, although they normalise to some.
    boolean foreign =
        typed.codePoints().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
    return foreign || number.chars().noneMatch(Character::isDigit) ? typed : number;
  }

  static String asciiDigits(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    text.codePoints()
        .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
        .forEach(ascii::appendCodePoint);
    return ascii.toString();
  }

  static BigDecimal read(String written) {
    String text = written.strip().replace('\u2212', '-');
    if (text.length() > LONGEST) {
      throw new BadValueException(
          Problem.Cause.OUT_OF_RANGE, Problem.quote(text) + " has too many digits.", List.of());
    }
    if (PLAIN.matcher(text).matches()) {
      return new BigDecimal(text);
    }
    if (AMBIGUOUS.matcher(text).matches()) {
      throw Texts.ambiguous(text, text.replace(",", ""), text.replace(',', '.'));
    }
    if (DECIMAL_COMMA.matcher(text).matches()) {
      return new BigDecimal(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return new BigDecimal(text.replace(grouped.group("group"), "").replace(',', '.'));
    }
    throw new BadValueException(
        Problem.Cause.NOT_A_NUMBER,
        Problem.quote(written) + " is not a number. Write one such as 12 or 1.98.",
        List.of());
  }
}
