package io.sprunje.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of one row by field name; never an entity. Immutable. Only Sprunje implements this.
 */
public interface Row {
  /**
   * The value of a field: null, a value of the field's Java type, or a list for a to-many field.
   * What that type cannot hold, such as a date of zeros, is the database's text.
   *
   * @throws IllegalArgumentException if the row has no such field
   */
  @Nullable Object get(String field);

  /** The value of a field, cast to a type. */
  default <V> @Nullable V get(String field, Class<V> type) {
    return type.cast(get(field));
  }

  /**
   * A copy with another value for one field.
   *
   * @throws IllegalArgumentException if the row has no such field
   */
  Row with(String field, @Nullable Object value);

  /** The values, in the order of the fields. */
  List<@Nullable Object> values();

  /** The values by name, in the order of the fields. */
  Map<String, @Nullable Object> asMap();

  /**
   * The primary key as text. The parts of a composite key are URL-encoded and joined by commas. It
   * is empty for a table with no key.
   */
  String key();

  /** The parts of the primary key, each in its own type. */
  List<Object> keyParts();

  /**
   * The rows that the request included under an alias; for a to-one relation, one or none.
   *
   * @throws IllegalArgumentException if it included none by that name
   */
  List<Row> related(String alias);
}
