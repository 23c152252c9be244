package io.sprunje.internal.storage;

import io.sprunje.internal.provider.Mapping;
import io.sprunje.internal.value.ValueType;
import io.sprunje.schema.ValueKind;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;

/**
 * How a source's content is selected, and how that becomes the value that a row holds.
 *
 * @param selected around the content, if the provider's own way will not do
 * @param stray around the content: the text of a value that is selected as null because Java has no
 *     such value, or JDBC would change it
 */
record Fetch(@Nullable Sql selected, @Nullable Sql stray, Mapping.Conversion read) {
  /** Through the mapping, with no SQL of ours. */
  static Fetch mapped(ValueType type) {
    return new Fetch(null, null, type::fromDatabase);
  }

  /** As some SQL gives it, with no mapping. */
  static Fetch unmapped(Sql selected, ValueType type) {
    return new Fetch(selected, null, type::fromDatabase);
  }

  /** As the column has it, and then through the mapping's converter. */
  static Fetch raw(@Nullable Sql selected, Mapping mapping, ValueType type) {
    return new Fetch(
        selected,
        null,
        raw -> {
          Object value = mapping.fromColumn().apply(raw);
          return value == null ? null : type.fromDatabase(value);
        });
  }

  /** As {@link #raw} for the dates or times that pass a test, and as text for the rest. */
  static Fetch guarded(String test, String text, Class<?> raw, Mapping mapping, ValueType type) {
    Sql stray = new Sql("CASE WHEN " + test + " THEN NULL ELSE " + text + " END", String.class);
    if (raw == Object.class && type.kind() == ValueKind.TIME && !mapping.converted()) {
      // Left to itself, a driver drops the fraction of a second.
      return new Fetch(
          new Sql("CASE WHEN " + test + " THEN " + text + " END", String.class),
          stray,
          clock -> LocalTime.parse(clock.toString()));
    }
    Mapping.Conversion read = raw(null, mapping, type).read();
    boolean instant = raw == Object.class && type.kind() == ValueKind.INSTANT;
    return new Fetch(
        new Sql("CASE WHEN " + test + " THEN ? END", raw),
        stray,
        value -> instant ? asInstant(value, read, mapping.converted()) : read.apply(value));
  }

  /**
   * EclipseLink makes an instant only of a timestamp, which MySQL's driver does not give unasked.
   * Where the attribute has an offset, it also drops the digits past a millisecond.
   */
  private static @Nullable Object asInstant(
      Object value, Mapping.Conversion read, boolean converted) {
    Object raw = value instanceof LocalDateTime time ? Timestamp.valueOf(time) : value;
    Object made = read.apply(raw);
    return !converted && raw instanceof Timestamp stamp && made instanceof Instant instant
        ? instant.with(ChronoField.NANO_OF_SECOND, stamp.getNanos())
        : made;
  }

  /** Drivers widen a float of 0.1 now to 0.1, and now to 0.10000000149011612. */
  Fetch narrowed() {
    return new Fetch(
        selected,
        stray,
        raw ->
            read.apply(
                raw instanceof Double wide
                    ? Double.valueOf(Float.toString(wide.floatValue()))
                    : raw));
  }
}
