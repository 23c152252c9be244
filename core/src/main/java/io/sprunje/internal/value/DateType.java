package io.sprunje.internal.value;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sprunje.request.Problem;
import io.sprunje.schema.ValueKind;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A type with a day in it. Rows hold it as a {@code LocalDate}, a {@code LocalDateTime} or an
 * {@code Instant}, whatever the attribute's class.
 *
 * @param toAttribute turns one of those three into the attribute's class
 */
record DateType(ValueKind kind, UnaryOperator<Object> toAttribute) implements ValueType {
  private static final Map<Class<?>, ValueType> TYPES =
      Map.of(
          LocalDate.class,
          new DateType(ValueKind.DATE, v -> v),
          java.sql.Date.class,
          new DateType(ValueKind.DATE, v -> java.sql.Date.valueOf((LocalDate) v)),
          LocalDateTime.class,
          new DateType(ValueKind.DATE_TIME, v -> v),
          Timestamp.class,
          new DateType(ValueKind.DATE_TIME, v -> Timestamp.valueOf((LocalDateTime) v)),
          Instant.class,
          instant(v -> v),
          OffsetDateTime.class,
          instant(v -> v.atOffset(ZoneOffset.UTC)),
          ZonedDateTime.class,
          instant(v -> v.atZone(ZoneOffset.UTC)),
          Date.class,
          instant(Timestamp::from),
          Calendar.class,
          instant(v -> calendar(Timestamp.from(v))));

  static Optional<ValueType> of(Class<?> type) {
    return Optional.ofNullable(TYPES.get(type));
  }

  private static DateType instant(Function<Instant, Object> toAttribute) {
    return new DateType(ValueKind.INSTANT, value -> toAttribute.apply((Instant) value));
  }

  @Override
  public Span read(String text, ZoneId zone) {
    DateText period =
        NamedDates.around(LocalDate.now(zone), text).orElseGet(() -> DateText.read(text));
    if (kind == ValueKind.DATE) {
      if (period.hasTime()) {
        throw DateText.refusal(
            Problem.quote(text) + " has a time, but this field holds only days.");
      }
      return Span.between(period.start().toLocalDate(), period.end().toLocalDate());
    }
    if (kind == ValueKind.DATE_TIME && period.offset() == null) {
      return Span.between(period.start(), period.end());
    }
    if (!period.hasTime()) {
      return Span.between(startOfDay(period.start(), zone), startOfDay(period.end(), zone));
    }
    Instant start = period.start().toInstant(offset(period, zone, text));
    Duration length = Duration.between(period.start(), period.end());
    if (kind == ValueKind.INSTANT) {
      return Span.between(start, start.plus(length));
    }
    LocalDateTime local = LocalDateTime.ofInstant(start, zone);
    return Span.between(local, local.plus(length));
  }

  private static Instant startOfDay(LocalDateTime day, ZoneId zone) {
    return day.toLocalDate().atStartOfDay(zone).toInstant();
  }

  /** When clocks change, a local time can be missing, or come twice. */
  private static ZoneOffset offset(DateText period, ZoneId zone, String text) {
    ZoneOffset written = period.offset();
    List<ZoneOffset> offsets =
        written == null ? zone.getRules().getValidOffsets(period.start()) : List.of(written);
    if (offsets.isEmpty()) {
      throw DateText.refusal(
          Problem.quote(text) + " does not exist in " + zone + ": clocks skip it.");
    }
    if (offsets.size() > 1) {
      String local = period.start().toString();
      throw Texts.ambiguous(text, local + offsets.get(0), local + offsets.get(1));
    }
    return offsets.get(0);
  }

  @Override
  public Object exactly(String text, ZoneId zone) {
    DateText period = DateText.read(text);
    if (period.start().plusDays(1).isBefore(period.end())) {
      throw DateText.refusal(Problem.quote(text) + " is a period. Write one day.");
    }
    return read(text, zone).start();
  }

  /** For a {@code Date}, a cursor of version 1 may have the instant at which its day began. */
  @Override
  public Object decode(String text) {
    if (kind == ValueKind.DATE && text.endsWith("Z")) {
      return inJvmZone(text).toLocalDate();
    }
    try {
      // Unlike a client's text, this can have any year.
      return switch (kind) {
        case DATE -> LocalDate.parse(text);
        case DATE_TIME -> LocalDateTime.parse(text);
        default -> Instant.parse(text);
      };
    } catch (DateTimeException e) {
      return ValueType.super.decode(text);
    }
  }

  static LocalDateTime inJvmZone(String instant) {
    return Timestamp.from((Instant) requireNonNull(TYPES.get(Instant.class)).decode(instant))
        .toLocalDateTime();
  }

  @Override
  public Object fromDatabase(Object value) {
    Timestamp time = timestamp(value);
    if (time == null) {
      return requireNonNullElse(Texts.instant(value), value);
    }
    return switch (kind) {
      case DATE -> time.toLocalDateTime().toLocalDate();
      case DATE_TIME -> time.toLocalDateTime();
      default -> time.toInstant();
    };
  }

  /** A {@code Date} or {@code Calendar} of any kind as a timestamp, or null for any other value. */
  @SuppressWarnings("JavaUtilDate") // The attribute's class is the application's choice.
  static @Nullable Timestamp timestamp(Object value) {
    if (value instanceof Date date) {
      return date instanceof Timestamp exact ? exact : new Timestamp(date.getTime());
    }
    return value instanceof Calendar calendar ? new Timestamp(calendar.getTimeInMillis()) : null;
  }

  static Calendar calendar(Date date) {
    return new Calendar.Builder().setCalendarType("gregory").setInstant(date).build();
  }

  @Override
  public Object toDatabase(Object value) {
    return toAttribute.apply(value);
  }
}
