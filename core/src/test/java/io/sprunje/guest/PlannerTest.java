package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.internal.database.LooseMatch;
import io.sprunje.request.Report;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What PostgreSQL makes of requests for large tables that have the documented indexes. */
class PlannerTest {
  private static Schema schema;
  private static EntityManagerFactory factory;

  @Entity(name = "Region")
  @Table(name = "region")
  static class Region {
    @Id Long id;
    String name;
  }

  @Entity(name = "Buyer")
  @Table(name = "buyer")
  static class Buyer {
    @Id Long id;
    String name;

    @ManyToOne
    @JoinColumn(name = "region_id")
    Region region;
  }

  @Entity(name = "Sale")
  @Table(name = "sale")
  static class Sale {
    @Id Long id;
    Integer article;
    Integer till;
    Integer shift;

    @ManyToOne
    @JoinColumn(name = "buyer_id")
    Buyer buyer;
  }

  private static final Sprunje<Sale> SALES =
      Sprunje.of(
          "sales",
          Sale.class,
          fields -> {
            List.of("article", "till", "shift").forEach(name -> fields.add(name).listable());
            fields.add("buyer", "buyer.name").filterable().searchable();
            fields.add("region", "buyer.region.name").searchable();
          });

  @BeforeAll
  static void open() {
    assumeTrue(Schema.POSTGRESQL, "Only PostgreSQL's planner is asked.");
    schema = new Schema("planner");
    schema.sql(
        "CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public",
        "CREATE TABLE region (id BIGINT PRIMARY KEY, name TEXT)",
        "CREATE TABLE buyer (id BIGINT PRIMARY KEY, name TEXT, region_id BIGINT)",
        "CREATE TABLE sale (id BIGINT PRIMARY KEY, article INT, till INT, shift INT, buyer_id BIGINT)",
        "INSERT INTO region VALUES (0, 'north'), (1, 'south')",
        "INSERT INTO buyer SELECT seq, MD5(seq::text), seq % 2 FROM " + Schema.series(15_000),
        "INSERT INTO sale SELECT seq, seq % 3001, seq % 50, seq % 3, 1 + seq % 15000 FROM "
            + Schema.series(60_000),
        "CREATE INDEX ON sale (buyer_id)",
        "CREATE INDEX ON buyer USING gin (("
            + new LooseMatch.ByFold().prepared().replace("?", "name")
            + ") public.gin_trgm_ops)",
        "ANALYZE region, buyer, sale");
    factory = schema.open(Region.class, Buyer.class, Sale.class);
  }

  @AfterAll
  static void close() {
    if (schema != null) {

      schema.close();
    }
  }

  @Test
  void aLooseFilterStartsAtTheIndexOfARelatedTable() {
    assertThat(rowsReadFor(SALES, "filters[buyer]=c4ca4238a0")).isLessThan(1_000);
  }

  @Test
  void aScopedSearchReachesASmallTableThroughALargeOne() {
    Sprunje<Sale> scoped = SALES.extendQuery(q -> q.where(q.builder().ge(q.path("shift"), 0)));

    assertThat(rowsReadFor(scoped, "search=c4ca4238a0")).isLessThan(1_000);
  }

  /** The sales that are scanned for the first buyer's four, with no count of all. */
  private static long rowsReadFor(Sprunje<Sale> table, String query) {
    SprunjeRequest request =
        SprunjeRequest.parse("size=25&listable=false&text_match=loose&" + query)
            .withFilteredCountOnly();
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      manager.createNativeQuery("SET LOCAL max_parallel_workers_per_gather = 0").executeUpdate();
      long before = rowsRead(manager);
      assertThat(table.run(manager, request).countFiltered()).hasValue(4);
      long read = rowsRead(manager) - before;
      manager.getTransaction().rollback();
      return read;
    }
  }

  private static long rowsRead(EntityManager manager) {
    String read =
        "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relid = CAST('sale' AS regclass)";
    return ((Number) manager.createNativeQuery(read).getSingleResult()).longValue();
  }

  @Test
  void aFacetOfThousandsOfValuesNeverJoinsTheSharedScan() {
    List<Report> reports = new ArrayList<>();
    try (EntityManager manager = factory.createEntityManager()) {
      SprunjeResult result =
          SALES.run(
              manager,
              SprunjeRequest.parse("size=1&listable=false&facets=article,till,shift"),
              Settings.defaults().withListener(reports::add));

      assertThat(result.facets().get("article").more()).isTrue();
      assertThat(result.facets().get("till").counts().values()).hasSize(50).containsOnly(1_200L);
    }
    // The page, the shared scan, and the articles.
    assertThat(reports).extracting(Report::statements).containsExactly(3);
  }
}
