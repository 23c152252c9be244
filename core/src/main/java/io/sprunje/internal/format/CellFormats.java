package io.sprunje.internal.format;

import io.sprunje.internal.model.DeclaredField;
import io.sprunje.schema.FieldSchema;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Optional;

/** The codes by which a spreadsheet shows numbers and dates as a page does. */
final class CellFormats {
  private static final int MOST_DECIMALS = 15;

  private CellFormats() {}

  static String number(FieldSchema field, Number number, Optional<String> pattern, Locale locale) {
    if (pattern.isPresent()) {
      return of(new DecimalFormat(pattern.get(), DecimalFormatSymbols.getInstance(locale)));
    } else if (number instanceof Double || number instanceof Float) {
      return "General";
    }
    int decimals = number instanceof BigDecimal decimal ? Math.max(0, decimal.scale()) : 0;
    return digits(((DeclaredField) field).isAmount(), decimals, decimals);
  }

  private static String of(DecimalFormat format) {
    String digits =
        digits(
            format.isGroupingUsed(),
            format.getMinimumFractionDigits(),
            format.getMaximumFractionDigits());
    if (format.getMultiplier() == 100) {
      return digits + "%";
    }
    // No other factor can be shown, so the unit that goes with it must not be either.
    return format.getMultiplier() == 1
        ? quoted(format.getPositivePrefix()) + digits + quoted(format.getPositiveSuffix())
        : "General";
  }

  /** With no decimal required, a spreadsheet would still print the point. */
  private static String digits(boolean grouped, int least, int most) {
    int required = Math.min(least == 0 ? Math.min(most, 1) : least, MOST_DECIMALS);
    int optional = Math.min(most, MOST_DECIMALS) - required;
    return (grouped ? "#,##0" : "0")
        + (required == 0 ? "" : "." + "0".repeat(required) + "#".repeat(optional));
  }

  /** A backslash makes a character literal, and needs no escape in the workbook's XML. */
  private static String quoted(String text) {
    return text.replaceAll("[\"&<>]", "").replaceAll("(?s).", "\\\\$0");
  }

  /** In the locale's order, with a year of four digits. */
  static String date(Locale locale) {
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
    return pattern.matches("[dMy./ -]+")
        ? pattern.replaceAll("y+", "yyyy").replace('M', 'm').replaceAll("[./ -]", "\\\\$0")
        : "yyyy-mm-dd";
  }
}
