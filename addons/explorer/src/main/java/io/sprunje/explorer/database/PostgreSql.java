package io.sprunje.explorer.database;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;

/** PostgreSQL. Partitions are left out, and their foreign keys count as their table's. */
final class PostgreSql extends SchemaDialect {
  private static final String RELATIONS =
      """
      pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
        AND n.nspname = ? AND c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition
      """;

  private static final String TABLES =
      """
      SELECT c.relname, CASE WHEN c.relkind IN ('v', 'm', 'f') THEN 'view' ELSE 'table' END, d.description,
        concat(c.relispopulated, has_any_column_privilege(c.oid, 'SELECT'))
      FROM %s
      LEFT JOIN pg_description d ON d.objoid = c.oid AND d.objsubid = 0 AND d.classoid = 'pg_class'::regclass
      """
          .formatted(RELATIONS);

  private static final String COLUMNS =
      """
      SELECT c.relname, a.attname, format_type(a.atttypid, a.atttypmod), d.description
      FROM %s
      JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
        AND (has_column_privilege(c.oid, a.attnum, 'SELECT') OR NOT has_any_column_privilege(c.oid, 'SELECT'))
      LEFT JOIN pg_description d ON d.objoid = c.oid AND d.objsubid = a.attnum AND d.classoid = 'pg_class'::regclass
      ORDER BY c.oid, a.attnum
      """
          .formatted(RELATIONS);

  /**
   * A table that others inherit from shows their rows too, so its own keys promise nothing. A
   * foreign key needs only a unique index, with or without a constraint.
   */
  private static final String KEYS =
      """
      SELECT c.relname, k.oid, CASE k.contype WHEN 'p' THEN 'PRIMARY' ELSE 'FOREIGN' END,
        (SELECT attname FROM pg_attribute WHERE attrelid = k.conrelid AND attnum = part.own),
        (SELECT nspname FROM pg_namespace WHERE oid = parent.relnamespace), parent.relname,
        (SELECT attname FROM pg_attribute WHERE attrelid = k.confrelid AND attnum = part.other), part.position
      FROM pg_constraint k
      JOIN pg_class c ON c.oid = COALESCE(pg_partition_root(k.conrelid), k.conrelid)
      JOIN pg_namespace n ON n.oid = c.relnamespace AND n.nspname = ?
      LEFT JOIN pg_class parent ON parent.oid = k.confrelid
      CROSS JOIN unnest(k.conkey, k.confkey) WITH ORDINALITY part(own, other, position)
      WHERE k.contype = 'f'
        OR (k.contype = 'p' AND k.conrelid = c.oid AND (c.relkind = 'p' OR NOT c.relhassubclass))
      UNION ALL
      SELECT c.relname, i.indexrelid, 'UNIQUE', a.attname, NULL, NULL, NULL, part.position
      FROM %s
      JOIN pg_index i ON i.indrelid = c.oid AND i.indisunique AND NOT i.indisprimary AND i.indisvalid
        AND i.indpred IS NULL AND i.indexprs IS NULL AND (c.relkind = 'p' OR NOT c.relhassubclass)
      CROSS JOIN unnest(CAST(i.indkey AS int2[])) WITH ORDINALITY part(own, position)
      JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = part.own AND part.position <= i.indnkeyatts
      ORDER BY 2, 8
      """
          .formatted(RELATIONS);

  private static final String ESTIMATE =
      """
      SELECT sum(greatest(reltuples, 0)::bigint) FROM pg_class
      WHERE relkind <> 'p' AND COALESCE(pg_partition_root(oid), oid) = to_regclass(?)
      """;

  PostgreSql() {
    super(TABLES, COLUMNS);
  }

  @Override
  String driver() {
    return "org.postgresql.Driver";
  }

  @Override
  void configure(HikariConfig pool) {
    pool.setConnectionInitSql("SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY");
    pool.addDataSourceProperty("ApplicationName", "Sprunje explorer");
  }

  @Override
  public String platform(String product) {
    return "PostgreSQL";
  }

  @Override
  String schemasQuery() {
    return "SELECT nspname FROM pg_namespace ORDER BY 1";
  }

  @Override
  List<List<String>> keys(Connection connection, String schema) throws SQLException {
    return Queries.rows(connection, KEYS, schema, schema);
  }

  @Override
  public long estimate(Connection connection, TableId table) throws SQLException {
    return Queries.number(connection, ESTIMATE, quoted(table));
  }

  /** The driver gives these the JDBC type of something that they are not. */
  @Override
  public Kind kind(String type, ResultSetMetaData about, int column) throws SQLException {
    return switch (about.getColumnTypeName(column)) {
      case "oid" -> Kind.LONG;
      case "timestamptz" -> Kind.INSTANT;
      case "money", "timetz", "bit", "char" -> Kind.OTHER;
      default -> Kind.of(about, column);
    };
  }

  /** The driver calls an enum text, which LEFT does not. */
  @Override
  public String sampled(String column, Kind kind) {
    return super.sampled(kind == Kind.TEXT ? "CAST(" + column + " AS text)" : column, kind);
  }
}
