package io.sprunje.explorer.database;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** MariaDB and MySQL, both through MariaDB's driver. What they call a database is a schema. */
final class MySql extends SchemaDialect {
  private static final String TABLES =
      """
      SELECT table_name, IF(table_type LIKE '%VIEW', 'view', 'table'), IF(table_type LIKE '%VIEW', '', table_comment), ''
      FROM information_schema.tables WHERE table_schema = ? AND table_type <> 'SEQUENCE'
      """;

  private static final String COLUMNS =
      """
      SELECT table_name, column_name, column_type, column_comment
      FROM information_schema.columns WHERE table_schema = ? AND privileges LIKE '%select%' ORDER BY ordinal_position
      """;

  private static final String KEYS =
      """
      SELECT table_name, constraint_name,
        CASE WHEN referenced_table_name IS NOT NULL THEN 'FOREIGN' WHEN constraint_name = 'PRIMARY' THEN 'PRIMARY' ELSE 'UNIQUE' END,
        column_name, referenced_table_schema, referenced_table_name, referenced_column_name
      FROM information_schema.key_column_usage WHERE table_schema = ? ORDER BY constraint_name, ordinal_position
      """;

  private static final String ESTIMATE =
      "SELECT table_rows FROM information_schema.tables WHERE table_schema = ? AND table_name = ?";

  MySql() {
    super(TABLES, COLUMNS);
  }

  @Override
  String prepare(String url) {
    return url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:");
  }

  @Override
  String driver() {
    return "org.mariadb.jdbc.Driver";
  }

  @Override
  void configure(HikariConfig pool) {
    pool.setConnectionInitSql("SET SESSION TRANSACTION READ ONLY");
    // A TINYINT(1) can hold 5, and a YEAR has no day.
    pool.addDataSourceProperty("tinyInt1isBit", "false");
    pool.addDataSourceProperty("yearIsDateType", "false");
    // Otherwise a server could ask for this machine's files.
    pool.addDataSourceProperty("allowLocalInfile", "false");
  }

  @Override
  public String platform(String product) {
    return product.contains("MariaDB") ? "MariaDB" : "MySQL";
  }

  @Override
  @Nullable String schema(Connection connection) throws SQLException {
    return connection.getCatalog();
  }

  @Override
  List<List<String>> keys(Connection connection, String schema) throws SQLException {
    return Queries.rows(connection, KEYS, schema);
  }

  @Override
  public long estimate(Connection connection, TableId table) throws SQLException {
    return Queries.number(connection, ESTIMATE, table.schema(), table.name());
  }

  @Override
  public Kind kind(String type, ResultSetMetaData about, int column) throws SQLException {
    if (type.startsWith("bit(")) {
      return type.equals("bit(1)") ? Kind.BOOLEAN : Kind.BIG_INTEGER;
    }
    return Kind.of(about, column);
  }

  @Override
  public String quoted(String name) {
    return '`' + escaped(name) + '`';
  }

  @Override
  public String escaped(String name) {
    return name.replace("`", "``");
  }
}
