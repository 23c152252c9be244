package io.sprunje.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static final Path OPEN_FILES = Path.of("/proc/self/fd");
  private static final List<String> STREAMED =
      List.of(
          "hooked?format=csv",
          "hooked?size=all",
          "datatables/hooked?length=-1",
          "tablesorter/hooked",
          "db/hooked.json?stream=true",
          "db/hooked.csv",
          "db/hooked.xml",
          "db/hooked.html");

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
    }
  }

  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void overHttp10ALongReplyHasItsLength(Site.Container container) throws Exception {
    try (Site site =
        Site.start(container, b -> b.table(pausingAt(0, FailureTest::fault), Access.everyone()))) {
      for (String path : STREAMED) {
        String[] reply =
            new String(site.bytes("/api/" + path, "1.0"), ISO_8859_1).split("\r\n\r\n", 2);

        assertThat(reply[0].lines()).as(path).contains("Content-Length: " + reply[1].length());
        assertThat(new String(reply[1].getBytes(ISO_8859_1), UTF_8))
            .as(path)
            .contains("Item 112000")
            .isEqualTo(site.get("/api/" + path).text());
      }
      assertThat(site.raw("/api/db/products/id/2/id?stream=true"))
          .contains("Content-Length: 1\r\n");
    }
  }

  @ParameterizedTest
  @EnumSource(Site.Container.class)
  void overHttp10AFaultMidwayIsAPlainErrorAndLeavesNoFile(Site.Container container)
      throws Exception {
    List<Long> spoolsAtTheFault = new CopyOnWriteArrayList<>();
    Runnable hook =
        () -> {
          spoolsAtTheFault.add(openSpools());
          fault();
        };
    try (Site site =
        Site.start(container, b -> b.table(pausingAt(11_500, hook), Access.everyone()))) {
      for (String path : STREAMED) {
        assertThat(site.raw("/api/" + path, "1.0"))
            .as(path)
            .matches("(?s)HTTP/1\\.\\d 500.*")
            .contains("The server could not answer.")
            .doesNotContain("Content-Disposition", "Item 1");
      }
    }
    assumeTrue(Files.isDirectory(OPEN_FILES), "Only Linux lists the open files");
    assertThat(spoolsAtTheFault).containsOnly(1L);
    assertThat(openSpools()).isZero();
  }

  /** A spool has no name in its folder even while it is in use. */
  private static long openSpools() {
    File[] links = requireNonNullElse(OPEN_FILES.toFile().listFiles(), new File[0]);
    return Stream.of(links)
        .filter(
            link -> {
              try {
                return Files.readSymbolicLink(link.toPath())
                    .toString()
                    .endsWith(".reply (deleted)");
              } catch (IOException closedSince) {
                return false;
              }
            })
        .count();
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
      int manyDistinct = site.get("/api/db/all/name?distinct").status();
      int fewDistinct = site.get("/api/db/all/city?distinct").status();
      resume.complete(null);

      assertThat(second.status()).isEqualTo(503);
      assertThat(second.header("Retry-After")).isNotNull();
      assertThat(small).isEqualTo(200);
      assertThat(List.of(manyDistinct, fewDistinct)).containsExactly(503, 200);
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
