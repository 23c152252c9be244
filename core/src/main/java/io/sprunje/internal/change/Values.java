package io.sprunje.internal.change;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.value.Texts;
import io.sprunje.internal.value.ValueType;
import io.sprunje.internal.value.ValueTypes;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares a value that a client gave with one that came back. */
final class Values {
  private static final ValueType LEGACY = ValueTypes.of(Date.class, 0);

  private Values() {}

  /** By text too, as a type of the application's may have no {@code equals}. */
  static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Objects.equals(a, b);
    }
    BigDecimal first = decimal(a);
    BigDecimal second = decimal(b);
    if (first != null && second != null) {
      return first.compareTo(second) == 0;
    }
    return a.equals(b) || Texts.of(a, ZoneOffset.UTC).equals(Texts.of(b, ZoneOffset.UTC));
  }

  /** Whether a value is the given one with its last digits lost, and not some other value. */
  static boolean isRounding(@Nullable Object back, Object given) {
    if (back == null || same(back, given)) {
      return false;
    }
    BigDecimal kept = decimal(back);
    BigDecimal whole = decimal(given);
    if (kept != null && whole != null) {
      int places = Math.max(0, kept.stripTrailingZeros().scale());
      return whole.subtract(kept).abs().compareTo(BigDecimal.ONE.movePointLeft(places)) < 0;
    }
    Duration lost = null;
    if (back instanceof Duration length && given instanceof Duration other) {
      lost = length.minus(other);
    } else if (isClock(given) && back.getClass() == given.getClass()) {
      lost = Duration.between((Temporal) back, (Temporal) given);
    }
    return lost != null && !lost.isZero() && lost.abs().toSeconds() == 0;
  }

  /** Whether it is a number or a time, which can be rounded. */
  static boolean isMeasure(Object value) {
    return value instanceof Number || value instanceof Duration || isClock(value);
  }

  static boolean hasFraction(Object value) {
    BigDecimal number = decimal(value);
    return number == null ? nanos(value) != 0 : number.stripTrailingZeros().scale() > 0;
  }

  /** A finite number as it is shown, or null for any other value. */
  static @Nullable BigDecimal decimal(Object value) {
    try {
      return value instanceof Number ? new BigDecimal(value.toString()) : null;
    } catch (NumberFormatException notFinite) {
      return null;
    }
  }

  /** The fraction of a time's second, or 0 for any other value. */
  static int nanos(Object value) {
    if (value instanceof Duration length) {
      return length.toNanosPart();
    }
    Object time = time(value);
    return isClock(time) ? ((Temporal) time).get(ChronoField.NANO_OF_SECOND) : 0;
  }

  /** A point in time as an {@link Instant}, and any other value as it is. */
  static Object time(Object value) {
    return isLegacy(value)
        ? LEGACY.fromDatabase(value)
        : requireNonNullElse(Texts.instant(value), value);
  }

  static boolean isLegacy(Object value) {
    return value instanceof Date || value instanceof Calendar;
  }

  private static boolean isClock(Object value) {
    return value instanceof Temporal time && time.isSupported(ChronoField.NANO_OF_SECOND);
  }
}
