package io.sprunje.ui.internal.state;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;

/** Carries the ends of a number range between the visitor's spelling and the URL's. */
public final class LocalNumbers {
  /** A decimal that a German page would take for thousands. A link pads it with a zero. */
  private static final String LIKE_THOUSANDS = "-?[1-9]\\d{0,2}\\.\\d{3}";

  private final String group;
  private final String point;
  private final Pattern local;

  public LocalNumbers(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    group = String.valueOf(symbols.getGroupingSeparator());
    point = String.valueOf(symbols.getDecimalSeparator());
    local =
        Pattern.compile(
            "-?(\\d+|[1-9]\\d{0,2}("
                + Pattern.quote(group)
                + "\\d{3})++)("
                + Pattern.quote(point)
                + "\\d+)?");
  }

  /**
   * A spelling that reads alike in every locale. What is not the locale's is left to the engine.
   */
  public String toUrl(String typed) {
    String text = typed.strip();
    if (!local.matcher(text).matches()) {
      return text;
    }
    String plain = text.replace(group, "").replace(point, ".");
    return plain.matches(LIKE_THOUSANDS) ? plain + "0" : plain;
  }

  /** The number as an input shows it. */
  public String toInput(String inUrl) {
    return inUrl.matches("-?\\d+\\.\\d+") ? unpadded(inUrl).replace(".", point) : inUrl;
  }

  /** A stored number as an input shows it, with all of its digits. */
  public String withOwnPoint(String plain) {
    return plain.replace(".", point);
  }

  public static String unpadded(String inUrl) {
    return inUrl.matches(LIKE_THOUSANDS + "0") ? inUrl.substring(0, inUrl.length() - 1) : inUrl;
  }
}
