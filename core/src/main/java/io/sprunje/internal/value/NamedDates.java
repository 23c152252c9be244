package io.sprunje.internal.value;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Period;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates in English words: with the month's name, or counted from today. */
final class NamedDates {
  private static final String MONTH = "(?<month>[a-z]{3,9})\\.?";
  private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?";
  private static final String GAP = "(?:,? |-)";
  private static final String YEAR_AND_TIME = GAP + "(?<year>\\d{4})(?:,? (?<time>\\d.*))?";
  private static final Pattern MONTH_FIRST =
      Pattern.compile(MONTH + "(?:" + GAP + DAY + ")?" + YEAR_AND_TIME);
  private static final Pattern DAY_FIRST = Pattern.compile(DAY + GAP + MONTH + YEAR_AND_TIME);
  private static final Pattern SPACES = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern CALENDAR =
      Pattern.compile("(this|last)[_ ](week|month|quarter|year)");
  private static final Pattern LAST_DAYS = Pattern.compile("last[_ ]([1-9]\\d{0,4})[_ ]days?");

  private NamedDates() {}

  /** The text with digits for its month, as in 2021-01-02, or as it is if it names none. */
  static String inDigits(String text) {
    String words = tidy(text);
    return Stream.of(MONTH_FIRST, DAY_FIRST)
        .map(form -> form.matcher(words))
        .filter(Matcher::matches)
        .flatMap(date -> month(date.group("month")).map(month -> inDigits(date, month)).stream())
        .findFirst()
        .orElse(text);
  }

  private static String inDigits(Matcher date, Month month) {
    String day = date.group("day");
    String time = date.group("time");
    return date.group("year")
        + "-"
        + month.getValue()
        + (day == null ? "" : "-" + day)
        + (time == null ? "" : " " + time);
  }

  private static Optional<Month> month(String start) {
    return Stream.of(Month.values())
        .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(start))
        .findFirst();
  }

  /** The period that a word such as {@code yesterday} or {@code last_quarter} names. */
  static Optional<DateText> around(LocalDate today, String text) {
    String words = tidy(text);
    Matcher days = LAST_DAYS.matcher(words);
    Matcher calendar = CALENDAR.matcher(words);
    if (words.equals("today") || words.equals("yesterday")) {
      return period(today, Period.ofDays(1), words.equals("yesterday"));
    } else if (days.matches()) {
      return period(today.plusDays(1), Period.ofDays(Integer.parseInt(days.group(1))), true);
    } else if (!calendar.matches()) {
      return Optional.empty();
    }
    boolean last = calendar.group(1).equals("last");
    return switch (calendar.group(2)) {
      case "week" -> period(today.with(DayOfWeek.MONDAY), Period.ofWeeks(1), last);
      case "month" -> period(today.withDayOfMonth(1), Period.ofMonths(1), last);
      case "quarter" -> period(today.with(IsoFields.DAY_OF_QUARTER, 1), Period.ofMonths(3), last);
      default -> period(today.withDayOfYear(1), Period.ofYears(1), last);
    };
  }

  /** The period that starts on a day, or the one before it. */
  private static Optional<DateText> period(LocalDate day, Period length, boolean before) {
    LocalDate start = before ? day.minus(length) : day;
    return Optional.of(
        new DateText(start.atStartOfDay(), start.plus(length).atStartOfDay(), false, null));
  }

  private static String tidy(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }
}
