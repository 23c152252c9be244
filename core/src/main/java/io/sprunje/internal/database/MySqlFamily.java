package io.sprunje.internal.database;

import io.sprunje.internal.value.UntypedTime;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Map;
import java.util.Optional;

/** What MariaDB and MySQL have in common. */
abstract class MySqlFamily extends Database {
  private static final String TEXT = "CAST(? AS CHAR)";

  /**
   * A sort looks at the first 1,024 bytes of a key, and a comparison at all of them. This many
   * characters fit in those bytes.
   */
  private static final int SORTED_CHARACTERS = 255;

  /** No index can hold a longer text whole, so none is lost by sorting on a part. */
  private static final int INDEXED_CHARACTERS = 768;

  /** The server's own codes, where the state is that of another fault, or says nothing. */
  private static final Map<Integer, Fault> FAULTS =
      Map.ofEntries(
          Map.entry(1048, Fault.MISSING_VALUE),
          Map.entry(1364, Fault.MISSING_VALUE),
          Map.entry(1205, Fault.UNAVAILABLE),
          Map.entry(1265, Fault.UNFIT_VALUE),
          Map.entry(1267, Fault.CHARACTER),
          Map.entry(1270, Fault.CHARACTER),
          Map.entry(1271, Fault.CHARACTER),
          Map.entry(1366, Fault.CHARACTER),
          Map.entry(1317, Fault.TOO_SLOW),
          Map.entry(1644, Fault.TRIGGER));

  private final Map<Integer, Fault> ownFaults;

  /** Takes the codes that only this server has. */
  MySqlFamily(Map<Integer, Fault> ownFaults) {
    this.ownFaults = ownFaults;
  }

  /** A result calls an ENUM or a SET a CHAR. Only the table's own description tells them apart. */
  @Override
  ColumnType typeOf(ResultSetMetaData columns, Connection connection) throws SQLException {
    ColumnType type = super.typeOf(columns, connection);
    if (type.is(Types.TIME, Types.TIMESTAMP) && type.scale() == 0) {
      // MySQL's driver gives no scale, but a width that has the point and the digits after it.
      int whole = type.is(Types.TIME) ? "-hhh:mm:ss".length() : "yyyy-mm-dd hh:mm:ss".length();
      return new ColumnType(
          type.jdbcType(),
          type.name(),
          type.precision(),
          Math.max(0, type.precision() - whole - 1),
          type.nullable());
    } else if (type.isNamed("bit")) {
      // MariaDB's driver calls several bits binary, but the server compares them as a number.
      return type.as(Types.BIT);
    } else if (type.is(Types.CHAR)) {
      String table = columns.getTableName(1);
      String column = columns.getColumnName(1);
      try (ResultSet found =
          connection.getMetaData().getColumns(columns.getCatalogName(1), null, table, column)) {
        while (found.next()) {
          // The names are taken as patterns, in which an underscore is any character.
          if (found.getString("TABLE_NAME").equalsIgnoreCase(table)
              && found.getString("COLUMN_NAME").equalsIgnoreCase(column)) {
            return type.named(found.getString("TYPE_NAME"));
          }
        }
      }
    }
    return type;
  }

  @Override
  public Optional<Object> identity(Connection connection) throws SQLException {
    return Optional.of(address(connection));
  }

  @Override
  public String textContent(ColumnType column, boolean large) {
    return column.isNamed("json") ? TEXT : AS_IS;
  }

  /** Drivers take a TINYINT(1) for a boolean. */
  @Override
  public Optional<String> untypedNumber(ColumnType column) {
    return column.is(Types.BIT, Types.BOOLEAN) ? Optional.of("(? + 0)") : Optional.empty();
  }

  @Override
  public boolean hasNumbersForBooleans() {
    return true;
  }

  /**
   * A date may have zeros, and a TIME is a span of up to 838 hours. One driver fails on these, and
   * the other gives some other time.
   */
  @Override
  public Optional<String> isRealTime(ColumnType column) {
    if (column.is(Types.TIME)) {
      return Optional.of("? >= CAST('00:00' AS TIME) AND HOUR(?) < 24");
    }
    return column.is(Types.DATE, Types.TIMESTAMP) && !column.isNamed("year")
        ? Optional.of("DAYOFMONTH(?) BETWEEN 1 AND DAYOFMONTH(LAST_DAY(?))")
        : Optional.empty();
  }

  @Override
  public String shownText(ColumnType column) {
    return isRealTime(column).isPresent() ? TEXT : AS_IS;
  }

  @Override
  public Optional<String> unsendable(ColumnType column, Object value) {
    return value instanceof UntypedTime untyped
        ? isRealTime(column).map(any -> asWritten(column, untyped.text()))
        : Optional.empty();
  }

  /** With the time and the digits after the point that the column's own text has. */
  private static String asWritten(ColumnType column, String text) {
    String[] parts =
        (column.is(Types.TIMESTAMP) && !text.contains(" ") ? text + " 00:00:00" : text)
            .split("\\.", 2);
    String digits = parts.length == 1 ? "" : parts[1].replaceFirst("0+$", "");
    String fraction = digits + "0".repeat(Math.max(0, column.scale() - digits.length()));
    return fraction.isEmpty() ? parts[0] : parts[0] + "." + fraction;
  }

  /** In its strict modes, MySQL refuses to make a date of zeros even for a comparison. */
  @Override
  public String comparedWithText(ColumnType column) {
    return shownText(column);
  }

  /** A FLOAT is sent with six of its digits. */
  @Override
  public String selected(ColumnType column) {
    return column.isSingle() ? asDouble() : AS_IS;
  }

  @Override
  public String sorted(ColumnType column) {
    return isLongText(column) ? "LEFT(?, " + SORTED_CHARACTERS + ")" : AS_IS;
  }

  /** A sort reads only the start of a large value, and MySQL may run out of memory even so. */
  @Override
  public String tieBreaker(ColumnType column) {
    return "SHA2(?, 256)";
  }

  /** A date of five digits is taken for none, and compares with nothing. */
  @Override
  public boolean liesPastAll(Object value) {
    return year(value) > 9999;
  }

  @Override
  public Optional<TextForm> textForm(ColumnType column) {
    if (isEnum(column)) {
      return Optional.of(new TextForm("(? + 0)", TEXT, "CAST(? AS UNSIGNED)"));

    } else if (column.isWhole() || column.isDecimal()) {
      return Optional.of(
          new TextForm(AS_IS, TEXT, "CAST(? AS DECIMAL(65, " + column.scale() + "))"));
    } else if (column.is(Types.BIT, Types.BOOLEAN)) {
      return Optional.of(
          new TextForm(AS_IS, TEXT.replace("?", "(? + 0)"), "CAST(? AS DECIMAL(20))"));
    }
    // Text is turned into a date, a time or a UUID when it is compared with one.
    return Optional.of(new TextForm(AS_IS, TEXT, AS_IS));
  }

  /** An ENUM sorts by its position, and compares by its text. */
  @Override
  public boolean comparesAsItSorts(ColumnType column) {
    return !isEnum(column) && !isLongText(column);
  }

  @Override
  public String asDouble() {
    return "(? + 0e0)";
  }

  /** The server would compare the timestamp with the column's time today. */
  @Override
  public String timeOfTimestamp() {
    return "CAST(? AS TIME(6))";
  }

  @Override
  public boolean putsNulls(boolean descending, boolean first) {
    return descending != first;
  }

  @Override
  public Optional<String> isNullFunction() {
    return Optional.of("ISNULL");
  }

  @Override
  public Optional<Fault> fault(SQLException exception) {
    int code = exception.getErrorCode();
    return Optional.ofNullable(FAULTS.getOrDefault(code, ownFaults.get(code)))
        .or(() -> super.fault(exception));
  }

  /**
   * Both servers have this collation. A sort reads only so much of a text, and a cursor must too.
   */
  @Override
  public String alphabetical() {
    return "(LEFT(CONVERT(? USING utf8mb4), 63) COLLATE utf8mb4_unicode_520_ci)";
  }

  /** Sets a session's variable to a number of seconds, unless it has fewer already. */
  static TimeLimit lowered(Connection connection, String variable, int seconds)
      throws SQLException {
    BigDecimal before = new BigDecimal(ask(connection, "SELECT @@SESSION." + variable));
    if (before.signum() > 0 && before.doubleValue() <= seconds) {
      return TimeLimit.NONE;
    }
    tell(connection, "SET SESSION " + variable + " = " + seconds);
    return same -> tell(same, "SET SESSION " + variable + " = " + before.toPlainString());
  }

  private static boolean isEnum(ColumnType column) {
    return column.isNamed("enum", "set");
  }

  private static boolean isLongText(ColumnType column) {
    return column.isText() && (column.precision() > INDEXED_CHARACTERS || column.precision() < 0);
  }
}
