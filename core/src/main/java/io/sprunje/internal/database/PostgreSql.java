package io.sprunje.internal.database;

import static io.sprunje.internal.database.PostgreSqlColumns.LOOSELY_COLLATED;
import static io.sprunje.internal.database.PostgreSqlColumns.UNORDERED;
import static io.sprunje.internal.database.PostgreSqlColumns.isOwnType;
import static io.sprunje.internal.database.PostgreSqlColumns.isPlainText;
import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.value.UntypedTime;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** PostgreSQL. */
final class PostgreSql extends Database {
  private static final String TEXT = "CAST(? AS text)";

  private static final String BIGINT = "CAST(? AS bigint)";

  /** No timestamp lies past this year. The driver makes a later one of 'infinity'. */
  private static final int LAST_YEAR = 294_276;

  /**
   * EclipseLink drops the era of the year that the driver gives '-infinity', which then has this
   * one.
   */
  private static final int FIRST_YEAR = 292_269_055;

  /**
   * A null that the planner takes to be costly. It then works out the expression around it only for
   * the rows within a limit, and not for all that it sorts.
   */
  private static final String POSTPONED = "pg_type_is_visible(0)";

  private static final DateTimeFormatter WITH_ERA =
      new DateTimeFormatterBuilder()
          .appendValue(ChronoField.YEAR_OF_ERA, 4, 9, SignStyle.NOT_NEGATIVE)
          .appendPattern("-MM-dd[ HH:mm:ss.SSSSSSSSS][xxx] G")
          .toFormatter(Locale.US);

  /** The driver names a column that has a sequence after a type that does not exist. */
  private static final Map<String, String> SERIALS =
      Map.of("smallserial", "int2", "serial", "int4", "bigserial", "int8");

  /** The function's result has the collation C, which folds only ASCII. */
  private static final String OBJECTS_TEXT =
      "(convert_from(lo_get(?), 'UTF8') COLLATE \"default\")";

  /**
   * Into a column of text, Hibernate writes the number of a large object. Others write the text.
   */
  private static final String TEXT_OR_OBJECT =
      "(SELECT COALESCE((SELECT "
          + OBJECTS_TEXT.replace("?", "lob.oid")
          + " FROM pg_largeobject_metadata lob"
          + " WHERE lob.oid = CASE WHEN held.v ~ '^([0-9]{1,9}|[1-3][0-9]{9})$' THEN CAST(held.v AS oid) END), held.v)"
          + " FROM (SELECT ? COLLATE \"default\" AS v) held)";

  private static final String WHO_ASKS =
      """
      SELECT CAST(ROW(current_user, current_schemas(false)) AS text)
      WHERE NOT EXISTS (SELECT 1 FROM pg_policy)
      """;

  @Override
  public ColumnType describe(Connection connection, String select, int timeoutSeconds)
      throws SQLException {
    return PostgreSqlColumns.describe(
        connection, select, sql -> super.describe(connection, sql, timeoutSeconds));
  }

  @Override
  public boolean failureEndsTransaction() {
    return true;
  }

  /** A row-level policy can read any setting that the application has made, and none lists them. */
  @Override
  public Optional<Object> identity(Connection connection) throws SQLException {
    String who = ask(connection, WHO_ASKS);
    return who.isEmpty() ? Optional.empty() : Optional.of(List.of(address(connection), who));
  }

  /** A large object can be opened only in a transaction, and json and xml have no equality. */
  @Override
  public String textContent(ColumnType column, boolean large) {
    if (column.isNamed("oid")) {
      return OBJECTS_TEXT;
    } else if (large && column.isText()) {
      return TEXT_OR_OBJECT;
    }
    return column.isNamed("jsonb", "xml") || column.is(UNORDERED) ? TEXT : AS_IS;
  }

  /** The driver would give an array, an interval or money as an object of its own. */
  @Override
  public String shownText(ColumnType column) {
    return (isOwnType(column) && !column.isNamed("uuid"))
            || column.isNamed("timetz")
            || isCarriedTime(column).isPresent()
        ? "(" + exactText(column) + " || '')"
        : AS_IS;
  }

  /** A decimal may be NaN or infinite. */
  @Override
  public Optional<String> untypedNumber(ColumnType column) {
    return column.isDecimal() ? Optional.of(AS_IS) : Optional.empty();
  }

  @Override
  public Optional<String> isCarriedTime(ColumnType column) {
    return hasDates(column)
        ? Optional.of(
            "? BETWEEN '%s-01-01' AND '%s-01-01' OR %s".formatted(GREGORIAN, LAST_YEAR, POSTPONED))
        : Optional.of("? < '24:00'").filter(test -> column.isNamed("time"));
  }

  @Override
  public boolean hasInfiniteDates() {
    return true;
  }

  private static boolean hasDates(ColumnType column) {
    return column.isNamed("date", "timestamp", "timestamptz");
  }

  /** For an expression, which has no column to tell that it needs a test. */
  @Override
  public Object mended(Object value) {
    if (year(value) <= LAST_YEAR) {
      return value;
    } else if (value instanceof Instant instant) {
      return instant.equals(Instant.MAX)
          ? value
          : Instant.from(withItsEra(instant.atOffset(ZoneOffset.UTC)));
    }
    return withItsEra((Temporal) value);
  }

  private static Temporal withItsEra(Temporal time) {
    return time.get(ChronoField.YEAR) == FIRST_YEAR
        ? time.with(ChronoField.YEAR, -FIRST_YEAR)
        : time;
  }

  @Override
  public String tieBreaker(ColumnType column) {
    return column.isBinary() ? AS_IS : TEXT;
  }

  @Override
  public String binaryContent(ColumnType column) {
    return column.isNamed("oid") ? "lo_get(?)" : AS_IS;
  }

  @Override
  public String exactText(ColumnType column) {
    if (column.is(LOOSELY_COLLATED)) {
      return "(? COLLATE \"default\")";
    }
    // A cast would add the length of the mask, which a row does not show.
    return column.isNamed("inet") ? "abbrev(?)" : isPlainText(column) ? AS_IS : TEXT;
  }

  @Override
  public String alphabetical() {
    return new LooseMatch.ByFold().prepared();
  }

  @Override
  public Optional<LooseMatch> looseMatch() {
    return Optional.of(new LooseMatch.ByFold());
  }

  /** An enum or a uuid has no operator for text, and citext would compare as text does. */
  @Override
  public String textFor(ColumnType column) {
    return isPlainText(column) ? AS_IS : column.isNamed("oid") ? BIGINT : cast(column);
  }

  /** A domain over an enum has none of the enum's operators. */
  @Override
  public String comparedWithText(ColumnType column) {
    return column.is(Types.VARCHAR) || column.isNamed("oid") ? textFor(column) : AS_IS;
  }

  @Override
  public Optional<String> unsendable(ColumnType column, Object value) {
    if (value instanceof UntypedTime untyped) {
      return isCarriedTime(column).map(any -> untyped.text());
    }
    if (column.isNamed("oid") && value instanceof Long number) {
      // Compared as it is, such a number would be made an oid, and fail.
      return Optional.of(number.toString()).filter(text -> number >>> Integer.SIZE != 0);
    }
    long year = year(value);
    if (Math.abs(year) > LAST_YEAR) {
      return Optional.of(year > 0 ? "infinity" : "-infinity");
    }
    Object time = value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value;
    return hasDates(column)
            && year < GREGORIAN
            && time instanceof Temporal day
            && day.isSupported(ChronoField.EPOCH_DAY)
        ? Optional.of(WITH_ERA.format(day))
        : Optional.empty();
  }

  /** A bare cast keeps its column's name, and an ORDER BY of that name would then sort the text. */
  @Override
  public Optional<TextForm> textForm(ColumnType column) {
    String written = "(" + TEXT + " || '')";
    // Off the search path, citext still sorts in its own way, but compares as text.
    return Optional.of(
        column.name().endsWith(".\"citext\"")
            ? new TextForm("lower(" + TEXT + ")", written, AS_IS)
            : new TextForm(comparedWithText(column), written, cast(column)));
  }

  /** No bare cast, for the same reason. */
  @Override
  public String asDouble() {
    return "(" + super.asDouble() + " + 0)";
  }

  @Override
  public boolean comparesAsItSorts(ColumnType column) {
    return !column.isText() || isPlainText(column);
  }

  /** The sum of reals is a real. Through text, each counts as the number that its row shows. */
  @Override
  public String sumOfFloats(ColumnType column) {
    String sum = super.sumOfFloats(column);
    return column.isDouble() ? sum : sum.replace("?", "CAST(" + TEXT + " AS numeric)");
  }

  /**
   * The setting ends with the transaction at the latest. A shorter one of the application's stays.
   */
  @Override
  public TimeLimit limitStatements(Connection connection, int seconds) throws SQLException {
    long before =
        Long.parseLong(
            ask(
                connection,
                "SELECT CAST(1000 * EXTRACT(epoch FROM CAST(current_setting('statement_timeout') AS interval)) AS bigint)"));
    long millis = Math.min(seconds * 1000L, Integer.MAX_VALUE);
    if (connection.getAutoCommit() || (before > 0 && before <= millis)) {
      return TimeLimit.NONE;
    }
    tell(connection, "SET LOCAL statement_timeout = " + millis);
    return same -> tell(same, "SET LOCAL statement_timeout = " + before);
  }

  /** The driver's timeout ends with the first batch, while the server's starts anew for each. */
  @Override
  public TimeLimit limitFetches(Connection connection, int seconds) throws SQLException {
    return limitStatements(connection, seconds);
  }

  /** Its JIT compiler goes by a plan's cost, however much there is to compile. */
  @Override
  public boolean compiles() {
    return true;
  }

  @Override
  public TimeLimit withoutCompiling(Connection connection) throws SQLException {
    String changed =
        ask(
            connection,
            "SELECT set_config('jit', 'off', true) WHERE current_setting('jit', true) = 'on'");
    return changed.isEmpty() || connection.getAutoCommit()
        ? TimeLimit.NONE
        : same -> tell(same, "SET LOCAL jit = on");
  }

  /**
   * A plan for any limit would be one for a tenth of the rows, and one for any pattern would lower
   * and unescape it again for each row.
   */
  @Override
  public boolean keepsPlans() {
    return true;
  }

  @Override
  public Optional<Estimates> estimates() {
    return Optional.of(new Estimates());
  }

  @Override
  public void checkDeferred(Connection connection) throws SQLException {
    tell(connection, "SET CONSTRAINTS ALL IMMEDIATE");
  }

  @Override
  public Optional<Fault> fault(SQLException exception) {
    String state = requireNonNullElse(exception.getSQLState(), "");
    if (state.equals("55P03")) {
      return Optional.of(Fault.UNAVAILABLE);
    } else if (state.equals("22P05")) {
      return Optional.of(Fault.CHARACTER);
    } else if (state.equals("42601")
        && String.valueOf(exception.getMessage()).matches("(?s).*ts(query|vector).{0,40}: .*")) {
      // These two types report text that they cannot read as a fault of the statement.
      return Optional.of(Fault.UNFIT_VALUE);
    } else if (state.startsWith("P0")) {
      return Optional.of(Fault.TRIGGER);
    } else if (state.equals("22023")
        && String.valueOf(exception.getMessage()).startsWith("PreparedStatement")) {
      return Optional.of(Fault.TOO_MANY_VALUES);
    }
    // RAISE can give any state, and then only the context tells that a function refused.
    boolean raised = String.valueOf(exception.getMessage()).contains(" at RAISE");
    return super.fault(exception).or(() -> Optional.of(Fault.TRIGGER).filter(any -> raised));
  }

  /** The driver quotes the name of a type only if it is off the search path. */
  private static String cast(ColumnType column) {
    String name = SERIALS.getOrDefault(column.name(), column.name());
    return "CAST(? AS "
        + (name.startsWith("\"") ? name : '"' + name.replace("\"", "\"\"") + '"')
        + ")";
  }
}
