package io.sprunje.explorer.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** A database with schemas, where one query lists a schema's tables and another its columns. */
abstract sealed class SchemaDialect extends Dialect permits H2, MySql, PostgreSql {
  private final String tables;
  private final String columns;

  /** Each query takes the schema's name. */
  SchemaDialect(String tables, String columns) {
    this.tables = tables;
    this.columns = columns;
  }

  @Override
  String schemasQuery() {
    return "SELECT schema_name FROM information_schema.schemata ORDER BY 1";
  }

  @Override
  final List<List<String>> tables(Connection connection, String schema) throws SQLException {
    return Queries.rows(connection, tables, schema);
  }

  @Override
  final List<List<String>> columns(Connection connection, String schema) throws SQLException {
    return Queries.rows(connection, columns, schema);
  }
}
