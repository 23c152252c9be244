package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.Sprunje;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.shop.Product;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegistrationTest {
  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void initParametersAreEnoughAndTheMappingGivesThePath(Site.Container container) throws Exception {
    Consumer<ServletContext> asInWebXml =
        context -> {
          FilterRegistration registration =
              context.addFilter("tables", SprunjeFilter.class.getName());
          registration.setInitParameters(
              Map.of("persistence-unit", "shop", "setup", Shop.class.getName()));
          registration.addMappingForUrlPatterns(null, true, "/data/v1/*");
        };
    try (Site site = Site.deploy(container, asInWebXml)) {
      assertThat(site.get("/data/v1/products?size=1").json().get("count").asInt()).isEqualTo(70);
    }
  }

  @Test
  void aFilterOnEveryPathLeavesPagesAloneAndLetsAServletAnswerInOneCall() throws Exception {
    HttpServlet own =
        new HttpServlet() {
          @Override
          protected void doGet(HttpServletRequest request, HttpServletResponse response)
              throws IOException {
            SprunjeFilter.of(getServletContext())
                .respond(
                    Shop.ALL.extendQuery(q -> q.where(q.equal("seller", "ann"))),
                    request,
                    response);
          }
        };
    SprunjeFilter filter =
        SprunjeFilter.builder(Shop.FACTORY).table(Shop.FEW, Access.everyone()).build();
    Consumer<ServletContext> application =
        context -> {
          context.addFilter("sprunje", filter).addMappingForUrlPatterns(null, true, "/*");
          context.addServlet("own", own).addMapping("/anns");
        };

    try (Site site = Site.deploy(Site.Container.JETTY, application)) {
      assertThat(site.get("/api/products").status()).isEqualTo(200);
      assertThat(site.get("/products").text()).isEqualTo("down the chain");
      assertThat(site.get("/api/select2/products").text()).isEqualTo("down the chain");
      assertThat(site.get("/anns").json().get("count").asInt()).isEqualTo(2);
      assertThat(site.get("/anns?size=x").blamed()).containsExactly("size");
    }
  }

  @Test
  void mistakesFailAtStartUp() {
    Function<Sprunje<Product>, SprunjeFilter.Builder> with =
        table -> SprunjeFilter.builder(Shop.FACTORY).table(table, Access.everyone());

    assertThatThrownBy(() -> with.apply(Shop.ALL.named("select2")).build())
        .hasMessageContaining("protocol's prefix");
    assertThatThrownBy(() -> with.apply(Shop.ALL).table(Shop.ALL, Access.everyone()))
        .hasMessageContaining("Two tables");
    assertThatThrownBy(() -> with.apply(Sprunje.of("a", Product.class, f -> f.add("nmae"))).build())
        .hasMessageContaining("city, cost, id");
  }

  @Test
  void aCursorFromOneInstanceContinuesOnAnother() throws Exception {
    String page = "/api/products?sorts[cost]=desc&size=3";
    try (EntityManagerFactory other = Persistence.createEntityManagerFactory("shop");
        Site first = Site.start(Site.Container.JETTY, builder -> {});
        Site second =
            Site.serve(
                Site.Container.TOMCAT,
                SprunjeFilter.builder(other).table(Shop.FEW, Access.everyone()).build())) {
      Site.Reply reply = first.get(page);

      assertThat(
              second
                  .get(page + "&after=" + reply.json().at("/cursors/next").asText())
                  .json()
                  .get("rows"))
          .isEqualTo(first.get(page + "&page=1").json().get("rows"));
      assertThat(reply.header("Set-Cookie")).isNull();
    }
  }
}
