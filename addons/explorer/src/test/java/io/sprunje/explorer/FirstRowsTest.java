package io.sprunje.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.explorer.database.Queries;
import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Sample;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

/** What the database is asked before a visitor sees anything, by H2's own statistics. */
class FirstRowsTest {
  @Test
  void theIndexAndTheFirstRowsWaitForNoCountOrFacet() throws SQLException {
    Sample database =
        Engine.H2.create(
            "large",
            "CREATE TABLE big (id INT PRIMARY KEY, colour VARCHAR(9)) AS SELECT x, CASE WHEN MOD(x, 3) = 0 THEN 'red' ELSE 'blue' END FROM SYSTEM_RANGE(1, 12345)");
    try (Standalone server = new Standalone(database.setup());
        Connection connection = database.connect()) {
      Client explorer = new Client(server.address());
      database.sql("SET QUERY_STATISTICS TRUE");
      String asked =
          "SELECT sql_statement FROM information_schema.query_statistics WHERE sql_statement LIKE ?";

      assertThat(explorer.page("/").select(".size").text()).isEqualTo("about 12,000 rows");
      assertThat(Queries.rows(connection, asked, "%BIG%")).isEmpty();
      assertThat(explorer.page("/tables/BIG").select(".sprunje tbody tr")).hasSize(25);
      assertThat(Queries.rows(connection, asked, "%BIG%").toString())
          .contains("LIMIT")
          .doesNotContain("COUNT(", "GROUP BY");
      assertThat(explorer.page("/tables/BIG", "count=true").select(".sprunje").text())
          .contains("12,345", "4,115");
    }
  }

  /** The policy stalls at a row that a sample does not reach. */
  @Test
  void aTableThatIsSlowToCountIsServedAllTheSame() {
    Sample database =
        Engine.POSTGRESQL.create(
            "slow",
            """
            CREATE TABLE reading AS SELECT generate_series(1, 900) AS id;
            ALTER TABLE reading ADD PRIMARY KEY (id), ENABLE ROW LEVEL SECURITY;
            CREATE POLICY slow ON reading USING (CASE WHEN id = 800 THEN pg_sleep(60) IS NOT NULL ELSE true END);
            GRANT SELECT ON reading TO pg_monitor;
            ANALYZE reading
            """);

    try (Standalone server =
        new Standalone(
            database.setup("JDBC_URL", database.url() + "&options=-c%20role=pg_monitor"))) {
      Client explorer = new Client(server.address());

      assertThat(explorer.page("/").select(".size").text()).contains("500");
      assertThat(explorer.page("/tables/reading").select(".sprunje tbody tr")).hasSize(25);
    }
  }
}
