package io.sprunje.internal.value;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.schema.ValueKind;
import java.sql.Time;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A time of day. */
record TimeType() implements ValueType {
  private static final Pattern TIME = Pattern.compile(ClockText.FORM);

  @Override
  public ValueKind kind() {
    return ValueKind.TIME;
  }

  @Override
  public Span read(String text, ZoneId zone) {
    Matcher match = TIME.matcher(text.strip());
    if (!match.matches()) {
      throw unreadable(text);
    }
    try {
      ClockText clock = ClockText.of(match);
      LocalTime end = clock.start().plus(clock.length());
      // 23:59 ends at 24:00, which LocalTime wraps round to the start of the day.
      return Span.between(clock.start(), end.equals(LocalTime.MIDNIGHT) ? null : end);
    } catch (DateTimeException e) {
      throw unreadable(text);
    }
  }

  @Override
  public Object fromDatabase(Object value) {
    return value instanceof Time time ? time.toLocalTime() : value;
  }

  private static BadValueException unreadable(String text) {
    return new BadValueException(
        Problem.Cause.NOT_A_DATE,
        Problem.quote(text) + " is not a time of day. Write one such as 18:30 or 18:30:15.",
        List.of());
  }
}
