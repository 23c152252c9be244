package io.sprunje.internal.database;

import java.sql.Types;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a database says of a column, whatever its mapping claims.
 *
 * @param jdbcType one of {@link Types}
 * @param name the database's own name for the type
 */
public record ColumnType(int jdbcType, String name, int precision, int scale, boolean nullable) {
  /** For an expression, or a column that the database would not describe. */
  public static final ColumnType UNKNOWN = new ColumnType(Types.NULL, "", 0, 0, true);

  public boolean isKnown() {
    return !equals(UNKNOWN);
  }

  public boolean isText() {
    return is(
        Types.CHAR,
        Types.NCHAR,
        Types.VARCHAR,
        Types.NVARCHAR,
        Types.LONGVARCHAR,
        Types.LONGNVARCHAR,
        Types.CLOB,
        Types.NCLOB);
  }

  public boolean isBinary() {
    return is(Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB) && !isNamed("uuid");
  }

  public boolean isWhole() {
    return is(Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT);
  }

  public boolean isDecimal() {
    return is(Types.NUMERIC, Types.DECIMAL);
  }

  /** Whether it is a floating-point number of four bytes. */
  public boolean isSingle() {
    return is(Types.REAL) || isNamed("real");
  }

  public boolean isDouble() {
    return is(Types.DOUBLE, Types.FLOAT) && !isSingle();
  }

  public boolean is(int... jdbcTypes) {
    return IntStream.of(jdbcTypes).anyMatch(type -> type == jdbcType);
  }

  boolean isNamed(String... names) {
    return Stream.of(names).anyMatch(name::equalsIgnoreCase);
  }

  ColumnType named(String other) {
    return new ColumnType(jdbcType, other, precision, scale, nullable);
  }

  ColumnType as(int other) {
    return new ColumnType(other, name, precision, scale, nullable);
  }
}
