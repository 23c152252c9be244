package io.sprunje.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.result.Row;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.shop.Product;
import io.sprunje.servlet.shop.Shop;
import io.sprunje.servlet.shop.Site;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FailureTest {
  /** A table that calls a hook when the rows with this id are read. */
  private static Sprunje<Product> pausingAt(int id, Runnable hook) {
    return new Sprunje<>("hooked", Product.class) {
      @Override
      protected void declare(Fields<Product> fields) {
        fields.add("id").filterable();
        fields.add("name");
      }

      @Override
      protected List<Row> applyTransformations(List<Row> rows) {
        rows.stream().filter(row -> row.get("id").equals(id)).forEach(row -> hook.run());
        return rows;
      }
    };
  }

  private static void fault() {
    throw new IllegalStateException("SELECT secret");
  }

  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void aFaultBeforeTheFirstByteShowsNothingOfTheServer(Site.Container container) throws Exception {
    try (Site site =
        Site.start(container, b -> b.table(pausingAt(1, FailureTest::fault), Access.everyone()))) {
      Site.Reply reply = site.get("/api/hooked?format=csv");

      assertThat(reply.status()).isEqualTo(500);
      assertThat(reply.header("Content-Disposition")).isNull();
      assertThat(reply.json().get("title").asText()).isEqualTo("Internal Server Error");
      assertThat(reply.text()).doesNotContain("SELECT", "Exception");
    }
  }

  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void aFaultMidwayBreaksTheConnection(Site.Container container) throws Exception {
    try (Site site =
        Site.start(
            container, b -> b.table(pausingAt(9_000, FailureTest::fault), Access.everyone()))) {
      assertThatThrownBy(() -> site.get("/api/hooked?format=csv"))
          .isInstanceOf(UncheckedIOException.class);
      assertThatThrownBy(() -> site.get("/api/hooked?size=all"))
          .isInstanceOf(UncheckedIOException.class);
    }
  }

  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void aLongReplyMarksItsEndEvenForAClientThatAsksToClose(Site.Container container)
      throws Exception {
    try (Site site =
        Site.start(container, b -> b.table(pausingAt(0, FailureTest::fault), Access.everyone()))) {
      assertThat(site.raw("/api/hooked?format=csv", "1.1"))
          .containsOnlyOnce("Transfer-Encoding: chunked")
          .endsWith("\r\n0\r\n\r\n");
      assertThat(site.raw("/api/hooked?format=csv", "1.0"))
          .contains(" 200")
          .doesNotContain("chunked");
    }
  }

  @Test
  void onlySoManyLargeExportsRunAtOnce() throws Exception {
    Semaphore started = new Semaphore(0);
    CompletableFuture<Void> resume = new CompletableFuture<>();
    Sprunje<Product> table =
        pausingAt(
            5_000,
            () -> {
              started.release();
              resume.join();
            });
    Settings one = Settings.defaults().with(Limit.CONCURRENT_EXPORTS, 1);
    try (Site site =
        Site.start(Site.Container.JETTY, b -> b.table(table, Access.everyone()).settings(one))) {
      CompletableFuture<Site.Reply> first =
          CompletableFuture.supplyAsync(() -> site.get("/api/hooked?format=csv"));
      assertThat(started.tryAcquire(30, TimeUnit.SECONDS)).isTrue();

      Site.Reply second = site.get("/api/datatables/all?length=-1");
      int small = site.get("/api/products?format=csv").status();
      resume.complete(null);

      assertThat(second.status()).isEqualTo(503);
      assertThat(second.header("Retry-After")).isNotNull();
      assertThat(small).isEqualTo(200);
      assertThat(first.get().text().lines()).hasSize(Shop.PRODUCTS + 1);
    }
  }

  @Test
  void everyEntityManagerIsClosed() throws Exception {
    List<EntityManager> opened = new CopyOnWriteArrayList<>();
    EntityManagerFactory watched =
        (EntityManagerFactory)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EntityManagerFactory.class},
                (proxy, method, arguments) -> {
                  Object result = method.invoke(Shop.FACTORY, arguments);
                  if (result instanceof EntityManager manager) {
                    opened.add(manager);
                  }
                  return result;
                });
    SprunjeFilter filter =
        SprunjeFilter.builder(watched)
            .table(pausingAt(2, FailureTest::fault), Access.everyone())
            .build();
    opened.clear();

    try (Site site = Site.serve(Site.Container.JETTY, filter)) {
      assertThat(
              Stream.of("size=1", "size=x", "size=2")
                  .map(query -> site.get("/api/hooked?" + query).status()))
          .containsExactly(200, 400, 500);
    }

    assertThat(opened).hasSize(3).noneMatch(EntityManager::isOpen);
  }
}
