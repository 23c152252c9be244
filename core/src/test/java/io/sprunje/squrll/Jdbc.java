package io.sprunje.squrll;

import io.sprunje.aviary.Aviary;
import io.sprunje.aviary.Species;
import io.sprunje.request.Settings;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** The owls through plain JDBC. */
final class Jdbc {
  static final SqlColumns COLUMNS =
      SqlColumns.create()
          .with("id", "o.id", Long.class)
          .with("name", "o.name", String.class)
          .with("note", String.class)
          .with("keeper", "p.name", String.class)
          .with("species", Species.class)
          .with("weight", Integer.class)
          .with("price", BigDecimal.class)
          .with("hatched", LocalDate.class)
          .with("fed_at", "fedAt", LocalDateTime.class)
          .with("retired", Boolean.class)
          .withKey("o.id");

  static final SqlClause FROM = SqlClause.of("FROM OWL o LEFT JOIN PERSON p ON p.id = o.keeper_id");

  private Jdbc() {}

  static SqlClauses clauses(Squrll squrll, String... parameters) {
    return squrll.toSql(Aviary.parameters(parameters), COLUMNS, Settings.defaults());
  }

  /** The clauses are in the dialect of these two. */
  static boolean isSupported() {
    return Aviary.URL.startsWith("jdbc:h2:") || Aviary.URL.startsWith("jdbc:postgresql:");
  }

  static List<Object> ids(SqlClauses asked) {
    return column(
        "id",
        SqlClause.of("SELECT o.id")
            .plus(FROM)
            .plus(asked.filter("WHERE"))
            .plus(asked.sort())
            .plus(asked.range()));
  }

  static List<Object> column(String name, SqlClause sql) {
    try (Connection connection = Aviary.POOL.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql.sql())) {
      sql.bind(statement);
      List<Object> values = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          values.add(rows.getLong(name));
        }
      }
      return values;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
