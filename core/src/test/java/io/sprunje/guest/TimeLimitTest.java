package io.sprunje.guest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import io.sprunje.Sprunje;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.harness.Audiences;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.request.Condition;
import io.sprunje.request.Limit;
import io.sprunje.request.Operator;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.result.UnavailableException;
import io.sprunje.schema.Total;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sqlite.SQLiteConnection;

/** No request keeps the database for longer than its limit, and no client's own pace counts. */
class TimeLimitTest {
  private static final Settings BRIEF = Settings.defaults().with(Limit.QUERY_SECONDS, 1);

  /** Long enough that a batch which does not stall ends within it on a busy machine. */
  private static final Settings AMPLE = Settings.defaults().with(Limit.QUERY_SECONDS, 3);

  private static final Sprunje<Ticket> TICKETS = Ticket.table().without("tags");
  private static Schema schema;
  private static EntityManagerFactory factory;

  @BeforeAll
  static void open() throws SQLException {
    schema = new Schema("time_limit");
    Ticket.fill(schema, Ticket.OF_ACME);
    if (Schema.POSTGRESQL) {
      schema.sql(
          "CREATE FUNCTION pause(float8) RETURNS int STABLE LANGUAGE sql AS 'SELECT 0 FROM pg_sleep($1)'");
    } else if (Schema.MARIADB) {
      schema.sql(
          "CREATE FUNCTION pause(seconds DOUBLE) RETURNS INT DETERMINISTIC RETURN SLEEP(seconds)");
    } else if (Schema.SQLITE) {
      addPause(schema.pool().getMaximumPoolSize());
    } else if (Schema.H2) {
      schema.sql("CREATE ALIAS pause FOR '" + TimeLimitTest.Functions.class.getName() + ".pause'");
    }
    factory = schema.open(Ticket.class, Ticket.Agent.class);
  }

  /** Each connection to SQLite has functions of its own. */
  private static void addPause(int connections) throws SQLException {
    try (Connection connection = schema.pool().getConnection()) {
      org.sqlite.Function.create(
          connection.unwrap(SQLiteConnection.class),
          "pause",
          new org.sqlite.Function() {
            @Override
            protected void xFunc() throws SQLException {
              // An interrupt is seen only between calls.
              LockSupport.parkNanos((long) (Math.min(value_double(0), 4) * 1e9));
              result(0);
            }
          });
      if (connections > 1) {
        addPause(connections - 1);
      }
    }
  }

  /** For H2, which calls Java. */
  public static final class Functions {
    public static int pause(double seconds) throws InterruptedException {
      Thread.sleep((long) (seconds * 1_000));
      return 0;
    }
  }

  @AfterAll
  static void close() {
    schema.close();
  }

  private static Expression<Integer> pauseAt(SprunjeQuery<Ticket> q, long id, double seconds) {
    CriteriaBuilder cb = q.builder();
    // The row's own id keeps the database from calling it ahead of time.
    Expression<Number> length = cb.prod(cb.quot(q.<Long>path("id"), id), seconds);
    return cb.<Integer>selectCase()
        .when(cb.equal(q.path("id"), id), cb.function("pause", Integer.class, length))
        .otherwise(0);
  }

  @Test
  void theLimitIsForAllOfARequestsStatementsTogether() {
    Sprunje<Ticket> slow =
        TICKETS.extendQuery(
            q ->
                q.where(q.builder().le(q.path("id"), 3), q.builder().equal(pauseAt(q, 1, 0.6), 0)));

    assertThatThrownBy(() -> run(slow, "size=1&filters[id]=>0&facets=tenant", BRIEF))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("took too long");
  }

  private static final Sprunje<Ticket> SLOW_TO_SUM =
      TICKETS.extendQuery(
          q -> q.where(q.builder().le(q.path("id"), 3)),
          fields ->
              fields.computed("pause", Integer.class, q -> pauseAt(q, 3, 2)).totals(Total.SUM));

  private static void failsToSum(EntityManager manager, String more) {
    SprunjeRequest request =
        SprunjeRequest.parse("size=1&fields=id&totals=true&" + more).internal(Audiences.PAGE);

    assertThatThrownBy(() -> SLOW_TO_SUM.run(manager, request, BRIEF))
        .hasMessageContaining("took too long");
  }

  @Test
  void aPagesCancelledSummaryLeavesTheCallersTransactionAsItWas() {
    assumeTrue(Schema.POSTGRESQL, "Only there does a failed statement end a transaction.");
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      manager
          .createNativeQuery("UPDATE ticket SET subject = 'uncommitted' WHERE id = 1")
          .executeUpdate();
      failsToSum(manager, "");

      assertThat(
              TICKETS
                  .run(manager, SprunjeRequest.parse("size=1&listable=false"))
                  .rows()
                  .get(0)
                  .get("subject"))
          .isEqualTo("uncommitted");
      manager.getTransaction().rollback();
    }
  }

  @Test
  void aPageWorksInATransactionThatHasNoConnectionYet() {
    assumeTrue(Schema.POSTGRESQL, "Only there does a page set a savepoint.");
    try (HikariDataSource manual = new HikariDataSource()) {
      manual.setJdbcUrl(schema.pool().getJdbcUrl());
      manual.addDataSourceProperty("currentSchema", "time_limit");
      manual.setAutoCommit(false);
      try (EntityManager manager =
          schema.open(manual, Map.of(), Ticket.class, Ticket.Agent.class).createEntityManager()) {
        manager.getTransaction().begin();

        assertThat(
                TICKETS
                    .run(manager, SprunjeRequest.parse("size=1").internal(Audiences.PAGE))
                    .count())
            .hasValue(Ticket.OF_ACME + Ticket.OF_BOLT);
        manager.getTransaction().commit();
      }
    }
  }

  /** So many ranges make PostgreSQL's statement one that runs in a transaction of Sprunje's. */
  @Test
  void aCancelledStatementDetachesNoEntity() {
    assumeTrue(Schema.POSTGRESQL || Schema.SQLITE, "The others run it in no transaction.");
    try (EntityManager manager = factory.createEntityManager()) {
      Ticket held = manager.find(Ticket.class, 1L);
      held.subject = "unsaved";
      failsToSum(
          manager,
          IntStream.range(0, 15)
              .mapToObj(i -> 2 * i + ".." + (2 * i + 1))
              .collect(joining("||", "filters[id]=", "")));

      assertThat(manager.contains(held)).isTrue();
      assertThat(manager.getTransaction().isActive()).isFalse();
      assertThat(schema.ask("SELECT subject FROM ticket WHERE id = 1")).doesNotContain("unsaved");
      manager.getTransaction().begin();
      manager.getTransaction().commit();
      assertThat(schema.ask("SELECT subject FROM ticket WHERE id = 1")).containsExactly("unsaved");
    }
  }

  @Test
  void anExportIsCancelledWhenALaterBatchStalls() {
    assumeFalse(Schema.H2 || Schema.IGNITE, "They find all rows before they give the first.");
    Sprunje<Ticket> slow =
        TICKETS.extendQuery(
            q -> {},
            fields -> fields.computed("pause", Integer.class, q -> pauseAt(q, 10_020, 60)));
    schema.sql(Schema.POSTGRESQL || Schema.SQLITE ? "ANALYZE ticket" : "ANALYZE TABLE ticket");
    AtomicInteger rows = new AtomicInteger();

    assertThatThrownBy(
            () -> run(slow, "format=csv", AMPLE).forEachRow(row -> rows.incrementAndGet()))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("took too long");
    assertThat(rows).hasValueBetween(1_000, 10_000);
    assertThat(schema.pool().getHikariPoolMXBean().getActiveConnections()).isZero();
  }

  @Test
  void aSlowClientDoesNotCount() throws IOException {
    assumeFalse(Schema.H2, "H2 finds all rows before it gives the first.");
    AtomicInteger rows = new AtomicInteger();
    run(TICKETS, "format=csv", AMPLE)
        .forEachRow(
            row ->
                LockSupport.parkNanos(
                    rows.incrementAndGet() == 10 ? Duration.ofMillis(3_200).toNanos() : 0));

    assertThat(rows).hasValue(Ticket.OF_ACME + Ticket.OF_BOLT);
  }

  @Test
  void aLockTimeoutMeansTryAgain() throws SQLException {
    assumeFalse(Schema.H2 || Schema.SQLITE || Schema.IGNITE, "Their readers wait for no lock.");
    run(TICKETS, "size=1", Settings.defaults());
    try (Connection locker = DriverManager.getConnection(schema.pool().getJdbcUrl());
        Statement statement = locker.createStatement();
        EntityManager manager =
            schema.open(Ticket.class, Ticket.Agent.class).createEntityManager()) {
      locker.setAutoCommit(false);
      statement.execute(
          Schema.POSTGRESQL
              ? "LOCK TABLE time_limit.ticket"
              : "LOCK TABLE time_limit.ticket WRITE");
      manager.getTransaction().begin();
      manager
          .createNativeQuery(
              Schema.POSTGRESQL ? "SET LOCAL lock_timeout = 100" : "SET lock_wait_timeout = 1")
          .executeUpdate();

      assertThatThrownBy(() -> TICKETS.run(manager, SprunjeRequest.parse("size=1")))
          .isInstanceOf(UnavailableException.class);
      manager.getTransaction().rollback();
    }
  }

  /** With H2's own LIKE, this would take years. */
  @Test
  void manyWildcardsCostLittle() {
    schema.sql("UPDATE ticket SET subject = '" + "a".repeat(1_000) + "' WHERE id = 7");

    assertThat(matching(Operator.ILIKE, "%a".repeat(12) + "%b")).isEmpty();
    assertThat(matching(Operator.LIKE, "%a_".repeat(12) + "%")).containsExactly(7L);
  }

  @Test
  void patternsMeanTheSameHoweverTheyAreRun() {
    Random random = new Random(4);
    List<String> texts = Stream.generate(() -> text(random, "aB.(\\!\n", 6)).limit(40).toList();
    Units.inTransaction(
        factory,
        manager ->
            IntStream.range(0, texts.size())
                .forEach(i -> manager.find(Ticket.class, 20L + i).subject = texts.get(i)));

    for (int round = 0; round < 60; round++) {
      String pattern = text(random, "%%%%%_ab.(\\!", 5);
      boolean ignoreCase = random.nextBoolean();
      Pattern oracle =
          Pattern.compile(
              pattern
                  .chars()
                  .mapToObj(
                      c -> c == '%' ? ".*" : c == '_' ? "." : Pattern.quote(Character.toString(c)))
                  .collect(joining()),
              Pattern.DOTALL | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0));

      assertThat(
              matching(ignoreCase ? Operator.ILIKE : Operator.LIKE, pattern).stream()
                  .filter(id -> id >= 20))
          .as(pattern)
          .containsExactlyElementsOf(
              IntStream.range(0, texts.size())
                  .filter(i -> oracle.matcher(texts.get(i)).matches())
                  .mapToObj(i -> 20L + i)
                  .toList());
    }
  }

  private static String text(Random random, String letters, int length) {
    return random
        .ints(length, 0, letters.length())
        .mapToObj(i -> letters.substring(i, i + 1))
        .collect(joining());
  }

  private static List<Long> matching(Operator operator, String pattern) {
    SprunjeRequest request =
        SprunjeRequest.parse("filters[id]=<60&listable=false&count=false&size=99")
            .where(Condition.compare("subject", operator, pattern));
    try (EntityManager manager = factory.createEntityManager()) {
      return TICKETS.run(manager, request).rows().stream()
          .map(row -> row.get("id", Long.class))
          .toList();
    }
  }

  private static SprunjeResult run(Sprunje<Ticket> table, String query, Settings settings) {
    try (EntityManager manager = factory.createEntityManager()) {
      return table.run(manager, SprunjeRequest.parse(query), settings);
    }
  }
}
