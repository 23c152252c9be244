package io.sprunje.internal.provider;

import org.jspecify.annotations.Nullable;

/**
 * Where a provider keeps an attribute, and what it does to the value on the way.
 *
 * @param select a statement that would give the column, or null if it is a formula
 * @param inFirstTable whether every row of the entity has a row in the column's table
 * @param converted whether code of the application's turns the value into the column's
 * @param form how the provider stores the value
 * @param raw the class to select the column as for {@code fromColumn}, if there is one
 * @param toJson gives the text that a value is stored as, if that is JSON
 */
public record Mapping(
    @Nullable String select,
    boolean inFirstTable,
    boolean converted,
    Form form,
    @Nullable Class<?> raw,
    Conversion toColumn,
    Conversion fromColumn,
    @Nullable Conversion toJson) {
  /** For an expression, or an attribute that the provider says nothing of. */
  public static final Mapping UNKNOWN =
      new Mapping(null, false, false, Form.PLAIN, null, value -> value, value -> value, null);

  /** Ways to store a value that need special care. */
  public enum Form {
    PLAIN,
    LARGE_TEXT,
    LARGE_BYTES,
    /** As the bytes of Java's serialisation. */
    SERIALISED
  }

  /** A converter may make null of any value. */
  @FunctionalInterface
  public interface Conversion {
    @Nullable Object apply(Object value);
  }

  /**
   * The class that takes any number: as the driver gives it if the provider can, or else as text.
   */
  public Class<?> untyped() {
    return raw == Object.class ? Object.class : String.class;
  }

  static String select(String table, String column) {
    return "SELECT t." + column + " FROM " + table + " t WHERE 1 = 0";
  }
}
