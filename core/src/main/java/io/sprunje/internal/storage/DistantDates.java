package io.sprunje.internal.storage;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.schema.ValueKind;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;

/** Reads the database's text for a date that JDBC would move to another calendar. */
final class DistantDates {
  private static final DateTimeFormatter FORM =
      new DateTimeFormatterBuilder()
          .appendValue(ChronoField.YEAR, 4, 7, SignStyle.NOT_NEGATIVE)
          .appendPattern("-MM-dd[ ")
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("][")
          .appendOffset("+HH:mm:ss", "+00")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private DistantDates() {}

  /** The text itself if it is no such date. An instant with no offset is in UTC. */
  static Object read(String text, ValueKind kind) {
    TemporalAccessor parts;
    try {
      parts = FORM.parse(text);
    } catch (DateTimeException noDate) {
      return text;
    }
    LocalDateTime time =
        LocalDate.from(parts)
            .atTime(
                requireNonNullElse(parts.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT));
    return switch (kind) {
      case DATE -> time.toLocalDate();
      case DATE_TIME -> time;
      case INSTANT ->
          time.toInstant(requireNonNullElse(parts.query(TemporalQueries.offset()), ZoneOffset.UTC));
      default -> text;
    };
  }
}
