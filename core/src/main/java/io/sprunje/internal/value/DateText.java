package io.sprunje.internal.value;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The period that a written date names: a year, a month, a day, or a time as fine as its digits.
 *
 * @param end the first moment after the period
 * @param hasTime whether a time of day was written
 * @param offset the offset that was written, if any
 */
record DateText(
    LocalDateTime start, LocalDateTime end, boolean hasTime, @Nullable ZoneOffset offset) {
  private static final Pattern YEAR_OR_MONTH = Pattern.compile("(\\d{4})(?:[-/](\\d{1,2}))?");

  // An unencoded + in a URL arrives as a space, so a space before an offset is read as one.
  private static final Pattern DAY =
      Pattern.compile(
          "(?<a>\\d{4}|\\d{1,2})(?<mark>[-/.])(?<b>\\d{1,2})\\k<mark>(?<c>\\d{4}|\\d{1,2})"
              + "(?:[Tt ]"
              + ClockText.FORM
              + "(?<offset>[Zz](?:[-+ ]?\\d{2}(?::\\d{2})?)?"
              + "|[-+ ]\\d{2}:\\d{2}(?::\\d{2})?|[-+]\\d{2}(?:\\d{2})?)?)?");

  static DateText read(String written) {
    String text = written.strip();
    String digits = NamedDates.inDigits(NumberText.asciiDigits(text));
    try {
      Matcher coarse = YEAR_OR_MONTH.matcher(digits);
      if (coarse.matches()) {
        String month = coarse.group(2);
        LocalDateTime start =
            date(number(coarse.group(1)), month == null ? 1 : number(month), 1).atStartOfDay();
        return new DateText(start, start.plusMonths(month == null ? 12 : 1), false, null);
      }
      Matcher fine = DAY.matcher(digits);
      if (fine.matches() && (fine.group("a").length() == 4) != (fine.group("c").length() == 4)) {
        return of(day(fine, text), fine);
      }
    } catch (DateTimeException e) {
      throw refusal(Problem.quote(text) + " is not on the calendar.");
    }
    throw refusal(
        Problem.quote(text)
            + " is not a date. Write one such as 2021, 2021-03, 2021-03-04 or 2021-03-04T18:30.");
  }

  private static DateText of(LocalDate day, Matcher match) {
    if (match.group("hour") == null) {
      return new DateText(day.atStartOfDay(), day.plusDays(1).atStartOfDay(), false, null);
    }
    ClockText clock = ClockText.of(match);
    LocalDateTime start = day.atTime(clock.start());
    String offset = match.group("offset");
    return new DateText(
        start, start.plus(clock.length()), true, offset == null ? null : offset(offset));
  }

  /** {@code Z12} is Squrll's way to write +12:00. */
  private static ZoneOffset offset(String text) {
    String digits = text.replaceAll("[Zz+ ]", "");
    return digits.isEmpty()
        ? ZoneOffset.UTC
        : ZoneOffset.of(digits.startsWith("-") ? digits : "+" + digits);
  }

  private static LocalDate day(Matcher match, String text) {
    int a = number(match.group("a"));
    int b = number(match.group("b"));
    int c = number(match.group("c"));
    if (match.group("a").length() == 4) {
      return date(a, b, c);
    } else if (match.group("mark").equals(".") || a > 12 || a == b) {
      return date(c, b, a);
    } else if (b > 12) {
      return date(c, a, b);
    }
    throw Texts.ambiguous(text, date(c, b, a).toString(), date(c, a, b).toString());
  }

  static BadValueException refusal(String message) {
    return new BadValueException(Problem.Cause.NOT_A_DATE, message, List.of());
  }

  private static LocalDate date(int year, int month, int day) {
    if (year == 0) {
      throw new DateTimeException("SQL has no year 0");
    }
    return LocalDate.of(year, month, day);
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }
}
