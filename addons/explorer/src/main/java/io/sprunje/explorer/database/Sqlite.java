package io.sprunje.explorer.database;

import com.zaxxer.hikari.HikariConfig;
import io.sprunje.eclipselink.SqlitePlatform;
import io.sprunje.explorer.config.SetupException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** SQLite. A declared type is only a leaning there, so a column's first values have their say. */
final class Sqlite extends Dialect {
  private static final String PREFIX = "jdbc:sqlite:";

  private static final String OWN =
      "t.schema = 'main' AND t.type <> 'shadow' AND t.name NOT LIKE 'sqlite\\_%' ESCAPE '\\'";

  private static final String TABLES =
      "SELECT t.name, iif(t.type = 'view', 'view', 'table'), '', '' FROM pragma_table_list t WHERE "
          + OWN;

  /** The driver's own list merges a table's foreign keys if they have no names. */
  private static final String KEYS =
      """
      WITH t AS MATERIALIZED (SELECT name FROM pragma_table_list t WHERE t.type = 'table' AND %s)
      SELECT t.name, '', 'PRIMARY', c.name, '', '', '', c.pk FROM t, pragma_table_info(t.name) c WHERE c.pk > 0
      UNION ALL
      SELECT t.name, k.id, 'FOREIGN', k."from", '', k."table", k."to", k.seq FROM t, pragma_foreign_key_list(t.name) k
      UNION ALL
      SELECT t.name, i.name, 'UNIQUE', c.name, '', '', '', c.seqno
      FROM t, pragma_index_list(t.name) i, pragma_index_info(i.name) c WHERE i."unique" AND NOT i.partial
      ORDER BY 2, 8
      """
          .formatted(OWN);

  /** Says so if there is no file, where the driver would only say that it cannot open one. */
  @Override
  String prepare(String url) {
    if (!url.startsWith(PREFIX + "file:") && !Files.isRegularFile(Path.of(file(url)))) {
      throw new SetupException("There is no file " + file(url) + ".");
    }
    return url;
  }

  private static String file(String url) {
    return url.substring(PREFIX.length()).replaceFirst("\\?.*", "");
  }

  @Override
  String driver() {
    return "org.sqlite.JDBC";
  }

  @Override
  void configure(HikariConfig pool) {
    // SQLITE_OPEN_READONLY
    pool.addDataSourceProperty("open_mode", "1");
    // Otherwise any number among dates would count milliseconds.
    pool.addDataSourceProperty("date_class", "TEXT");
  }

  @Override
  public String platform(String product) {
    return SqlitePlatform.class.getName();
  }

  @Override
  String name(Connection connection, String url) {
    return file(url).replaceFirst(".*[:/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  String schema(Connection connection) {
    return "";
  }

  @Override
  String schemasQuery() {
    return "SELECT '' FROM (SELECT count(*) FROM sqlite_master)";
  }

  @Override
  List<List<String>> tables(Connection connection, String schema) throws SQLException {
    return Queries.rows(connection, TABLES);
  }

  /** Table by table, since a broken view fails any statement that names it. */
  @Override
  List<List<String>> columns(Connection connection, String schema) throws SQLException {
    List<List<String>> columns = new ArrayList<>();
    for (List<String> table : tables(connection, schema)) {
      columns.addAll(columnsOrNone(connection, table.get(0)));
    }
    return columns;
  }

  private static List<List<String>> columnsOrNone(Connection connection, String table)
      throws SQLException {
    try {
      return Queries.rows(
          connection,
          "SELECT ?, name, type, '' FROM pragma_table_xinfo(?) WHERE hidden <> 1",
          table,
          table);
    } catch (SQLException e) {
      // SQLITE_ERROR is a fault of the definition, which the survey reports.
      if (e.getErrorCode() == 1) {
        return List.of();
      }
      throw e;
    }
  }

  @Override
  List<List<String>> keys(Connection connection, String schema) throws SQLException {
    return Queries.rows(connection, KEYS);
  }

  /** Counting takes no time at first. Past that, the span of the row numbers is all there is. */
  @Override
  public long estimate(Connection connection, TableId table) throws SQLException {
    int most = 100_000;
    long counted =
        Queries.number(
            connection,
            "SELECT count(*) FROM (SELECT 1 FROM %s LIMIT %s)".formatted(quoted(table), most));
    if (counted < most
        || Queries.number(
                connection, "SELECT wr OR type <> 'table' FROM pragma_table_list(?)", table.name())
            > 0) {
      return counted < most ? counted : 0;
    }
    // Numbers may have gaps, so the first rows tell how many numbers a row takes.
    return Queries.number(
        connection,
        "SELECT (%s - 1.0 * %s + 1) * %s / (%s - 1.0 * %s + 1)"
            .formatted(
                nth(table, "DESC", 0),
                nth(table, "ASC", 0),
                most,
                nth(table, "ASC", most - 1),
                nth(table, "ASC", 0)));
  }

  private String nth(TableId table, String direction, int offset) {
    return "(SELECT _rowid_ FROM %s ORDER BY 1 %s LIMIT 1 OFFSET %s)"
        .formatted(quoted(table), direction, offset);
  }

  /** SQLite's own rules of affinity, and then the names that people give to dates and flags. */
  @Override
  public Kind kind(String declared, ResultSetMetaData about, int column) {
    String type = declared.toUpperCase(Locale.ROOT).replaceFirst("\\s*\\(.*", "");
    if (type.contains("INT")) {
      return Kind.LONG;
    } else if (type.matches(".*(CHAR|CLOB|TEXT).*")) {
      return Kind.TEXT;
    } else if (type.matches(".*(REAL|FLOA|DOUB).*")) {
      return Kind.DOUBLE;
    }
    return switch (type) {
      case "BLOB" -> Kind.LARGE_BYTES;
      case "BOOL", "BOOLEAN" -> Kind.BOOLEAN;
      case "DATE" -> Kind.DATE;
      case "TIME" -> Kind.TIME;
      case "DATETIME", "TIMESTAMP" -> Kind.DATE_TIME;
      case "NUMERIC", "DECIMAL", "MONEY" -> Kind.DECIMAL;
      default -> Kind.OTHER;
    };
  }

  @Override
  public Kind refine(Kind declared, List<Object> sample) {
    if (sample.isEmpty()) {
      return declared;
    }
    boolean numbers = sample.stream().allMatch(Number.class::isInstance);
    Kind number = sample.stream().anyMatch(Double.class::isInstance) ? Kind.DOUBLE : Kind.LONG;
    if (sample.stream().allMatch(byte[].class::isInstance)) {
      return Kind.LARGE_BYTES;
    }
    return switch (declared) {
      case OTHER, LARGE_BYTES ->
          sample.stream().anyMatch(byte[].class::isInstance)
              ? Kind.LARGE_BYTES
              : isMostlyNumbers(sample) ? number : Kind.TEXT;
      case BOOLEAN -> numbers && !Set.of(0, 1).containsAll(sample) ? number : declared;
      // Nothing says whether a number counts days, seconds or milliseconds.
      case DATE, TIME, DATE_TIME ->
          numbers
              ? number
              : sample.stream().anyMatch(Sqlite::hasDayAndTime) ? Kind.DATE_TIME : declared;
      default -> declared;
    };
  }

  /** Among numbers, a text such as 007 would be read as one, and lose its form. */
  private static boolean isMostlyNumbers(List<Object> sample) {
    List<Object> texts = sample.stream().filter(String.class::isInstance).toList();
    return 2 * texts.size() < sample.size()
        && texts.stream()
            .noneMatch(text -> text.toString().matches("\\s*[-+.]*\\d[-+.\\deE]*\\s*"));
  }

  private static boolean hasDayAndTime(Object value) {
    return value instanceof String text && text.matches("\\d{4}-\\d\\d-\\d\\d[ T]\\d.*");
  }

  @Override
  public String sampled(String column, Kind kind) {
    return "CASE typeof(%1$s) WHEN 'blob' THEN x'00' WHEN 'text' THEN substr(%1$s, 1, %2$s) ELSE %1$s END"
        .formatted(column, SAMPLED_LENGTH);
  }

  @Override
  public boolean keepsTimesAsWritten() {
    return true;
  }

  @Override
  public boolean allowsNullKeys() {
    return true;
  }
}
