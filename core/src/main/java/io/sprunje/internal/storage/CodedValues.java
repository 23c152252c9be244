package io.sprunje.internal.storage;

import io.sprunje.internal.database.Coding;
import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.database.Database;
import io.sprunje.internal.value.ValueType;
import io.sprunje.schema.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;

/**
 * The values of a column that has a {@link Coding}, which pass by the provider's mapping. What is
 * no value of the field's type is read as text, so that it is shown as it is stored.
 *
 * @param zone the zone in which the column holds instants
 */
record CodedValues(Coding coding, ValueType type, ColumnType column, ZoneId zone) {
  private static final DateTimeFormatter CLOCK =
      new DateTimeFormatterBuilder()
          .appendPattern("HH:mm:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .toFormatter(Locale.ROOT);

  static Optional<CodedValues> of(
      Database database, ColumnType column, ValueType type, Class<?> attribute) {
    boolean legacy = attribute == Date.class || attribute == Calendar.class;
    ZoneId zone = legacy ? ZoneId.systemDefault() : ZoneOffset.UTC;
    return database
        .coding(column, type.kind(), legacy || type.kind() != ValueKind.INSTANT)
        .map(coding -> new CodedValues(coding, type, column, zone));
  }

  Sql content() {
    Class<?> compared =
        switch (type.kind()) {
          case INTEGER, BOOLEAN -> Long.class;
          case DECIMAL -> Double.class;
          default -> String.class;
        };
    return new Sql(coding.content(), compared);
  }

  /** A row's value in the form that the content has. */
  Object write(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    } else if (value instanceof Instant instant) {
      return write(LocalDateTime.ofInstant(instant, zone));
    } else if (value instanceof LocalDateTime time) {
      return time.toLocalDate() + " " + CLOCK.format(time);
    } else if (value instanceof LocalTime time) {
      return CLOCK.format(time);
    }
    return value instanceof LocalDate day ? day.toString() : asNumber(value);
  }

  /** The driver would send a large number as text, which no number equals. */
  static Object asNumber(Object value) {
    if (!(value instanceof BigDecimal || value instanceof BigInteger)) {
      return value;
    }
    BigDecimal number = new BigDecimal(value.toString());
    return number.compareTo(BigDecimal.valueOf(number.longValue())) == 0
        ? (Object) number.longValue()
        : (Object) number.doubleValue();
  }

  Object read(Object selected) {
    String text = selected.toString();
    try {
      return switch (type.kind()) {
        case BOOLEAN -> text.equals("0") || text.equals("1") ? (Object) text.equals("1") : text;
        case DATE -> LocalDate.parse(text);
        case TIME -> LocalTime.parse(text, CLOCK);
        case DATE_TIME -> dateTime(text);
        case INSTANT -> dateTime(text).atZone(zone).toInstant();
        default -> number(text);
      };
    } catch (DateTimeException | NumberFormatException noSuchValue) {
      return text;
    }
  }

  private static LocalDateTime dateTime(String text) {
    return LocalDateTime.parse(text.replace(' ', 'T'));
  }

  private Object number(String text) {
    if (type.floatBytes() > 0 && (text.equals("Inf") || text.equals("-Inf"))) {
      return type.decode(text + "inity");
    }
    BigDecimal number = new BigDecimal(text);
    if (type.kind() == ValueKind.INTEGER) {
      Object whole = type.fromDatabase(number);
      // Narrowing would silently drop a fraction, or the upper digits.
      return new BigDecimal(whole.toString()).compareTo(number) == 0 ? whole : text;
    }
    // SQLite may write more digits of a double than it needs.
    BigDecimal least = new BigDecimal(asNumber(number).toString()).stripTrailingZeros();
    return type.fromDatabase(least.setScale(Math.max(least.scale(), Math.max(0, column.scale()))));
  }
}
