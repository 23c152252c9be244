package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.arjuna.ats.arjuna.common.arjPropertyManager;
import com.arjuna.ats.internal.arjuna.utils.UuidProcessId;
import com.arjuna.ats.internal.jta.transaction.arjunacore.TransactionSynchronizationRegistryImple;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.narayana.NarayanaTransactionIntegration;
import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.change.ChangeRefusedException;
import io.sprunje.change.ChangeRequest;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.persistence.transaction.JTATransactionController;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads, streams and writes under Narayana, with a pool that enlists its connections. */
@Tag("not-on-ignite")
class JtaTest {
  private static final Sprunje<Ticket> TICKETS =
      Ticket.table().extendQuery(q -> q.where(q.equal("tenant", "core").not()));
  private static TransactionManager transactions;
  private static Schema schema;
  private static AgroalDataSource pool;
  private static EntityManagerFactory factory;

  /** Where EclipseLink would look in JNDI. */
  public static class Controller extends JTATransactionController {
    @Override
    protected TransactionManager acquireTransactionManager() {
      return transactions;
    }
  }

  @BeforeAll
  static void open() throws SQLException {
    // Narayana would otherwise open sockets, and keep its files in the working directory.
    System.setProperty("ObjectStoreEnvironmentBean.objectStoreDir", "target/narayana");
    arjPropertyManager.getCoordinatorEnvironmentBean().setTransactionStatusManagerEnable(false);
    arjPropertyManager.getCoordinatorEnvironmentBean().setDefaultTimeout(0);
    arjPropertyManager.getCoreEnvironmentBean().setProcessImplementation(new UuidProcessId());
    transactions = com.arjuna.ats.jta.TransactionManager.transactionManager();
    schema = new Schema("under_jta");
    Ticket.fill(schema, Ticket.OF_ACME);
    String use =
        Schema.H2 || Schema.SQLITE
            ? "SELECT 1"
            : Schema.POSTGRESQL ? "SET search_path = under_jta" : "USE under_jta";
    pool =
        AgroalDataSource.from(
            new AgroalDataSourceConfigurationSupplier()
                .metricsEnabled()
                .connectionPoolConfiguration(
                    config ->
                        config
                            .maxSize(1)
                            .acquisitionTimeout(Duration.ofSeconds(30))
                            .transactionIntegration(
                                new NarayanaTransactionIntegration(
                                    transactions, new TransactionSynchronizationRegistryImple()))
                            .connectionFactoryConfiguration(
                                source ->
                                    source.jdbcUrl(schema.pool().getJdbcUrl()).initialSql(use))));
    factory =
        schema.open(
            pool,
            Map.of(
                Units.JTA,
                true,
                "hibernate.transaction.jta.platform",
                "org.hibernate.engine.transaction.jta.platform.internal.JBossStandAloneJtaPlatform",
                "eclipselink.target-server",
                Controller.class.getName()),
            Ticket.class,
            Ticket.Agent.class);
  }

  @AfterAll
  static void close() {
    schema.close();
    pool.close();
  }

  @AfterEach
  void nothingIsLeftOpen() throws Exception {
    int status = transactions.getStatus();
    if (status != Status.STATUS_NO_TRANSACTION) {
      transactions.rollback();
    }
    assertThat(status).isEqualTo(Status.STATUS_NO_TRANSACTION);
    assertThat(pool.getMetrics().activeCount()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pagesAndExportsAreWhole(boolean inTransaction) throws Exception {
    if (inTransaction) {
      transactions.begin();
    }
    try (EntityManager manager = factory.createEntityManager()) {
      assertThat(TICKETS.run(manager, SprunjeRequest.parse("size=2")).count())
          .hasValue(Ticket.OF_ACME + Ticket.OF_BOLT);
      for (String fields : List.of("id", "id,tags")) {
        SprunjeResult export =
            TICKETS.run(
                manager, SprunjeRequest.parse("format=csv&sorts[subject]=desc&fields=" + fields));

        assertThat(export.isStreamed()).isTrue();
        assertThat(export.rows().stream().map(Row::key).distinct())
            .hasSize(Ticket.OF_ACME + Ticket.OF_BOLT);
      }
    }
    if (inTransaction) {
      transactions.commit();
    }
  }

  @Test
  void aWriteWithNoTransactionRunsItsOwn() {
    try (EntityManager manager = factory.createEntityManager()) {
      move(manager, 1, "bolt");
      assertThatThrownBy(() -> move(manager, 1, "core")).isInstanceOf(ChangeRefusedException.class);
    }
    assertThat(tenantOf(1)).isEqualTo("bolt");
  }

  @Test
  void aWriteJoinsATransactionThatBeganAfterItsManager() throws Exception {
    try (EntityManager manager = factory.createEntityManager()) {
      transactions.begin();
      move(manager, 2, "bolt");
      assertThat(tenantOf(2)).isEqualTo("acme");
      transactions.commit();
    }
    assertThat(tenantOf(2)).isEqualTo("bolt");
  }

  @Test
  void aRefusedWriteCannotCommit() throws Exception {
    transactions.begin();
    try (EntityManager manager = factory.createEntityManager()) {
      assertThatThrownBy(() -> move(manager, 3, "core")).isInstanceOf(ChangeRefusedException.class);
      assertThatThrownBy(transactions::commit).isInstanceOf(RollbackException.class);
    }
    assertThat(tenantOf(3)).isEqualTo("acme");
  }

  private static void move(EntityManager manager, long id, String tenant) {
    TICKETS.change(
        manager,
        ChangeRequest.of(Change.of(Change.Kind.UPDATE, id).with("tenant", tenant)),
        Settings.defaults());
  }

  private static String tenantOf(long id) {
    return schema.ask("SELECT tenant FROM ticket WHERE id = " + id).get(0);
  }
}
