package io.sprunje.internal.value;

import static java.util.stream.Collectors.joining;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one text form of each value: what lists, cursors and exports hold, and filters read back. */
public final class Texts {
  private Texts() {}

  /** Writes a value. Times always have their seconds; instants have the offset of the zone. */
  public static String of(Object value, ZoneId zone) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof BigDecimal number) {
      return number.toPlainString();
    } else if (value instanceof Integer
        || value
            instanceof
            Long) { // The commonest, ahead of the tests for interfaces, which are slow to fail.
      return value.toString();
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    } else if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    } else if (value instanceof OffsetTime time) {
      return DateTimeFormatter.ISO_OFFSET_TIME.format(time);
    } else if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    } else if (value instanceof char[] characters) {
      return new String(characters);
    } else if (value instanceof Map) {
      return JsonValues.text(value, zone);
    }
    Collection<?> items = items(value);
    if (items != null) {
      return items.stream().map(item -> orEmpty(item, zone)).collect(joining("; "));
    }
    Instant instant = instant(value);
    return instant == null
        ? value.toString()
        : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(zone));
  }

  /** Writes a value, or nothing for null. */
  public static String orEmpty(@Nullable Object value, ZoneId zone) {
    return value == null ? "" : of(value, zone);
  }

  /** The items of a collection or an array, or null for any other value. Bytes are one value. */
  public static @Nullable Collection<?> items(Object value) {
    if (value instanceof Collection<?> items) {
      return items;
    }
    return !value.getClass().isArray() || value instanceof byte[] || value instanceof char[]
        ? null
        : IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
  }

  /** The point in time that a value is, or null if it is none. */
  public static @Nullable Instant instant(Object value) {
    if (value instanceof Instant instant) {
      return instant;
    } else if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    }
    return value instanceof ZonedDateTime time ? time.toInstant() : null;
  }

  /** Refuses text that PostgreSQL could not take, so that all databases answer alike. */
  public static String withoutNul(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new BadValueException(
          Problem.Cause.MALFORMED, "The text holds a NUL character. Remove it.", List.of());
    }
    return text;
  }

  static BadValueException ambiguous(String text, String first, String second) {
    return new BadValueException(
        Problem.Cause.AMBIGUOUS,
        "%s could mean %s or %s. Write the one that you mean."
            .formatted(Problem.quote(text), Problem.quote(first), Problem.quote(second)),
        List.of(first, second));
  }
}
