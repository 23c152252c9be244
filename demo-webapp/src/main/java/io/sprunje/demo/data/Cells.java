package io.sprunje.demo.data;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one cell. Where a spelling has two readings, it refuses instead of guessing. */
final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<whole>-?(?:[1-9]\\d{0,2}(?<group>[,.' ])\\d{3}(?:\\k<group>\\d{3})*|\\d+))"
              + "(?:(?<point>[.,])(?<fraction>\\d+))?");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4}|\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{1,2})"
              + "(?:(?:T|,? )(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:\\.0+)?)? ?([AP]M)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final List<Pattern> NAMED_MONTH =
      List.of(
          Pattern.compile(
              "(?<day>\\d{1,2})\\.?[- ](?<month>[A-Za-z]{3,9})\\.?,?[- ](?<year>\\d{4})(?<time>.*)"),
          Pattern.compile(
              "(?<month>[A-Za-z]{3,9})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})(?<time>.*)"));
  private static final BigDecimal MOST_MONEY = new BigDecimal("99999999.99");

  private Cells() {}

  /**
   * The value, or null for an empty cell. Text is kept as it is, spaces and all.
   *
   * @param continental whether the file has semicolons, as where the decimal mark is a comma
   * @throws IllegalArgumentException with the cause, worded to follow the column's name
   */
  static @Nullable Object read(Sheet.Heading column, String cell, boolean continental) {
    String text =
        column.type() == Sheet.Type.TEXT ? cell : cell.replaceAll("[\u00a0\u202f]", " ").strip();
    if (text.isEmpty()) {
      if (!column.optional()) {
        throw new IllegalArgumentException("is empty, but needs a value.");
      }
      return null;
    }
    return switch (column.type()) {
      case TEXT -> text(text, column.length());
      case WHOLE -> whole(text, continental);
      case MONEY -> money(text, continental);
      case DATE -> date(text);
    };
  }

  private static String text(String text, int length) {
    // Composed, as filters are, or a name saved on a Mac would not be found.
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    if (composed.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("holds a NUL character.");
    } else if (composed.length() > length) {
      throw fault(text, "is longer than " + length + " characters.");
    }
    return composed;
  }

  private static int whole(String text, boolean continental) {
    try {
      return number(text, continental).intValueExact();
    } catch (ArithmeticException e) {
      throw fault(text, "is not a whole number up to " + Integer.MAX_VALUE + ".");
    }
  }

  private static BigDecimal money(String text, boolean continental) {
    // Not for whole numbers: a spreadsheet writes a large one this way only after rounding it.
    boolean scientific = text.matches("-?\\d([.,]\\d+)?[eE][-+]?\\d{1,2}");
    BigDecimal amount =
        scientific ? new BigDecimal(text.replace(',', '.')) : number(text, continental);
    if (amount.stripTrailingZeros().scale() > 2 || amount.abs().compareTo(MOST_MONEY) > 0) {
      throw fault(text, "is not an amount of at most two decimals, up to " + MOST_MONEY + ".");
    }
    return amount.setScale(2, RoundingMode.UNNECESSARY);
  }

  private static BigDecimal number(String text, boolean continental) {
    Matcher number = NUMBER.matcher(text.replace('\u2212', '-'));
    String group = number.matches() ? requireNonNullElse(number.group("group"), "") : null;
    if (group == null || group.equals(number.group("point"))) {
      throw fault(text, "is not a number.");
    }
    String digits = number.group("whole").replace(group, "");
    String fraction = number.group("fraction");
    // One mark before three digits is only taken for thousands if the file's delimiter agrees.
    boolean oneMark = fraction == null && text.matches("-?\\d+[.,]\\d{3}");
    if (oneMark && group.equals(".") != continental) {
      throw fault(
          text,
          "could mean "
              + digits
              + " or "
              + text.replace(',', '.')
              + ". Save numbers without thousands separators.");
    }
    return new BigDecimal(fraction == null ? digits : digits + "." + fraction);
  }

  private static LocalDateTime date(String text) {
    Matcher date = DATE.matcher(inDigits(text));
    if (!date.matches() || (date.group(1).length() == 4) == (date.group(4).length() == 4)) {
      throw fault(text, "is not a date. Write it as 2021-03-04 or 2021-03-04 18:30:00.");
    }
    IntUnaryOperator part = group -> Integer.parseInt(requireNonNullElse(date.group(group), "0"));
    try {
      String half = date.group(8);
      int hour =
          half == null
              ? part.applyAsInt(5)
              : part.applyAsInt(5) % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
      return day(text, date.group(2), part.applyAsInt(1), part.applyAsInt(3), part.applyAsInt(4))
          .atTime(hour, part.applyAsInt(6), part.applyAsInt(7));
    } catch (DateTimeException e) {
      throw fault(text, "is not on the calendar.");
    }
  }

  /** A date with an English month, such as 1 Jan 2021, as year, month and day. */
  private static String inDigits(String text) {
    for (Pattern form : NAMED_MONTH) {
      Matcher date = form.matcher(text);
      for (Month month : date.matches() ? Month.values() : new Month[0]) {
        if (month.name().startsWith(date.group("month").toUpperCase(Locale.ROOT))) {
          return date.group("year")
              + "-"
              + month.getValue()
              + "-"
              + date.group("day")
              + date.group("time");
        }
      }
    }
    return text;
  }

  private static LocalDate day(String text, String mark, int a, int b, int c) {
    if (a > 31) {
      return LocalDate.of(a, b, c);
    } else if (mark.equals(".") || a > 12 || a == b) {
      return LocalDate.of(c, b, a);
    } else if (b > 12) {
      return LocalDate.of(c, a, b);
    }
    throw fault(
        text,
        "could mean "
            + LocalDate.of(c, b, a)
            + " or "
            + LocalDate.of(c, a, b)
            + ". Save dates as year-month-day.");
  }

  private static IllegalArgumentException fault(String text, String cause) {
    return new IllegalArgumentException("\"" + text + "\" " + cause);
  }
}
