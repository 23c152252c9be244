package io.sprunje.change;

import static io.sprunje.change.Writes.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.h2.api.Trigger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the database refuses is a 4xx or a 503, and leaves the pool's connections as they were. */
@Tag("not-on-ignite")
public class DatabaseRefusalTest {
  private static final Sprunje<Note> NOTES = Writes.table("notes", Note.class, "id", "body");
  private static final int CONNECTIONS = 2;

  private static Schema schema;
  private static HikariDataSource pool;
  private static EntityManagerFactory factory;
  private static List<String> timeouts;

  @Entity(name = "Note")
  @Table(name = "note")
  public static class Note {
    @Id Integer id;
    String body;
  }

  /** Refuses in the two ways that Java can. */
  public static class Censor implements Trigger {
    @Override
    public void fire(Connection connection, Object[] before, Object[] after) throws SQLException {
      if ("bad".equals(after[1])) {
        throw new SQLException("no");
      } else if ("worse".equals(after[1])) {
        throw new IllegalStateException("no");
      }
    }
  }

  @BeforeAll
  static void open() throws SQLException {
    schema = new Schema("database_refusals");
    schema.sql(
        "CREATE TABLE note (id INT PRIMARY KEY, body VARCHAR(9) %s UNIQUE %s)"
            .formatted(
                Schema.MARIADB ? "CHARACTER SET latin1" : "",
                Schema.POSTGRESQL ? "DEFERRABLE INITIALLY DEFERRED" : ""),
        "INSERT INTO note VALUES (1, 'one'), (2, 'two')");
    String trigger = "CREATE TRIGGER censor BEFORE UPDATE ON note FOR EACH ROW ";
    if (Schema.H2) {
      schema.sql(trigger + "CALL '" + Censor.class.getName() + "'");
    } else if (Schema.SQLITE) {
      schema.sql(
          trigger
              + "BEGIN SELECT CASE new.body WHEN 'bad' THEN RAISE(ABORT, 'no') WHEN 'worse' THEN RAISE(FAIL, 'no') END; END");
    } else if (Schema.POSTGRESQL) {
      schema.sql(
          """
          CREATE FUNCTION censor() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            IF new.body = 'bad' THEN RAISE EXCEPTION 'no'; END IF;
            IF new.body = 'worse' THEN RAISE EXCEPTION 'no' USING ERRCODE = 'U0001'; END IF;
            RETURN new;
          END $$
          """,
          trigger + "EXECUTE FUNCTION censor()");
    } else {
      schema.sql(
          trigger
              + "IF new.body = 'bad' THEN SIGNAL SQLSTATE '45000';"
              + " ELSEIF new.body = 'worse' THEN SIGNAL SQLSTATE '45001' SET MYSQL_ERRNO = 30001;"
              + " END IF");
    }
    pool = schema.newPool(CONNECTIONS);
    timeouts = timeouts();
    factory = schema.open(pool, Map.of(), Note.class);
  }

  @AfterAll
  static void close() {
    schema.close();
  }

  @Test
  void aTriggersRefusalIsAConflict() throws SQLException {
    expect("409", Settings.defaults(), "bad");
    expect("409", Settings.defaults(), "worse");
  }

  @Test
  void aTakenValueIsAConflictEvenIfOnlyTheCommitFindsIt() throws SQLException {
    expect("409", Settings.defaults(), "two");
  }

  @Test
  void aCharacterThatTheColumnLacksIsTheClientsMistake() throws SQLException {
    assumeTrue(Schema.MARIADB);

    expect("400 body", Settings.defaults(), "猫");
  }

  @Test
  void aWaitForALockEndsWithTheRequestsTime() throws SQLException {
    expectToGiveUp("UPDATE note SET body = 'held' WHERE id = 1");
  }

  @Test
  void soDoesAWaitOfADeferredConstraint() throws SQLException {
    assumeTrue(Schema.POSTGRESQL);

    expectToGiveUp("INSERT INTO note VALUES (3, 'late')");
  }

  @Test
  void aWriteThatSucceedsLeavesNoLimitBehindEither() throws SQLException {
    assertThat(Writes.status(factory, NOTES, Change.create().with("id", 7))).isEqualTo("200");
    assertThat(timeouts()).isEqualTo(timeouts);
  }

  private static void expectToGiveUp(String holdingALock) throws SQLException {
    try (Connection other = schema.pool().getConnection();
        Statement statement = other.createStatement()) {
      other.setAutoCommit(false);
      statement.execute(holdingALock);
      expect("503", Settings.defaults().with(Limit.QUERY_SECONDS, 1), "late");
      other.rollback();
    }
  }

  private static void expect(String status, Settings settings, String body) throws SQLException {
    try (EntityManager manager = factory.createEntityManager()) {
      assertThat(Writes.status(manager, settings, NOTES, update(1).with("body", body)))
          .isEqualTo(status);
    }
    assertThat(schema.ask("SELECT body FROM note WHERE id = 1")).containsExactly("one");
    assertThat(timeouts()).isEqualTo(timeouts);
  }

  /** The settings of every connection in the pool. */
  private static List<String> timeouts() throws SQLException {
    String sql =
        Schema.H2
            ? "SELECT CONCAT(LOCK_TIMEOUT(), ' ', setting_value) FROM information_schema.settings"
                + " WHERE setting_name = 'QUERY_TIMEOUT'"
            : Schema.POSTGRESQL
                ? "SHOW statement_timeout"
                : Schema.MYSQL
                    ? "SELECT CONCAT(@@innodb_lock_wait_timeout, ' ', @@lock_wait_timeout)"
                    : Schema.SQLITE ? "PRAGMA busy_timeout" : "SELECT @@max_statement_time";
    List<String> found = new ArrayList<>();
    try (Connection first = pool.getConnection();
        Connection second = pool.getConnection()) {
      for (Connection connection : List.of(first, second)) {
        try (Statement statement = connection.createStatement();
            ResultSet row = statement.executeQuery(sql)) {
          row.next();
          found.add(row.getString(1));
        }
      }
    }
    return found;
  }
}
