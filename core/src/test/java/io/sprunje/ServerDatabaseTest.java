package io.sprunje;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes it visible when the suite has run on H2 alone, and checks what it has run on. */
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

  @Test
  void theClassPathHasTheVersionOfPersistenceThatTheRunIsFor() {
    boolean newer =
        Stream.of(EntityManager.class.getMethods())
            .anyMatch(method -> method.getName().equals("callWithConnection"));

    assertThat(newer ? "3.2" : "3.1")
        .isEqualTo(System.getProperty("sprunje.test.persistence", "3.2"));
  }
}
