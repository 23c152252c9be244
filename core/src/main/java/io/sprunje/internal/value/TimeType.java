package io.sprunje.internal.value;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.schema.ValueKind;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time of day.
 *
 * @param toAttribute turns one into the attribute's class
 */
record TimeType(Function<LocalTime, Object> toAttribute) implements ValueType {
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

  /** For a {@code Date}, a cursor of version 1 may have the instant that its time was in 1970. */
  @Override
  public Object decode(String text) {
    return text.contains("T")
        ? DateType.inJvmZone(text).toLocalTime()
        : ValueType.super.decode(text);
  }

  @Override
  public Object fromDatabase(Object value) {
    Timestamp legacy = DateType.timestamp(value);
    return legacy == null ? value : legacy.toLocalDateTime().toLocalTime();
  }

  @Override
  public Object toDatabase(Object value) {
    return toAttribute.apply((LocalTime) value);
  }

  /** {@code Time.valueOf} would drop the milliseconds. */
  @SuppressWarnings("JavaUtilDate") // The attribute's class is the application's choice.
  static Time legacy(LocalTime time) {
    return new Time(Timestamp.valueOf(time.atDate(LocalDate.EPOCH)).getTime());
  }

  private static BadValueException unreadable(String text) {
    return new BadValueException(
        Problem.Cause.NOT_A_DATE,
        Problem.quote(text) + " is not a time of day. Write one such as 18:30 or 18:30:15.",
        List.of());
  }
}
