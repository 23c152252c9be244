package io.sprunje.internal.database;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.schema.ValueKind;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Optional;

/**
 * What the engine must know of a database. This class has the answers of standard SQL, and serves
 * for a database that has no class of its own.
 *
 * <p>Where a method gives SQL, the one question mark in it stands for a column or a value, and
 * {@link #AS_IS} leaves that alone.
 */
public class Database {
  public static final String AS_IS = "?";

  /** Before this year, JDBC's own classes count days by the Julian calendar. */
  static final int GREGORIAN = 1583;

  public static final Database STANDARD = new Database();

  Database() {}

  /** The database that a connection leads to. */
  public static Database of(Connection connection) throws SQLException {
    DatabaseMetaData about = connection.getMetaData();
    return switch (about.getDatabaseProductName()) {
      case "H2" -> new H2();
      case "PostgreSQL" -> new PostgreSql();
      // Either driver serves either server.
      case "MariaDB", "MySQL" ->
          about.getDatabaseProductVersion().contains("MariaDB")
              ? new MariaDb(about.getDriverName().contains("MariaDB"))
              : new MySql();
      case "SQLite" -> new Sqlite(connection);
      case "Apache Ignite" -> new Ignite();
      default -> STANDARD;
    };
  }

  /** Around a value of any type: what sorts two different ones the same way each time. */
  public String tieBreaker(ColumnType column) {
    return textContent(column, false);
  }

  /** Whether a transaction takes no more statements once one has failed. */
  public boolean failureEndsTransaction() {
    return false;
  }

  /** A warning, if it is set up in a way that gives wrong rows. */
  public Optional<String> whyUnsound(Connection connection) throws SQLException {
    return Optional.empty();
  }

  public Capacity capacity() {
    return Capacity.AMPLE;
  }

  /** The type of the one column that a statement gives. */
  public ColumnType describe(Connection connection, String select, int timeoutSeconds)
      throws SQLException {
    ColumnType type;
    try (Statement statement = connection.createStatement()) {
      int before = statement.getQueryTimeout();
      statement.setQueryTimeout(timeoutSeconds);
      try (ResultSet none = statement.executeQuery(select)) {
        type = typeOf(none.getMetaData(), connection);
      } finally {
        // On H2, it is that of the whole session.
        statement.setQueryTimeout(before);
      }
    }
    // Such a name could not stand in the SQL that this class gives.
    return type.name().contains("?") ? ColumnType.UNKNOWN : type;
  }

  ColumnType typeOf(ResultSetMetaData columns, Connection connection) throws SQLException {
    return new ColumnType(
        columns.getColumnType(1),
        columns.getColumnTypeName(1),
        columns.getPrecision(1),
        columns.getScale(1),
        columns.isNullable(1) != ResultSetMetaData.columnNoNulls);
  }

  /**
   * A value that is equal for two connections only if the same statement gives the same rows on
   * both, or nothing if that cannot be told.
   */
  public Optional<Object> identity(Connection connection) throws SQLException {
    return Optional.empty();
  }

  static Object address(Connection connection) throws SQLException {
    DatabaseMetaData about = connection.getMetaData();
    return Arrays.asList(about.getURL(), about.getUserName(), connection.getCatalog());
  }

  /**
   * The content of a column as plain text, where it is a large object or a document.
   *
   * @param large whether the provider treats it as a large object
   */
  public String textContent(ColumnType column, boolean large) {
    return AS_IS;
  }

  /** The content of a large object as plain bytes. */
  public String binaryContent(ColumnType column) {
    return AS_IS;
  }

  /** A column as the text that it is matched by, where the driver would make other text of it. */
  public String shownText(ColumnType column) {
    return AS_IS;
  }

  /** A column of numbers that a provider would misread or fail on, in a form to read it untyped. */
  public Optional<String> untypedNumber(ColumnType column) {
    return Optional.empty();
  }

  /** Where a column can hold what is no date or time at all, the test that a value is none such. */
  public Optional<String> isRealTime(ColumnType column) {
    return Optional.empty();
  }

  /** The test that Java has a value, and that JDBC carries it unchanged, where some may fail it. */
  public Optional<String> isCarriedTime(ColumnType column) {
    return isRealTime(column);
  }

  public boolean hasInfiniteDates() {
    return false;
  }

  /** A value as it is stored, where it is one that comes out wrong. */
  public Object mended(Object value) {
    return value;
  }

  /** Whether a boolean is a number, and every number but 0 is true. */
  public boolean hasNumbersForBooleans() {
    return false;
  }

  /** A column in the form in which the driver gets all of its digits. */
  public String selected(ColumnType column) {
    return AS_IS;
  }

  /**
   * How a column holds values of a kind, if its type does not see to that.
   *
   * @param local whether the values are dates or times that providers take through the JVM's zone
   */
  public Optional<Coding> coding(ColumnType column, ValueKind kind, boolean local) {
    return Optional.empty();
  }

  /**
   * Whether a column can hold numbers, text and bytes side by side. Its {@link #textForm} then
   * starts with i, r, t or b, for an integer, a real number, text, or bytes in hexadecimal.
   */
  public boolean holdsAnything() {
    return false;
  }

  /** What to sort a column by. */
  public String sorted(ColumnType column) {
    return AS_IS;
  }

  /** Text that equals only the very same characters, whatever its column's type or collation. */
  public String exactText(ColumnType column) {
    return AS_IS;
  }

  /** As {@link #exactText}, for LIKE. It is still text, so it can be lowered. */
  public String matchedText(ColumnType column) {
    return exactText(column);
  }

  /** A parameter of text, in a form that the column can be compared with. */
  public String textFor(ColumnType column) {
    return AS_IS;
  }

  /** A column, in a form that {@link #textFor} can be compared with. */
  public String comparedWithText(ColumnType column) {
    return AS_IS;
  }

  /** The database's own text for a value that the driver cannot send. */
  public Optional<String> unsendable(ColumnType column, Object value) {
    return Optional.empty();
  }

  /** Whether a value is greater than any that can be stored, and cannot be compared with. */
  public boolean liesPastAll(Object value) {
    return false;
  }

  /** The year of a date, or 0 for any other value. Half a million years away, it is rough. */
  static long year(Object value) {
    if (value instanceof Instant instant) {
      return Math.abs(instant.getEpochSecond()) > 1L << 44
          ? instant.getEpochSecond() / ChronoUnit.YEARS.getDuration().toSeconds()
          : instant.atOffset(ZoneOffset.UTC).getYear();
    }
    return value instanceof LocalDate || value instanceof LocalDateTime
        ? ((TemporalAccessor) value).get(ChronoField.YEAR)
        : 0;
  }

  /** The way round a lossy mapping, or nothing if there is none for this column. */
  public Optional<TextForm> textForm(ColumnType column) {
    return Optional.empty();
  }

  /** Whether a column compares with a value of its Java type in the order in which it sorts. */
  public boolean comparesAsItSorts(ColumnType column) {
    return true;
  }

  /** A number as a floating-point number of eight bytes. */
  public String asDouble() {
    return "CAST(? AS DOUBLE PRECISION)";
  }

  /** The sum of floating-point numbers, in eight bytes whatever the column has. */
  public String sumOfFloats(ColumnType column) {
    return asDouble().replace("?", "SUM(?)");
  }

  /** The sum of a column as text, if SUM alone would fail or be wrong. */
  public Optional<String> sum(ColumnType column) {
    return Optional.empty();
  }

  /** A number that is made only of parameters, so that it sorts as a number. */
  public String typedNumber(boolean whole) {
    return AS_IS;
  }

  /** A time of day that is sent as a timestamp in 1970, so that it compares as a time. */
  public String timeOfTimestamp() {
    return AS_IS;
  }

  /** Text that is ready to have its case folded. */
  public String beforeLowering() {
    return AS_IS;
  }

  /** A regular expression to use in place of a LIKE pattern, or nothing if LIKE will do. */
  public Optional<String> inPlaceOfLike(String pattern, char escape) {
    return Optional.empty();
  }

  /** Whether a {@link Glob} takes the place of every LIKE. */
  public boolean matchesByGlob() {
    return false;
  }

  /** Whether nulls land at this end with no help. Any help costs the use of an index. */
  public boolean putsNulls(boolean descending, boolean first) {
    return false;
  }

  /** Where there is no NULLS FIRST, the function that gives 1 for null and 0 for any value. */
  public Optional<String> isNullFunction() {
    return Optional.empty();
  }

  /** How the driver gives a result that is too large to hold. */
  public enum Streaming {
    /** Batch by batch, with other statements in between. */
    BY_CURSOR,
    /**
     * As one transfer. Its timeout would count a slow reader's time, and a second statement on the
     * connection makes the driver load the rest.
     */
    AS_ONE_TRANSFER,
    /** It loads all of it. */
    NOT_AT_ALL
  }

  public Streaming streaming() {
    return Streaming.BY_CURSOR;
  }

  /** Whether a statement ends at its timeout. If not, each runs under {@link #limitFetches}. */
  public boolean keepsTimeouts() {
    return true;
  }

  /** Bounds every statement of the open transaction, those that a provider runs by itself too. */
  public TimeLimit limitStatements(Connection connection, int seconds) throws SQLException {
    return TimeLimit.NONE;
  }

  /** Bounds each fetch of a streamed statement, where its own timeout would not. */
  public TimeLimit limitFetches(Connection connection, int seconds) throws SQLException {
    return TimeLimit.NONE;
  }

  /** Whether it may take far longer to compile a statement of many tests than to run it. */
  public boolean compiles() {
    return false;
  }

  /** Keeps it from compiling the statements of the open transaction. */
  public TimeLimit withoutCompiling(Connection connection) throws SQLException {
    return TimeLimit.NONE;
  }

  /**
   * Whether it can keep a statement's plan, but not at a bound limit, or at a function of a bound
   * value.
   */
  public boolean keepsPlans() {
    return false;
  }

  /** What its planner knows, where that decides how to search. */
  public Optional<Estimates> estimates() {
    return Optional.empty();
  }

  /** Checks now, under the time limit, the constraints that would wait for the commit. */
  public void checkDeferred(Connection connection) throws SQLException {}

  /** What an exception means, or nothing if it is a fault of the statement. */
  public Optional<Fault> fault(SQLException exception) {
    return Fault.ofState(exception);
  }

  /** The first value of a statement's first row. */
  static String ask(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(sql)) {
      return row.next() ? requireNonNullElse(row.getString(1), "") : "";
    }
  }

  /** Runs a statement that gives no rows. */
  public static void tell(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** How text is matched loosely. Standard SQL has no way, so there it is matched strictly. */
  public Optional<LooseMatch> looseMatch() {
    return Optional.empty();
  }

  /**
   * Around text, so that it sorts with no regard to case and accents. The standard knows only case.
   */
  public String alphabetical() {
    return "LOWER(?)";
  }
}
