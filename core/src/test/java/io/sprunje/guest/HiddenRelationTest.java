package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.request.Condition;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.persistence.annotations.AdditionalCriteria;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.SoftDelete;
import org.hibernate.annotations.TenantId;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row that the provider hides stays hidden when it is reached from a row that all may see. */
class HiddenRelationTest {
  private static final Sprunje<Review> REVIEWS =
      Sprunje.of("reviews", Review.class, fields -> fields.add("label").filterable());
  private static Schema schema;
  private static EntityManager acme;

  @Entity(name = "Product")
  @Table(name = "product")
  public static class Product {
    @Id Long id;

    @OneToMany(mappedBy = "product")
    List<Review> reviews;

    @ManyToMany
    @JoinTable(
        name = "mention",
        joinColumns = @JoinColumn(name = "product_id"),
        inverseJoinColumns = @JoinColumn(name = "review_id"))
    Set<Review> mentions;

    @ManyToOne(fetch = FetchType.LAZY)
    Review best;

    @ManyToMany
    @JoinTable(
        name = "award",
        joinColumns = @JoinColumn(name = "product_id"),
        inverseJoinColumns = @JoinColumn(name = "badge_id"))
    @SoftDelete
    Set<Badge> badges;
  }

  @Entity(name = "Review")
  @Table(name = "review")
  @AdditionalCriteria("this.tenant = :tenant")
  public static class Review {
    @Id Long id;
    @TenantId String tenant;
    String label;
    @ManyToOne Product product;
  }

  @Entity(name = "Badge")
  @Table(name = "badge")
  @SoftDelete
  public static class Badge {
    @Id Long id;
  }

  @BeforeAll
  static void open() {
    schema = new Schema("hidden_relation");
    schema.sql(
        "CREATE TABLE product (id BIGINT PRIMARY KEY, best_id BIGINT)",
        "INSERT INTO product VALUES (1, 1), (2, 2), (3, NULL)",
        "CREATE TABLE review (id BIGINT PRIMARY KEY, tenant VARCHAR(9), label VARCHAR(9), product_id BIGINT)",
        "INSERT INTO review VALUES (1, 'acme', 'mine', 1), (2, 'bolt', 'theirs', 1), (3, 'bolt', 'theirs', 2)",
        "CREATE TABLE mention (product_id BIGINT, review_id BIGINT)",
        "INSERT INTO mention VALUES (1, 1), (1, 2), (2, 3)",
        "CREATE TABLE badge (id BIGINT PRIMARY KEY, deleted BOOLEAN)",
        "INSERT INTO badge VALUES (1, TRUE), (2, FALSE)",
        "CREATE TABLE award (product_id BIGINT, badge_id BIGINT, deleted BOOLEAN)",
        "INSERT INTO award VALUES (1, 1, FALSE), (2, 2, TRUE), (3, 2, FALSE)");
    EntityManagerFactory factory =
        schema.open(schema.newPool(1), Map.of(), Product.class, Review.class, Badge.class);
    acme =
        Schema.HIBERNATE
            ? factory
                .unwrap(SessionFactory.class)
                .withOptions()
                .tenantIdentifier((Object) "acme")
                .openSession()
            : factory.createEntityManager(Map.of("tenant", "acme"));
  }

  @AfterAll
  static void close() {
    acme.close();
    schema.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"reviews", "mentions", "best"})
  void aRelationLeadsOnlyToTheTenantsRows(String attribute) {
    Sprunje<Product> products = products(attribute, REVIEWS);

    assertThat(included(products, "label")).containsExactly(List.of("mine"), List.of(), List.of());
    assertThat(ids(products, Condition.related("to", Condition.eq("label", "theirs")))).isEmpty();
    assertThat(ids(products, Condition.related("to", Condition.eq("label", "mine"))))
        .containsExactly(1L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reviews", "mentions", "best"})
  void aFieldShowsAndMatchesOnlyTheTenantsValues(String attribute) {
    Sprunje<Product> products =
        Sprunje.of(
            "products",
            Product.class,
            fields -> {
              fields.add("id");
              fields.add("label", attribute + ".label").filterable().listable();
            });

    assertThat(
            products.run(acme, SprunjeRequest.create()).rows().stream()
                .map(row -> row.get("label"))
                .toList())
        .isEqualTo(
            attribute.equals("best")
                ? Arrays.asList("mine", null, null)
                : List.of(List.of("mine"), List.of(), List.of()));
    assertThat(ids(products, Condition.eq("label", "theirs"))).isEmpty();
    assertThat(products.run(acme, SprunjeRequest.create()).listable().get("label").toString())
        .contains("mine")
        .doesNotContain("theirs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reviews", "mentions"})
  void aScopeCountsOnlyTheTenantsRows(String attribute) {
    assertThat(withOne(products(attribute, REVIEWS), attribute)).containsExactly(1L);
  }

  @Test
  void aDeletedRowOrLinkLeavesNothingBehind() {
    assumeTrue(Schema.HIBERNATE, "Soft deletion is Hibernate's.");
    Sprunje<Product> products =
        products("badges", Sprunje.of("badges", Badge.class, fields -> fields.add("id")));

    assertThat(included(products, "id")).containsExactly(List.of(), List.of(), List.of(2L));
    assertThat(withOne(products, "badges")).containsExactly(3L);
  }

  private static Sprunje<Product> products(String attribute, Sprunje<?> target) {
    return Sprunje.of(
            "products",
            Product.class,
            fields -> {
              fields.add("id");
              fields.relation("to", attribute, target.name());
            })
        .among(RelatedTables.of(target));
  }

  private static List<List<Object>> included(Sprunje<Product> products, String field) {
    return products
        .run(acme, SprunjeRequest.create().include("to", "to", SprunjeRequest.create()))
        .rows()
        .stream()
        .map(row -> values(row.related("to"), field))
        .toList();
  }

  private static List<Object> withOne(Sprunje<Product> products, String attribute) {
    return values(
        products
            .extendQuery(q -> q.where(q.builder().equal(q.count(attribute), 1L)))
            .run(acme, SprunjeRequest.create())
            .rows(),
        "id");
  }

  private static List<Object> ids(Sprunje<Product> products, Condition condition) {
    return values(products.run(acme, SprunjeRequest.create().where(condition)).rows(), "id");
  }

  private static List<Object> values(List<Row> rows, String field) {
    return rows.stream().<Object>map(row -> row.get(field)).toList();
  }
}
