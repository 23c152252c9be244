package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.change.ChangeRequest;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.harness.Schema;
import io.sprunje.request.CountCache;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Option;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.Predicate;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

/** Two callers share an entry of the cache only if they would get the same rows. */
class CacheKeyTest {
  private static final Sprunje<Ticket> TICKETS = Ticket.table().without("tags");
  private static Schema schema;
  private static EntityManagerFactory factory;

  private final AtomicInteger statements = new AtomicInteger();
  private final Settings settings =
      Settings.defaults()
          .withCache(new CountCache(1_000, Duration.ofMinutes(5)))
          .withListener(report -> statements.set(report.statements()));

  @BeforeAll
  static void open() {
    schema = new Schema("cache_key");
    Ticket.fill(schema, 3);
    factory = schema.open(Ticket.class, Ticket.Agent.class);
  }

  @AfterAll
  static void close() {
    schema.close();
  }

  /** Each leaves the three rows of Acme, or else the five of Bolt. */
  static Stream<Named<BiFunction<SprunjeQuery<Ticket>, Boolean, Predicate>>> twins() {
    return Stream.of(
        Named.of(
            "a flag",
            (q, acme) ->
                acme
                    ? q.builder().isTrue(q.path("secret"))
                    : q.builder().isFalse(q.path("secret"))),
        Named.of(
            "a negation",
            (q, acme) -> acme ? q.equal("tenant", "acme") : q.equal("tenant", "acme").not()),
        Named.of("a list", (q, acme) -> q.path("agent.id").in(List.of(acme ? 1L : 2L, 9L))),
        Named.of(
            "an entity",
            (q, acme) -> {
              Ticket.Agent agent = new Ticket.Agent();
              agent.id = acme ? 1L : 2L;
              return q.builder().equal(q.root().get("agent"), agent);
            }));
  }

  @ParameterizedTest
  @MethodSource("twins")
  void scopesThatReadAlikeDoNotShare(BiFunction<SprunjeQuery<Ticket>, Boolean, Predicate> scope) {
    for (boolean acme : List.of(true, false, true, false)) {
      assertThat(seen(factory, TICKETS.extendQuery(q -> q.where(scope.apply(q, acme)))))
          .isEqualTo(acme ? "3 [acme]" : "5 [bolt]");
    }
    assertThat(statements).as("statements beside a warm cache").hasValue(1);
  }

  @Test
  @Tag("not-on-ignite")
  void tenantsBehindARoutingDataSourceDoNotShare() {
    try (Schema other = new Schema("cache_key_other")) {
      Ticket.fill(other, 2);
      AtomicBoolean first = new AtomicBoolean(true);
      AbstractRoutingDataSource routing =
          new AbstractRoutingDataSource() {
            @Override
            protected Object determineCurrentLookupKey() {
              return first.get();
            }
          };
      routing.setTargetDataSources(Map.of(true, schema.pool(), false, other.pool()));
      routing.afterPropertiesSet();
      EntityManagerFactory routed = other.open(routing, Map.of(), Ticket.class, Ticket.Agent.class);

      for (boolean tenant : List.of(true, false, true, false)) {
        first.set(tenant);
        assertThat(seen(routed, TICKETS)).startsWith(tenant ? "8" : "7");
      }
      assertThat(statements).hasValue(1);
    }
  }

  @Test
  void filtersDoNotShare() {
    assumeTrue(Schema.HIBERNATE, "Filters are Hibernate's.");
    for (String tenant : List.of("acme", "bolt", "acme")) {
      try (EntityManager manager = factory.createEntityManager()) {
        manager.unwrap(Session.class).enableFilter("tenant").setParameter("tenant", tenant);
        assertThat(seen(manager, TICKETS)).endsWith("[" + tenant + "]");
      }
    }
  }

  @Test
  void nothingIsKeptWhileTheDatabaseHasARowLevelPolicy() {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL has such policies.");
    schema.sql("CREATE POLICY own ON ticket USING (tenant = current_setting('app.tenant'))");
    try {
      seen(factory, TICKETS);
      seen(factory, TICKETS);
      assertThat(statements).hasValue(3);
    } finally {
      schema.sql("DROP POLICY own ON ticket");
    }
  }

  @Test
  @Tag("not-on-ignite")
  void aWriteInTheCallersTransactionClearsItAtTheCommit() {
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      TICKETS.change(
          manager,
          ChangeRequest.of(Change.of(Change.Kind.UPDATE, 1).with("tenant", "core")),
          settings);
      assertThat(seen(factory, TICKETS)).isEqualTo("8 [acme, bolt]");
      manager.getTransaction().commit();

      assertThat(seen(factory, TICKETS)).isEqualTo("8 [acme, bolt, core]");
    } finally {
      schema.sql("UPDATE ticket SET tenant = 'acme' WHERE id = 1");
    }
  }

  private String seen(EntityManagerFactory unit, Sprunje<Ticket> table) {
    try (EntityManager manager = unit.createEntityManager()) {
      return seen(manager, table);
    }
  }

  private String seen(EntityManager manager, Sprunje<Ticket> table) {
    SprunjeResult result = table.run(manager, SprunjeRequest.parse("size=1&fields=id"), settings);
    return result.count().orElseThrow()
        + " "
        + result.listable().get("tenant").items().stream().map(Option::value).toList();
  }
}
