package io.sprunje.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** H2. Where it puts nulls is a setting, so a null order is always written out. */
final class H2 extends Database {
  private static final String TEXT = "CAST(? AS VARCHAR)";

  /** A trigger is Java, and these wrap what it throws. */
  private static final Set<Integer> TRIGGER_FAILED = Set.of(90044, 90105);

  @Override
  public Optional<Object> identity(Connection connection) throws SQLException {
    return Optional.of(List.of(address(connection), connection.getSchema()));
  }

  @Override
  public String textContent(ColumnType column, boolean large) {
    return column.is(Types.CLOB) || column.isNamed("json") || isOwnType(column) ? TEXT : AS_IS;
  }

  /** The driver would give an array or an interval as an object, and none compares with text. */
  private static boolean isOwnType(ColumnType column) {
    return !isEnum(column) && column.is(Types.ARRAY, Types.OTHER, Types.TIME_WITH_TIMEZONE);
  }

  @Override
  public String textFor(ColumnType column) {
    if (hasDates(column)) {
      return column.is(Types.TIMESTAMP_WITH_TIMEZONE)
          ? "CAST(? AS TIMESTAMP(9) WITH TIME ZONE)"
          : "CAST(? AS TIMESTAMP(9))";
    }
    return isEnum(column) ? TEXT : column.isNamed("decfloat") ? typedNumber(false) : AS_IS;
  }

  @Override
  public Optional<String> isCarriedTime(ColumnType column) {
    return Optional.of("? >= DATE '" + GREGORIAN + "-01-01'").filter(test -> hasDates(column));
  }

  @Override
  public String shownText(ColumnType column) {
    return hasDates(column) || column.isNamed("decfloat") ? TEXT : AS_IS;
  }

  @Override
  public Optional<String> unsendable(ColumnType column, Object value) {
    Object local =
        value instanceof Instant instant
            ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC)
            : value instanceof LocalDate day ? day.atStartOfDay() : value;
    boolean zoned = value instanceof Instant && column.is(Types.TIMESTAMP_WITH_TIMEZONE);
    return hasDates(column) && local instanceof LocalDateTime time && time.getYear() < GREGORIAN
        ? Optional.of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + (zoned ? "Z" : ""))
        : Optional.empty();
  }

  private static boolean hasDates(ColumnType column) {
    return column.is(Types.DATE, Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE);
  }

  @Override
  public String exactText(ColumnType column) {
    return column.isNamed("varchar_ignorecase", "decfloat") || isEnum(column) ? TEXT : AS_IS;
  }

  @Override
  public Optional<TextForm> textForm(ColumnType column) {
    String type =
        switch (column.jdbcType()) {
          case Types.TIME -> "TIME(9)";
          case Types.TIME_WITH_TIMEZONE -> "TIME(9) WITH TIME ZONE";
          case Types.TIMESTAMP -> "TIMESTAMP(9)";
          case Types.TIMESTAMP_WITH_TIMEZONE -> "TIMESTAMP(9) WITH TIME ZONE";
          case Types.NUMERIC, Types.DECIMAL -> "DECFLOAT";
          default -> column.isText() || isEnum(column) ? "VARCHAR" : column.name();
        };
    return Optional.of(new TextForm(AS_IS, TEXT, "CAST(? AS " + type + ")"));
  }

  /** H2 takes a CASE whose results are all parameters for text, and would sort 10 before 2. */
  @Override
  public String typedNumber(boolean whole) {
    return whole ? "CAST(? AS BIGINT)" : "CAST(? AS DECFLOAT)";
  }

  /** H2 would compare the timestamp with the column's time today. */
  @Override
  public String timeOfTimestamp() {
    return "CAST(? AS TIME(9))";
  }

  /** H2 lowers in the JVM's locale, and in Turkish an I would lose its dot. */
  @Override
  public String beforeLowering() {
    return "I".toLowerCase(Locale.getDefault()).equals("i") ? AS_IS : "REPLACE(?, 'I', 'i')";
  }

  @Override
  public Optional<String> inPlaceOfLike(String pattern, char escape) {
    return JavaRegexes.inPlaceOfLike(pattern, escape, 2);
  }

  /** The timeout of one statement is that of its whole session. A wait for a lock has its own. */
  @Override
  public TimeLimit limitStatements(Connection connection, int seconds) throws SQLException {
    long lockMillis = Long.parseLong(ask(connection, "CALL LOCK_TIMEOUT()"));
    int before = swapTimeout(connection, seconds);
    tell(connection, "SET LOCK_TIMEOUT " + Math.min(lockMillis, seconds * 1000L));
    return same -> {
      swapTimeout(same, before);
      tell(same, "SET LOCK_TIMEOUT " + lockMillis);
    };
  }

  @Override
  public Optional<Fault> fault(SQLException exception) {
    if ("HYT00".equals(exception.getSQLState())) {
      return Optional.of(Fault.UNAVAILABLE);
    }
    return TRIGGER_FAILED.contains(exception.getErrorCode()) || isOfTrigger(exception)
        ? Optional.of(Fault.TRIGGER)
        : super.fault(exception);
  }

  /** An {@code SQLException} of the trigger's own is passed on with whatever state it has. */
  private boolean isOfTrigger(SQLException exception) {
    return super.fault(exception).isEmpty()
        && Stream.of(exception.getStackTrace())
            .anyMatch(call -> call.getClassName().equals("org.h2.schema.TriggerObject"));
  }

  private static int swapTimeout(Connection connection, int seconds) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      int before = statement.getQueryTimeout();
      statement.setQueryTimeout(seconds);
      return before;
    }
  }

  private static boolean isEnum(ColumnType column) {
    return column.name().startsWith("ENUM");
  }

  @Override
  public String alphabetical() {
    return JavaRegexes.alphabetical();
  }

  @Override
  public Optional<LooseMatch> looseMatch() {
    return Optional.of(LooseMatch.ByRegex.REGEXP_LIKE);
  }
}
