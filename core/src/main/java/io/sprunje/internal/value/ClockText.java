package io.sprunje.internal.value;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.regex.Matcher;

/**
 * A time of day, and how finely it was written: {@code 18:30} is a minute long.
 *
 * @param length the unit of its last digit
 */
record ClockText(LocalTime start, Duration length) {
  static final String FORM =
      "(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?:[.,](?<fraction>\\d{1,9}))?)?";

  /**
   * Reads the groups of {@link #FORM}.
   *
   * @throws DateTimeException if no clock shows this time
   */
  static ClockText of(Matcher match) {
    String second = match.group("second");
    String fraction = requireNonNullElse(match.group("fraction"), "");
    String zeros = "0".repeat(9 - fraction.length());
    return new ClockText(
        LocalTime.of(
            Integer.parseInt(match.group("hour")),
            Integer.parseInt(match.group("minute")),
            second == null ? 0 : Integer.parseInt(second),
            Integer.parseInt(fraction + zeros)),
        second == null ? Duration.ofMinutes(1) : Duration.ofNanos(Long.parseLong("1" + zeros)));
  }
}
