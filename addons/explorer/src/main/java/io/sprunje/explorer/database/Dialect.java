package io.sprunje.explorer.database;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import io.sprunje.explorer.config.SetupException;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the explorer must know of one database. How rows are read is Sprunje's business. */
public abstract sealed class Dialect permits SchemaDialect, Sqlite {
  /** How much of a text a sample holds. */
  public static final int SAMPLED_LENGTH = 61;

  Dialect() {}

  static Dialect of(String url) {
    return switch (url.split(":", 3)[1]) {
      case "postgresql" -> new PostgreSql();
      case "mariadb", "mysql" -> new MySql();
      case "sqlite" -> new Sqlite();
      case "h2" -> new H2();
      default ->
          throw new SetupException(
              "The URL must start with jdbc:postgresql:, jdbc:mariadb:, jdbc:mysql:, jdbc:sqlite: or jdbc:h2:.");
    };
  }

  /** The URL to give the driver. */
  String prepare(String url) {
    return url;
  }

  abstract String driver();

  /** Sets up a pool whose connections can neither write nor create a database. */
  abstract void configure(HikariConfig pool);

  /** The value for {@code eclipselink.target-database}. */
  public abstract String platform(String product);

  /** The database's own name. */
  String name(Connection connection, String url) throws SQLException {
    return requireNonNullElse(connection.getCatalog(), "");
  }

  /** The connection's schema, if it has one. */
  @Nullable String schema(Connection connection) throws SQLException {
    return connection.getSchema();
  }

  /** Gives a row for each schema. */
  abstract String schemasQuery();

  /** A schema's tables: name, "view" or "table", comment, and state. */
  abstract List<List<String>> tables(Connection connection, String schema) throws SQLException;

  /** A schema's columns in their order: table, name, type and comment. */
  abstract List<List<String>> columns(Connection connection, String schema) throws SQLException;

  /**
   * The columns of a schema's constraints in their order: table, constraint, a name of {@link
   * Outline.Role}, column, and the parent's schema, table and column.
   */
  abstract List<List<String>> keys(Connection connection, String schema) throws SQLException;

  /** A number of rows that the database knows without counting, or 0. */
  public abstract long estimate(Connection connection, TableId table) throws SQLException;

  /** How to map a column of a result, which the catalogue gives this type. */
  public Kind kind(String type, ResultSetMetaData about, int column) throws SQLException {
    return Kind.of(about, column);
  }

  /** How to map a column, given the values of its first rows that are not null. */
  public Kind refine(Kind declared, List<Object> sample) {
    return declared;
  }

  /** What a sample selects for a column: little, however large its values are. */
  public String sampled(String column, Kind kind) {
    return kind == Kind.TEXT
        ? "LEFT(" + column + ", " + SAMPLED_LENGTH + ")"
        : kind.isWhole() || kind == Kind.BOOLEAN ? column : "NULL";
  }

  /**
   * Whether a date or time is whatever text was written, so that one column can have many forms.
   */
  public boolean keepsTimesAsWritten() {
    return false;
  }

  /** Whether a primary key's columns can hold nulls. */
  public boolean allowsNullKeys() {
    return false;
  }

  /** A name in the database's own quotes. */
  public String quoted(String name) {
    return '"' + escaped(name) + '"';
  }

  /** A table in the database's own quotes. */
  public String quoted(TableId table) {
    return (table.schema().isEmpty() ? "" : quoted(table.schema()) + ".") + quoted(table.name());
  }

  /** A name as it stands between the quotes. */
  public String escaped(String name) {
    return name.replace("\"", "\"\"");
  }
}
