package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import jakarta.persistence.EntityManager;
import jakarta.servlet.Filter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The application decides which entity manager a request uses. */
class EntityManagerTest {
  private static final List<String> PATHS =
      List.of(
          "/api/seen?size=1",
          "/api/seen?format=csv",
          "/api/select2/seen",
          "/api/flop/seen",
          "/api/db/seen.xml");

  private final List<EntityManager> prepared = new CopyOnWriteArrayList<>();
  private final List<EntityManager> opened = new CopyOnWriteArrayList<>();

  private SprunjeFilter.Builder builder() {
    return SprunjeFilter.builder(Shop.FACTORY)
        .table(Shop.ALL.named("seen"), Access.everyone())
        .enable(Protocol.select2(), Protocol.flop(), Protocol.slashDb())
        .prepareEntityManager((request, manager) -> prepared.add(manager));
  }

  @Test
  void aBorrowedManagerServesEveryProtocolAndStaysOpen() throws Exception {
    try (EntityManager own = withUncommittedName();
        Site site =
            Site.serve(
                Site.Container.JETTY,
                builder()
                    .borrowEntityManager(request -> request.getHeader("Lend") == null ? null : own)
                    .build())) {
      PATHS.forEach(
          path -> assertThat(site.get(path, "Lend", "yes").text()).as(path).contains("A draft"));

      assertThat(prepared).hasSameSizeAs(PATHS).containsOnly(own);
      assertThat(site.get(PATHS.get(0)).text()).contains("R&D");
      own.getTransaction().rollback();
    }
  }

  @Test
  void anOpenedManagerIsClosedEvenIfItsPreparationRefuses() throws Exception {
    SprunjeFilter.Builder builder =
        builder()
            .openEntityManager(
                request -> {
                  opened.add(Shop.FACTORY.createEntityManager());
                  return opened.get(opened.size() - 1);
                })
            .prepareEntityManager(
                (request, manager) -> {
                  if (request.getRemoteUser() == null) {
                    throw AccessDeniedException.unauthorized();
                  }
                });
    try (Site site = Site.serve(Site.Container.JETTY, builder.build())) {
      assertThat(site.raw("/api/seen?size=1")).contains(" 401 ");
      assertThat(site.get("/api/seen?format=csv", "User", "ann").text().lines())
          .hasSize(Shop.PRODUCTS + 1);
    }
    assertThat(opened).hasSize(2).isEqualTo(prepared).noneMatch(EntityManager::isOpen);
  }

  @Test
  void theManagerThatSpringHasBoundIsUsedUnasked() throws Exception {
    try (EntityManager bound = withUncommittedName()) {
      Filter openInView =
          (request, response, chain) -> {
            TransactionSynchronizationManager.bindResource(
                Shop.FACTORY, new EntityManagerHolder(bound));
            try {
              chain.doFilter(request, response);
            } finally {
              TransactionSynchronizationManager.unbindResource(Shop.FACTORY);
            }
          };
      try (Site site =
          Site.deploy(
              Site.Container.JETTY,
              context -> {
                context.addFilter("view", openInView).addMappingForUrlPatterns(null, true, "/*");
                context
                    .addFilter("sprunje", builder().build())
                    .addMappingForUrlPatterns(null, true, "/api/*");
              })) {
        PATHS.forEach(path -> assertThat(site.get(path).text()).as(path).contains("A draft"));
      }
      bound.getTransaction().rollback();
    }
  }

  private static EntityManager withUncommittedName() {
    EntityManager manager = Shop.FACTORY.createEntityManager();
    manager.getTransaction().begin();
    manager.createQuery("UPDATE Product p SET p.name = 'A draft' WHERE p.id = 1").executeUpdate();
    return manager;
  }
}
