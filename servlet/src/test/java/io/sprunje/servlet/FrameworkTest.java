package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a framework needs to serve the tables in its own way. */
class FrameworkTest {
  private static SprunjeFilter.Builder products() {
    return SprunjeFilter.builder(Shop.FACTORY).table(Shop.FEW, Access.everyone());
  }

  @Test
  void routesAreThoseOfTheProtocolsThatAreOn() {
    SprunjeFilter filter =
        products()
            .enable(
                Protocol.squrll(), Protocol.select2(), Protocol.flop(), Protocol.slashDb("shop"))
            .build();

    assertThat(filter.routes())
        .containsExactly(
            "/db/products.*",
            "/db/products/**",
            "/db/shop/products.*",
            "/db/shop/products/**",
            "/flop/products",
            "/products",
            "/products/listable",
            "/select2/products",
            "/select2/products/*");
  }

  @Test
  void aFilterOnEveryPathServesUnderItsOwn() throws Exception {
    SprunjeFilter filter = products().path("/data").build();

    try (Site site =
        Site.deploy(
            Site.Container.JETTY,
            context ->
                context.addFilter("sprunje", filter).addMappingForUrlPatterns(null, true, "/*"))) {
      assertThat(site.get("/data/products").json().get("count").asInt()).isEqualTo(70);
      assertThat(site.get("/api/products").text()).isEqualTo("down the chain");
    }
  }

  @Test
  void rolesAndDenialsCanBeAnotherLibrarys() throws Exception {
    Consumer<SprunjeFilter.Builder> library =
        builder ->
            builder
                .table(
                    Shop.FEW
                        .named("locked")
                        .extendQuery(
                            query -> {
                              throw new SecurityException();
                            }),
                    Access.everyone())
                .checkRoles(
                    (request, role) -> request.isUserInRole(role) || request.isUserInRole("owner"))
                .translateExceptions(
                    (request, fault) ->
                        fault instanceof SecurityException
                            ? AccessDeniedException.forbidden()
                            : fault);

    try (Site site = Site.start(Site.Container.JETTY, library)) {
      assertThat(site.get("/api/locked").status()).isEqualTo(403);
      assertThat(site.get("/api/audit", "User", "owner").status()).isEqualTo(200);
      assertThat(site.get("/api/audit", "User", "guest").status()).isEqualTo(403);
    }
  }
}
