package io.sprunje.internal.value;

import io.sprunje.request.BadValueException;
import io.sprunje.schema.ValueKind;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.List;

/** How the values of one Java type pass between text, rows and the database. */
public interface ValueType {
  ValueKind kind();

  /**
   * What a client's text names.
   *
   * @throws BadValueException if it names nothing of this type
   */
  Span read(String text, ZoneId zone);

  /** As {@link #read}, for a filter, which forgives what a stored value or a key must not have. */
  default Span readTyped(String text, ZoneId zone) {
    return read(text, zone);
  }

  /** Reads back what {@link Texts#of} wrote, for cursors and keys. */
  default Object decode(String text) {
    return read(text, ZoneOffset.UTC).start();
  }

  /** The one value that a client wants stored. */
  default Object exactly(String text, ZoneId zone) {
    return read(text, zone).start();
  }

  /** The text for a value that a caller gives as an object, which {@link #read} reads back. */
  default String text(Object value, ZoneId zone) {
    boolean legacy = value instanceof Date || value instanceof Calendar;
    return Texts.of(
        legacy && (kind().hasDate() || kind() == ValueKind.TIME) ? fromDatabase(value) : value,
        zone);
  }

  /** Whether "less than" means something to a client. */
  default boolean ordered() {
    return true;
  }

  /** Whether {@link #read} can ever succeed. */
  default boolean readable() {
    return true;
  }

  /** The size of a floating-point type, or 0 for any other. */
  default int floatBytes() {
    return 0;
  }

  default List<String> constants() {
    return List.of();
  }

  /** Turns what the provider returned into the value that a row holds. */
  default Object fromDatabase(Object value) {
    return value;
  }

  /** Turns a row's value into one that the provider can compare with the attribute. */
  default Object toDatabase(Object value) {
    return value;
  }
}
