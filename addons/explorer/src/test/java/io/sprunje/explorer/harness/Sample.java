package io.sprunje.explorer.harness;

import io.sprunje.explorer.config.Setup;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;

/** A database that a test may write to. */
public record Sample(Engine engine, String url) {

  public Connection connect() throws SQLException {
    Connection connection =
        DriverManager.getConnection(
            url.replace("jdbc:mysql:", "jdbc:mariadb:")
                + (engine.isMySql() ? "&tinyInt1isBit=false&yearIsDateType=false" : ""));
    if (engine.isMySql()) {
      try (Statement statement = connection.createStatement()) {
        statement.execute("SET sql_mode = 'ANSI_QUOTES,ALLOW_INVALID_DATES'");
      }
    }
    return connection;
  }

  public void sql(String... scripts) {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      for (String script : scripts) {
        for (String sql : script.strip().split(";\\n")) {
          statement.execute(sql);
        }
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The settings to explore it, with more names and values. */
  public Setup setup(String... more) {
    Setup setup = new Setup(Map.of("JDBC_URL", url, "PORT", "0")::get);
    for (int i = 0; i < more.length; i += 2) {
      setup = setup.with(more[i], more[i + 1]);
    }
    return setup;
  }
}
