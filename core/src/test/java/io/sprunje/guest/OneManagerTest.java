package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.change.ChangeRefusedException;
import io.sprunje.change.ChangeRequest;
import io.sprunje.harness.Schema;
import io.sprunje.internal.work.Lease;
import io.sprunje.internal.work.Printer;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Everything runs on the application's manager. The pool has one connection, so a second would
 * fail.
 */
class OneManagerTest {
  private static final Sprunje<Ticket> TICKETS = Ticket.table();
  private static final SprunjeRequest EXPORT = SprunjeRequest.parse("format=csv");
  private static Schema schema;
  private static HikariDataSource pool;
  private static EntityManagerFactory factory;

  @BeforeAll
  static void open() {
    schema = new Schema("one_manager");
    Ticket.fill(schema, Ticket.OF_ACME);
    pool = schema.newPool(1);
    factory = schema.open(pool, Map.of(), Ticket.class, Ticket.Agent.class);
  }

  @AfterAll
  static void close() {
    schema.close();
  }

  @AfterEach
  void noConnectionIsLeftBehind() {
    assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
  }

  @Test
  @Tag("not-on-ignite")
  void theFirstRequestNeedsNoSecondConnection() {
    try (EntityManager manager =
        schema.open(pool, Map.of(), Ticket.class, Ticket.Agent.class).createEntityManager()) {
      manager.getTransaction().begin();
      manager
          .createQuery("UPDATE Ticket t SET t.subject = 'uncommitted' WHERE t.id = 1")
          .executeUpdate();

      List<Row> rows = TICKETS.run(manager, EXPORT).rows();

      assertThat(rows).hasSize(Ticket.OF_ACME + Ticket.OF_BOLT);
      assertThat(rows.get(0).values()).containsExactly(1L, "acme", "uncommitted", List.of("first"));
      assertThat(rows.get(Ticket.OF_ACME - 1).get("tags")).isEqualTo(List.of("last"));
      manager.getTransaction().rollback();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStreamKeepsTheFilters(boolean closedFirst) {
    assumeTrue(Schema.HIBERNATE, "Filters are Hibernate's.");
    EntityManager manager = factory.createEntityManager();
    manager
        .unwrap(Session.class)
        .enableFilter("tenant")
        .setParameterList("tenant", List.of("acme"));
    assertOnlyAcme(TICKETS.run(manager, EXPORT), manager, closedFirst);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStreamKeepsTheTenant(boolean closedFirst) {
    Sprunje<Ticket.Own> own = Sprunje.of("own", Ticket.Own.class, fields -> fields.add("tenant"));
    EntityManagerFactory tenants = schema.open(pool, Map.of(), Ticket.Own.class);
    own.check(tenants);
    EntityManager manager =
        Schema.HIBERNATE
            ? tenants
                .unwrap(SessionFactory.class)
                .withOptions()
                .tenantIdentifier((Object) "acme")
                .openSession()
            : tenants.createEntityManager(Map.of("tenant", "acme"));
    assertOnlyAcme(own.run(manager, EXPORT), manager, closedFirst);
  }

  private static void assertOnlyAcme(
      SprunjeResult result, EntityManager manager, boolean closedFirst) {
    if (closedFirst) {
      manager.close();
    }
    assertThat(result.isStreamed()).isTrue();
    assertThat(result.rows())
        .hasSize(Ticket.OF_ACME)
        .allMatch(row -> row.get("tenant").equals("acme"));
    if (!closedFirst) {
      manager.close();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStreamNeitherWritesNorDetachesTheCallersEntities(boolean changed) {
    try (EntityManager manager = factory.createEntityManager()) {
      Ticket ticket = manager.find(Ticket.class, 2L);
      String subject = changed ? "draft" : ticket.subject;
      ticket.subject = subject;

      assertThat(TICKETS.run(manager, EXPORT).rows().get(1).get("subject")).isEqualTo("printer");

      assertThat(manager.contains(ticket)).isTrue();
      assertThat(manager.getTransaction().isActive()).isFalse();
      assertThat(schema.ask("SELECT subject FROM ticket WHERE id = 2")).containsExactly("printer");
      manager.getTransaction().begin();
      manager.getTransaction().commit();
      assertThat(schema.ask("SELECT subject FROM ticket WHERE id = 2")).containsExactly(subject);
    } finally {
      schema.sql("UPDATE ticket SET subject = 'printer' WHERE id = 2");
      factory.getCache().evictAll();
    }
  }

  @Test
  void springsSharedManagerWorksOutsideATransaction() {
    EntityManager shared = SharedEntityManagerCreator.createSharedEntityManager(factory);

    assertThat(TICKETS.change(shared, move(4, "bolt"), Settings.defaults())).containsExactly(4L);
    assertThat(TICKETS.run(shared, EXPORT).rows().get(3).get("tenant")).isEqualTo("bolt");
    TICKETS.change(shared, move(4, "acme"), Settings.defaults());
  }

  @Test
  @Tag("not-on-ignite")
  void aRefusedWriteCannotCommitEvenIfItsExceptionIsCaught() {
    EntityManager shared = SharedEntityManagerCreator.createSharedEntityManager(factory);
    Sprunje<Ticket> ofAcme = TICKETS.extendQuery(q -> q.where(q.equal("tenant", "acme")));
    Runnable refused =
        () ->
            assertThatThrownBy(() -> ofAcme.change(shared, move(5, "bolt"), Settings.defaults()))
                .isInstanceOf(ChangeRefusedException.class);

    assertThatThrownBy(() -> transactions().executeWithoutResult(status -> refused.run()))
        .isInstanceOf(TransactionException.class);
    assertThat(schema.ask("SELECT tenant FROM ticket WHERE id = 5")).containsExactly("acme");
  }

  @Test
  void underOpenInViewAHandlerMayCallATransactionalService() throws IOException {
    EntityManager shared = SharedEntityManagerCreator.createSharedEntityManager(factory);
    List<Object> found = new ArrayList<>();
    try (EntityManager bound = factory.createEntityManager()) {
      TransactionSynchronizationManager.bindResource(factory, new EntityManagerHolder(bound));
      TICKETS
          .run(shared, EXPORT)
          .forEachRow(
              row -> {
                if ((Long) row.get("id") % 4_000 == 0) {
                  found.add(
                      transactions()
                          .execute(status -> shared.find(Ticket.class, row.get("id")).id));
                }
              });
    } finally {
      TransactionSynchronizationManager.unbindResource(factory);
    }
    assertThat(found).containsExactly(4_000L, 8_000L);
  }

  @Test
  void aWriteRunsItsOwnTransactionWhereOneIsOnlySupported() {
    EntityManager shared = SharedEntityManagerCreator.createSharedEntityManager(factory);
    TransactionTemplate supports = transactions();
    supports.setPropagationBehavior(TransactionDefinition.PROPAGATION_SUPPORTS);

    supports.executeWithoutResult(
        status -> TICKETS.change(shared, move(6, "bolt"), Settings.defaults()));

    assertThat(schema.ask("SELECT tenant FROM ticket WHERE id = 6")).containsExactly("bolt");
    TICKETS.change(shared, move(6, "acme"), Settings.defaults());
  }

  @Test
  void hooksShareTheManagerOfARequest() {
    EntityManager shared = SharedEntityManagerCreator.createSharedEntityManager(factory);
    try (Lease lease = Lease.from(factory).sharedWithHooks(factory)) {
      assertThat(shared.contains(lease.manager().find(Ticket.class, 1L))).isTrue();
    }
    assertThat(TransactionSynchronizationManager.getResourceMap()).isEmpty();
  }

  @Test
  void aCaughtFailureSpoilsNoReplyButIsReportedToAHandlerThatMayHaveWritten() throws IOException {
    List<Row> printed = new ArrayList<>();
    SprunjeResult.RowHandler handler =
        row -> {
          if (row.get("id").equals(1L)) {
            transactions().executeWithoutResult(TransactionStatus::setRollbackOnly);
          }
          printed.add(row);
        };
    try (Lease lease = Lease.from(factory).sharedWithHooks(factory)) {
      SprunjeResult result = TICKETS.run(lease.manager(), EXPORT);

      Printer.print(result, handler::accept);

      assertThat(printed).hasSize(Ticket.OF_ACME + Ticket.OF_BOLT);
      assertThatThrownBy(() -> result.forEachRow(handler)).isInstanceOf(TransactionException.class);
    }
  }

  private static TransactionTemplate transactions() {
    return new TransactionTemplate(new JpaTransactionManager(factory));
  }

  private static ChangeRequest move(long id, String tenant) {
    return ChangeRequest.of(Change.of(Change.Kind.UPDATE, id).with("tenant", tenant));
  }
}
