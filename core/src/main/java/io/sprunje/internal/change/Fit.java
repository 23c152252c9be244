package io.sprunje.internal.change;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.value.ValueType;
import io.sprunje.internal.value.ValueTypes;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.request.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Refuses a value that its attribute, its converter or its real column would cut or round. */
final class Fit {
  /** Reads any number that a {@code double} can hold, with all of its digits. */
  private static final ValueType EXACT = ValueTypes.of(BigDecimal.class, Double.MAX_EXPONENT);

  private static final int NANO_DIGITS = 9;

  private Fit() {}

  static BadValueException rounded() {
    return outOfRange("This value would be rounded, as its field cannot hold it exactly.");
  }

  /** Checks that a value is what its text said, and stays that in the attribute's own class. */
  static void checkAttribute(ValueType type, String text, Object value) {
    if (type.floatBytes() > 0) {
      checkFloat((BigDecimal) EXACT.exactly(text, ZoneOffset.UTC), (Number) value);
    } else if (!Values.same(value, type.fromDatabase(type.toDatabase(value)))) {
      throw rounded();
    }
  }

  static void checkAnnotation(jakarta.persistence.Column mapped, Object value) {
    // 255 is the annotation's default, and says nothing of the real column.
    if (value instanceof String text && mapped.length() != 255) {
      checkLength(text, mapped.length());
    } else if (value instanceof BigDecimal number && mapped.precision() > 0) {
      checkPlaces(number, mapped.scale());
    }
  }

  static void checkColumn(Storage storage, Object value) {
    ColumnType column = storage.column();
    Object stored = converted(storage, value);
    BigDecimal number = Values.decimal(stored);
    if (stored instanceof String text && column.isText() && column.precision() > 0) {
      checkLength(text, column.precision());
    } else if (number != null) {
      checkNumber(number, column);
    } else if (column.is(Types.DATE)) {
      checkDay(stored);
    } else if (tick(column)
        .filter(tick -> Values.nanos(stored) % tick.toNanos() != 0)
        .isPresent()) {
      Words.atMost(column.scale(), NANO_DIGITS, "decimal places in the seconds of this value");
    }
  }

  /** The least step between two values of a column of times. */
  static Optional<Duration> tick(ColumnType column) {
    if (column.is(Types.DATE)) {
      return Optional.of(Duration.ofDays(1));
    }
    return column.is(
            Types.TIME, Types.TIME_WITH_TIMEZONE, Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE)
        ? Optional.of(
            Duration.ofNanos(
                BigDecimal.TEN.pow(Math.max(0, NANO_DIGITS - column.scale())).longValue()))
        : Optional.empty();
  }

  /** A converter may change text as it likes, but a number or a time must come back the same. */
  private static Object converted(Storage storage, Object value) {
    Object stored;
    Object back;
    try {
      stored = storage.toColumn(value);
      back = Values.isMeasure(value) ? storage.throughConverter(value) : value;
    } catch (RuntimeException e) {
      throw refusalIn(e).orElseGet(Fit::invalid);
    }
    if (Values.isRounding(back, value)) {
      throw rounded();
    }
    return stored;
  }

  static BadValueException invalid() {
    return new BadValueException("This field does not take this value.");
  }

  private static Optional<BadValueException> refusalIn(@Nullable Throwable failure) {
    if (failure instanceof BadValueException own) {
      return Optional.of(own);
    }
    return failure == null ? Optional.empty() : refusalIn(failure.getCause());
  }

  private static void checkLength(String text, int most) {
    Words.atMost(most, text.codePointCount(0, text.length()), "characters in this value");
  }

  private static void checkPlaces(BigDecimal number, int most) {
    Words.atMost(most, number.stripTrailingZeros().scale(), "decimal places in this value");
  }

  private static void checkNumber(BigDecimal number, ColumnType column) {
    if (column.isSingle()) {
      checkFloat(number, number.floatValue());
    } else if (column.isDouble()) {
      checkFloat(number, number.doubleValue());
    } else if (column.isWhole()) {
      checkPlaces(number, 0);
    } else if (column.name().equalsIgnoreCase("decfloat")) {
      Words.atMost(
          column.precision(), number.stripTrailingZeros().precision(), "digits in this value");
    } else if (column.isDecimal() && column.precision() > 0 && number.signum() != 0) {
      checkPlaces(number, column.scale());
      if (column.scale() <= column.precision()) {
        Words.atMost(
            column.precision() - column.scale(),
            (long) number.precision() - number.scale(),
            "digits before the point in this value");
      }
    }
  }

  /** No float is 0.1, but one has every digit that was written, and so stands for it. */
  private static void checkFloat(BigDecimal given, Number nearest) {
    BigDecimal shown = Values.decimal(nearest);
    MathContext written = new MathContext(given.stripTrailingZeros().precision());
    if (shown == null
        || (shown.compareTo(given) != 0
            && new BigDecimal(nearest.doubleValue(), written).compareTo(given) != 0)) {
      throw rounded();
    }
  }

  private static void checkDay(Object stored) {
    boolean hasTime;
    if (Values.time(stored) instanceof Instant instant) {
      // A provider takes the day of a Date in the JVM's zone, and of an instant there or in UTC.
      hasTime =
          !startsDay(instant, ZoneId.systemDefault())
              && (Values.isLegacy(stored) || !startsDay(instant, ZoneOffset.UTC));
    } else {
      hasTime = stored instanceof LocalDateTime time && !time.toLocalTime().equals(LocalTime.MIN);
    }
    if (hasTime) {
      throw outOfRange("This value has a time, but its column holds only days.");
    }
  }

  private static boolean startsDay(Instant instant, ZoneId zone) {
    return instant.atZone(zone).toLocalDate().atStartOfDay(zone).toInstant().equals(instant);
  }

  private static BadValueException outOfRange(String message) {
    return new BadValueException(Problem.Cause.OUT_OF_RANGE, message, List.of());
  }
}
