package io.sprunje;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes it visible when the suite has run on H2 alone. */
class ServerDatabaseTest {
  @ParameterizedTest
  @CsvSource({
    "SPRUNJE_TEST_POSTGRESQL,PostgreSQL",
    "SPRUNJE_TEST_MARIADB,MariaDB",
    "SPRUNJE_TEST_MYSQL,MySQL"
  })
  void theSuiteAlsoRunsOn(String variable, String product) throws SQLException {
    String url = System.getenv(variable);
    Assumptions.assumeTrue(
        url != null || System.getenv("SPRUNJE_TEST_EVERYTHING") != null,
        "Set " + variable + " to a JDBC URL to run the suite on " + product + " too.");

    assertThat(url).as(variable).isNotNull();
    try (Connection connection = DriverManager.getConnection(url)) {
      assertThat(connection.getMetaData().getDatabaseProductName()).isEqualTo(product);
    }
  }
}
