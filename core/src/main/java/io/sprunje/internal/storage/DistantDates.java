package io.sprunje.internal.storage;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.schema.ValueKind;
import java.time.DateTimeException;
import java.time.Instant;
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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the database's text for a date that JDBC would move to another calendar, or lose. */
public final class DistantDates {
  private static final DateTimeFormatter FORM =
      new DateTimeFormatterBuilder()
          .appendValue(ChronoField.YEAR, 1, 10, SignStyle.NORMAL)
          .appendPattern("-MM-dd[ ")
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("][")
          .appendOffset("+HH:mm:ss", "+00")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private static final Map<Class<?>, Ends> ENDS =
      Map.of(
          LocalDate.class, new Ends(ValueKind.DATE, LocalDate.MIN, LocalDate.MAX),
          LocalDateTime.class, new Ends(ValueKind.DATE_TIME, LocalDateTime.MIN, LocalDateTime.MAX),
          Instant.class, new Ends(ValueKind.INSTANT, Instant.MIN, Instant.MAX));

  private record Ends(ValueKind kind, Object first, Object last) {}

  private DistantDates() {}

  /** A row's value for Java, which has an infinite date as the first or last of its class. */
  public static @Nullable Object finite(@Nullable Object value, ValueKind kind) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> finite(item, kind)).toList();
    }
    return value instanceof String text && text.endsWith("infinity")
        ? ENDS.entrySet().stream()
            .filter(each -> each.getValue().kind() == kind)
            .findFirst()
            .map(each -> nearest(text, each.getKey()))
            .orElse(text)
        : value;
  }

  /**
   * The value of a class that stands for an infinite date or one before Christ, or else the text.
   */
  public static Object nearest(String text, Class<?> type) {
    Ends ends = ENDS.get(type);
    if (ends == null) {
      return type == LocalTime.class && text.equals("24:00:00") ? LocalTime.MAX : text;
    } else if (text.matches("\\d{4}-.* BC")) {
      int year = 1 - Integer.parseInt(text.substring(0, 4));
      return read(year + text.substring(4, text.length() - " BC".length()), ends.kind());
    }
    return text.equals("infinity") ? ends.last() : text.equals("-infinity") ? ends.first() : text;
  }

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
