package io.sprunje.internal.database;

import io.sprunje.schema.ValueKind;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** SQLite. A column's type is only a leaning there, and any column can hold any value. */
final class Sqlite extends Database {
  /** The driver writes the seconds of a time with this many. */
  private static final int DRIVERS_PLACES = 3;

  private static final String IS_NUMBER = "(typeof(?) IN ('integer', 'real'))";

  /** The comparison reads text as a number only if all of it is one, where a cast would give 0. */
  private static final String AS_NUMBER =
      "CASE WHEN ? = CAST(? AS NUMERIC) THEN CAST(? AS NUMERIC) ELSE ? END";

  private static final Coding FLAG =
      new Coding(
          "CASE WHEN typeof(?) = 'integer' THEN ? <> 0 WHEN lower(?) IN ('1', 't', 'true', 'y', 'yes') THEN 1"
              + " WHEN lower(?) IN ('0', 'f', 'false', 'n', 'no') THEN 0 ELSE ? END",
          IS_NUMBER);

  private static final TextForm WITH_ITS_CLASS =
      new TextForm(
          AS_IS,
          "CASE typeof(?) WHEN 'text' THEN 't' || ? WHEN 'integer' THEN 'i' || ? WHEN 'blob' THEN 'b' || hex(?)"
              + " WHEN 'real' THEN 'r' || quote(?) END",
          AS_IS);

  /** By the result code, as the driver gives no state. */
  private static final Map<Integer, Fault> FAULTS =
      Map.of(
          5, Fault.UNAVAILABLE,
          6, Fault.UNAVAILABLE,
          7, Fault.UNAVAILABLE,
          8, Fault.UNAVAILABLE,
          9, Fault.TOO_SLOW,
          10, Fault.UNAVAILABLE,
          13, Fault.UNAVAILABLE,
          14, Fault.UNAVAILABLE,
          19, Fault.CONSTRAINT,
          20, Fault.UNFIT_VALUE);

  /** Where the code is too broad, only the message tells. */
  private static final Map<String, Fault> MESSAGES =
      Map.of(
          "[SQLITE_CONSTRAINT_NOTNULL]",
          Fault.MISSING_VALUE,
          "[SQLITE_CONSTRAINT_TRIGGER]",
          Fault.TRIGGER,
          "[SQLITE_CONSTRAINT_DATATYPE]",
          Fault.UNFIT_VALUE,
          "[SQLITE_BUSY_SNAPSHOT]",
          Fault.OVERTAKEN,
          "[SQLITE_TOOBIG]",
          Fault.TOO_MANY_VALUES,
          "(too many SQL variables)",
          Fault.TOO_MANY_VALUES,
          "(Expression tree is too large",
          Fault.TOO_MANY_VALUES,
          "GLOB pattern too complex)",
          Fault.TOO_MANY_VALUES);

  private final SqliteDates dates;

  Sqlite(Connection connection) throws SQLException {
    dates = SqliteDates.of(connection);
  }

  @Override
  public Optional<String> whyUnsound(Connection connection) throws SQLException {
    return dates.whyUnsound(connection);
  }

  /** Of a view's column the driver tells what its table's is, though an outer join adds nulls. */
  @Override
  public ColumnType describe(Connection connection, String select, int timeoutSeconds)
      throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet none = statement.executeQuery(select)) {
      ResultSetMetaData column = none.getMetaData();
      String name = column.getColumnTypeName(1);
      boolean ownTable =
          select
              .replaceAll("[\"`]", "")
              .toLowerCase(Locale.ROOT)
              .contains(" from " + column.getTableName(1).toLowerCase(Locale.ROOT) + " t where ");
      int affinity = affinity(name.toUpperCase(Locale.ROOT));
      return new ColumnType(
          affinity,
          affinity == Types.DOUBLE ? "DOUBLE" : name.replace("?", ""),
          column.getPrecision(1),
          affinity == Types.TIMESTAMP ? DRIVERS_PLACES : column.getScale(1),
          !ownTable || column.isNullable(1) != ResultSetMetaData.columnNoNulls);
    }
  }

  /** SQLite's own rules, by which even a REAL has eight bytes. */
  private static int affinity(String declared) {
    if (declared.contains("INT")) {
      return Types.BIGINT;
    } else if (declared.matches(".*(CHAR|CLOB|TEXT).*")) {
      return Types.VARCHAR;
    } else if (declared.contains("BLOB")) {
      return Types.BLOB;
    } else if (declared.matches(".*(REAL|FLOA|DOUB).*")) {
      return Types.DOUBLE;
    } else if (declared.contains("TIME")) {
      return Types.TIMESTAMP;
    }
    return declared.equals("DATE") ? Types.DATE : Types.NUMERIC;
  }

  /** Each connection to a database in memory has one of its own. */
  @Override
  public Optional<Object> identity(Connection connection) throws SQLException {
    String file = ask(connection, "SELECT file FROM pragma_database_list WHERE name = 'main'");
    return file.isEmpty() ? Optional.empty() : Optional.of(file);
  }

  @Override
  public Optional<Coding> coding(ColumnType column, ValueKind kind, boolean local) {
    // The driver also calls a column NUMERIC that has no type at all.
    boolean makesNumbers =
        column.isWhole() || column.isDouble() || (column.isDecimal() && column.precision() > 0);
    return switch (kind) {
      case INTEGER, DECIMAL -> Optional.of(new Coding(makesNumbers ? AS_IS : AS_NUMBER, IS_NUMBER));
      case BOOLEAN -> Optional.of(FLAG);
      case DATE, DATE_TIME, INSTANT, TIME -> Optional.of(dates.coding(kind, local));
      default -> Optional.empty();
    };
  }

  @Override
  public String shownText(ColumnType column) {
    return "CAST(? AS TEXT)";
  }

  @Override
  public boolean holdsAnything() {
    return true;
  }

  @Override
  public Optional<TextForm> textForm(ColumnType column) {
    return Optional.of(WITH_ITS_CLASS);
  }

  /** A column may be declared NOCASE or RTRIM, and one with no type may hold numbers. */
  @Override
  public String exactText(ColumnType column) {
    return "(CAST(? AS TEXT) COLLATE BINARY)";
  }

  /** Dates are compared as text, where a fifth digit of the year would come first. */
  @Override
  public boolean liesPastAll(Object value) {
    return year(value) > 9999;
  }

  /**
   * A sum of integers fails when it overflows, so their upper halves are added on their own. One of
   * decimals is a sum of doubles, which is rounded to the places that the column declares.
   */
  @Override
  public Optional<String> sum(ColumnType column) {
    String high = "(? / 4294967296)";
    String numbers = " FILTER (WHERE " + IS_NUMBER + ")";
    String sum =
        column.isWhole()
            ? "(SUM(%1$s)%2$s * 4294967296 + SUM(? - %1$s * 4294967296)%2$s)"
                .formatted(high, numbers)
            : "SUM(?)" + numbers;
    String format =
        column.isDecimal() && column.scale() > 0 ? "%." + column.scale() + "f" : "%.15g";
    return Optional.of(
        "CASE typeof("
            + sum
            + ") WHEN 'real' THEN printf('"
            + format
            + "', "
            + sum
            + ") ELSE CAST("
            + sum
            + " AS TEXT) END");
  }

  @Override
  public boolean matchesByGlob() {
    return true;
  }

  @Override
  public Optional<LooseMatch> looseMatch() {
    return Optional.of(new LooseMatch.ByGlob());
  }

  @Override
  public String alphabetical() {
    return SqliteText.ALPHABETICAL;
  }

  @Override
  public boolean putsNulls(boolean descending, boolean first) {
    return descending != first;
  }

  /** The driver's timeout bounds only the wait for a lock. */
  @Override
  public boolean keepsTimeouts() {
    return false;
  }

  /** A wait for the file's lock is not interrupted, and has a timeout of its own. */
  @Override
  public TimeLimit limitStatements(Connection connection, int seconds) throws SQLException {
    long before = Long.parseLong(ask(connection, "PRAGMA busy_timeout"));
    tell(connection, "PRAGMA busy_timeout = " + Math.min(before, seconds * 1000L));
    TimeLimit running = limitFetches(connection, seconds);
    return new TimeLimit() {
      @Override
      public <V> V during(Supplier<V> wait) {
        return running.during(wait);
      }

      @Override
      public void lift(Connection same) throws SQLException {
        running.lift(same);
        tell(same, "PRAGMA busy_timeout = " + before);
      }
    };
  }

  /** Cancelling any statement of the connection interrupts the one that is running. */
  @Override
  public TimeLimit limitFetches(Connection connection, int seconds) throws SQLException {
    return new Watchdog(connection.createStatement(), seconds);
  }

  @Override
  public Optional<Fault> fault(SQLException exception) {
    String message = String.valueOf(exception.getMessage());
    return MESSAGES.keySet().stream()
        .filter(message::contains)
        .findFirst()
        .map(MESSAGES::get)
        .or(() -> Optional.ofNullable(FAULTS.get(exception.getErrorCode())))
        .or(() -> super.fault(exception));
  }
}
