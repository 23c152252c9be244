package io.sprunje.explorer.database;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;

/** How a column is mapped. */
public enum Kind {
  TEXT(String.class),
  /** Text that the provider must treat as a large object. */
  LARGE_TEXT(String.class),
  /** A type that Java has no class for, shown and searched as the database writes it. */
  OTHER(String.class),
  BOOLEAN(Boolean.class),
  INTEGER(Integer.class),
  LONG(Long.class),
  BIG_INTEGER(BigInteger.class),
  DECIMAL(BigDecimal.class),
  FLOAT(Float.class),
  DOUBLE(Double.class),
  DATE(LocalDate.class),
  TIME(LocalTime.class),
  DATE_TIME(LocalDateTime.class),
  INSTANT(Instant.class),
  OFFSET_DATE_TIME(OffsetDateTime.class),
  /** A few bytes, such as a hash or an identifier. */
  BYTES(byte[].class),
  /** Bytes that may be a whole file. */
  LARGE_BYTES(byte[].class);

  private static final int FEW_BYTES = 64;

  private final Class<?> javaType;

  Kind(Class<?> javaType) {
    this.javaType = javaType;
  }

  /** The type of the entity's attribute. */
  public Class<?> javaType() {
    return javaType;
  }

  /** Whether its values are whole numbers. */
  public boolean isWhole() {
    return this == INTEGER || this == LONG || this == BIG_INTEGER;
  }

  /** Whether its values are text. */
  public boolean isText() {
    return javaType == String.class;
  }

  /** Whether its values are dates or times. */
  public boolean isTemporal() {
    return Temporal.class.isAssignableFrom(javaType);
  }

  /** Whether its values are bytes. */
  public boolean isBinary() {
    return javaType == byte[].class;
  }

  /** By a result's description, which unlike the catalogue sees through a domain. */
  static Kind of(ResultSetMetaData about, int column) throws SQLException {
    int precision = about.getPrecision(column);
    return switch (about.getColumnType(column)) {
      case Types.CHAR,
          Types.NCHAR,
          Types.VARCHAR,
          Types.NVARCHAR,
          Types.LONGVARCHAR,
          Types.LONGNVARCHAR ->
          TEXT;
      case Types.CLOB, Types.NCLOB -> LARGE_TEXT;
      case Types.BOOLEAN, Types.BIT -> BOOLEAN;
      case Types.TINYINT, Types.SMALLINT -> INTEGER;
      case Types.INTEGER -> about.isSigned(column) ? INTEGER : LONG;
      case Types.BIGINT -> about.isSigned(column) ? LONG : BIG_INTEGER;
      case Types.NUMERIC, Types.DECIMAL -> DECIMAL;
      case Types.REAL -> FLOAT;
      case Types.FLOAT, Types.DOUBLE -> DOUBLE;
      case Types.DATE -> DATE;
      case Types.TIME -> TIME;
      case Types.TIMESTAMP -> DATE_TIME;
      case Types.TIMESTAMP_WITH_TIMEZONE -> OFFSET_DATE_TIME;
      case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB ->
          precision > 0 && precision <= FEW_BYTES ? BYTES : LARGE_BYTES;
      default -> OTHER;
    };
  }
}
