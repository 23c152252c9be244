package io.sprunje.internal.provider;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.value.Texts;
import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Dates and times as the text that SQLite's own functions read and write. Instants are in UTC. */
final class DateTexts {
  private static final DateTimeFormatter READ =
      new DateTimeFormatterBuilder()
          .appendOptional(DateTimeFormatter.ISO_LOCAL_DATE)
          .appendPattern("[ ]['T']")
          .appendOptional(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("[ ][XXX]")
          .toFormatter(Locale.ROOT);

  private static final Map<Class<?>, Function<OffsetDateTime, Object>> TYPES =
      Map.of(
          LocalDate.class,
          OffsetDateTime::toLocalDate,
          LocalTime.class,
          OffsetDateTime::toLocalTime,
          LocalDateTime.class,
          OffsetDateTime::toLocalDateTime,
          OffsetDateTime.class,
          time -> time,
          Instant.class,
          OffsetDateTime::toInstant,
          Date.class,
          time -> Date.valueOf(time.toLocalDate()),
          Time.class,
          time ->
              new Time(Timestamp.valueOf(time.with(LocalDate.EPOCH).toLocalDateTime()).getTime()),
          Timestamp.class,
          time -> Timestamp.valueOf(time.toLocalDateTime()));

  private DateTexts() {}

  static boolean isDate(Class<?> type) {
    return TYPES.containsKey(type);
  }

  @SuppressWarnings("JavaUtilDate") // JDBC's own dates.
  static String write(Object value) {
    if (value instanceof Timestamp time) {
      return write(time.toLocalDateTime());
    } else if (value instanceof Time time) {
      return write(new Timestamp(time.getTime()).toLocalDateTime().toLocalTime());
    }
    Instant instant = Texts.instant(value);
    Object local = instant == null ? value : LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    return Texts.of(local, ZoneOffset.UTC).replace('T', ' ');
  }

  static Object read(String text, Class<?> type) {
    TemporalAccessor parts = READ.parse(text);
    OffsetDateTime time =
        OffsetDateTime.of(
            parts.isSupported(ChronoField.EPOCH_DAY) ? LocalDate.from(parts) : LocalDate.EPOCH,
            parts.isSupported(ChronoField.NANO_OF_DAY) ? LocalTime.from(parts) : LocalTime.MIDNIGHT,
            parts.isSupported(ChronoField.OFFSET_SECONDS)
                ? ZoneOffset.from(parts)
                : ZoneOffset.UTC);
    return requireNonNull(TYPES.get(type)).apply(time.withOffsetSameInstant(ZoneOffset.UTC));
  }
}
