package io.sprunje.demo.faults;

import static io.sprunje.demo.Container.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.demo.Await;
import io.sprunje.demo.Container;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;

/** The WAR on stock Tomcat in a 96 MB heap, over PostgreSQL, while things go wrong. */
@Timeout(240)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultIT {
  /** Enough that an export is far larger than the buffers on its way. */
  private static final int TRACKS = 150_000;

  private static final int POOL = 10;
  private static final String PAGE = "/api/employees?size=2";
  private static final String EXPORT = "/api/tracks?format=csv&sorts[name]=asc";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static Postgres database;
  private static Container tomcat;

  @BeforeAll
  static void start() throws Exception {
    Await.require(
        System.getenv("SPRUNJE_TEST_EVERYTHING") != null,
        "Set SPRUNJE_TEST_EVERYTHING to run the slow fault tests.");
    database = new Postgres();
    tomcat =
        new Container(
            "tomcat11",
            "-Xmx96m",
            "-Dtimeout=6000",
            "-Dsprunje.demo.tracks=" + TRACKS,
            "-Dsprunje.demo.jdbc.url=" + database.url());
    execute("ANALYZE");
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(tomcat).ifPresent(Container::close);
    Optional.ofNullable(database).ifPresent(Postgres::close);
  }

  private static void execute(String sql) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** An export that has begun, and waits for its reader. */
  private static BufferedReader beginExport() throws Exception {
    HttpResponse<InputStream> reply =
        CLIENT.send(tomcat.request(EXPORT).build(), HttpResponse.BodyHandlers.ofInputStream());
    assertThat(reply.statusCode()).isEqualTo(200);
    BufferedReader lines = new BufferedReader(new InputStreamReader(reply.body(), UTF_8));
    assertThat(lines.readLine()).contains("id,name");
    assertThat(database.connections("state <> 'idle'")).as("statements still open").isEqualTo(1);
    return lines;
  }

  @Test
  void theDatabaseDiesInMidExportAndComesBack() throws Exception {
    try (BufferedReader export = beginExport()) {
      database.stop();
      try {
        assertThatThrownBy(() -> export.transferTo(Writer.nullWriter()))
            .isInstanceOf(IOException.class);
        for (String path : List.of(PAGE, EXPORT, "/invoices", "/api/select2/artists")) {
          assertThat(tomcat.get(path).statusCode()).as(path).isEqualTo(503);
        }
      } finally {
        database.start();
      }
    }
    Await.until("the application recovers", () -> tomcat.get(PAGE).statusCode() == 200);
  }

  @Test
  void aBlockedQueryIsCancelledAndMeanwhileAnExhaustedPoolTurnsOthersAway() throws Exception {
    try (Connection locker = database.connect();
        Statement statement = locker.createStatement()) {
      locker.setAutoCommit(false);
      statement.execute("LOCK TABLE playlist");
      List<CompletableFuture<HttpResponse<String>>> blocked = new ArrayList<>();
      Await.until("the pool is full", () -> database.connections("true") == POOL);
      for (int i = 0; i < POOL; i++) {
        blocked.add(
            CLIENT.sendAsync(
                tomcat.request("/api/playlists?size=1&search=hushhush").build(),
                HttpResponse.BodyHandlers.ofString()));
      }
      Await.until(
          "every connection waits", () -> database.connections("wait_event_type = 'Lock'") == POOL);

      assertThat(tomcat.get(PAGE).statusCode()).isEqualTo(503);
      assertThat(blocked)
          .as("the requests that hold the pool")
          .noneMatch(CompletableFuture::isDone);

      assertThat(blocked)
          .allSatisfy(reply -> assertThat(reply.join().body()).contains("503", "took too long"));
      assertThat(database.connections("wait_event_type = 'Lock'")).isZero();
    }
    assertThat(tomcat.log()).contains("took too long").doesNotContain("hushhush");
  }

  @Test
  void clientsThatHangUpOrStopReadingLeakNothing() throws Exception {
    List<Socket> stalled = new ArrayList<>();
    Set<String> statuses = new HashSet<>();
    for (int i = 0; i < 200; i++) {
      Socket socket = new Socket("127.0.0.1", tomcat.port());
      socket
          .getOutputStream()
          .write(
              "GET /store/api/tracks?format=csv HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n"
                  .getBytes(UTF_8));
      statuses.add(new String(socket.getInputStream().readNBytes(12), UTF_8));
      if (i < 100) {
        socket.close();
      } else {
        stalled.add(socket);
      }
    }

    assertThat(statuses).containsExactlyInAnyOrder("HTTP/1.1 200", "HTTP/1.1 503");
    assertThat(tomcat.get("/tracks").statusCode()).isEqualTo(200);
    Await.until(
        "the container gives up on the stalled clients",
        () -> database.connections("state <> 'idle'") == 0);
    assertThat(tomcat.get(EXPORT).body().lines().count()).isGreaterThan(TRACKS);
    assertThat(database.connections("true")).isLessThanOrEqualTo(POOL);
    assertThat(tomcat.threads()).hasSizeLessThan(120);
    for (Socket socket : stalled) {
      socket.close();
    }
  }

  @Test
  void anExportDuringWritesNeitherRepeatsNorLosesARow() throws Exception {
    try (BufferedReader export = beginExport()) {
      execute(
          "UPDATE track SET name = CASE WHEN name < 'M' THEN 'zz' ELSE '!' END WHERE track_id % 20 = 0");
      execute(
          "INSERT INTO track (track_id, name, media_type_id, milliseconds, unit_price) SELECT -n, 'Between', 1, 1, 1 FROM generate_series(1, 500) n");

      int[] ids =
          export
              .lines()
              .mapToInt(line -> Integer.parseInt(line.substring(0, line.indexOf(','))))
              .filter(id -> id > 0)
              .sorted()
              .toArray();

      assertThat(Arrays.equals(ids, IntStream.rangeClosed(1, TRACKS).toArray())).isTrue();
    }
  }

  @Test
  void manyUsersAtOnceSeeOnlyTheirOwn() throws Exception {
    String few = "filters[id][lte]=30";
    List<String> paths =
        List.of(
            "/api/my_customers?size=3&facets=country&listable=false&" + few,
            "/api/my_customers?format=csv&" + few,
            "/api/my_customers/listable",
            "/api/select2/my_customers?" + few,
            "/api/db/my_customers/id/1..9.xml",
            "/api/flop/my_customers?first=2",
            "/api/my_customers?filter=id+lt+4+or+id+eq+7&count=false&listable=false",
            "/api/db/my_customers/id/5");
    // Each rep has other customers, and here also a country that no other has.
    execute("UPDATE customer SET country = 'Land of ' || support_rep_id WHERE customer_id <= 3");
    Map<List<String>, String> alone = new HashMap<>();
    List<String> users = List.of("rep3", "rep4", "rep5");
    users.forEach(
        user ->
            paths.forEach(
                path ->
                    alone.put(
                        List.of(user, path), tomcat.send(tomcat.request(path, user)).body())));
    assertThat(users.stream().map(user -> alone.get(List.of(user, paths.get(2)))))
        .doesNotHaveDuplicates();

    AtomicInteger sent = new AtomicInteger();
    Function<String, Callable<Void>> client =
        user ->
            () -> {
              for (int n = sent.getAndIncrement(); n < 20_000; n = sent.getAndIncrement()) {
                String path = paths.get(n % paths.size());
                assertThat(tomcat.send(tomcat.request(path, user)).body())
                    .isEqualTo(alone.get(List.of(user, path)));
              }
              return null;
            };
    ExecutorService clients = Executors.newFixedThreadPool(64);
    try {
      for (Future<Void> done :
          clients.invokeAll(
              IntStream.range(0, 64).mapToObj(i -> client.apply(users.get(i % 3))).toList())) {
        done.get();
      }
    } finally {
      clients.shutdownNow();
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void redeployingLeavesNoThreadsOrPoolsBehind() throws Exception {
    Path aside = Files.move(tomcat.war(), tomcat.war().resolveSibling("store.aside"));

    Await.until("the pool is closed", () -> database.connections("true") == 0);
    Await.until(
        "its threads are gone",
        () ->
            tomcat.threads().stream()
                .noneMatch(name -> name.matches("(?i).*(hikari|postgres|eclipse|sprunje).*")));

    Files.move(aside, tomcat.war());
    Await.until("the WAR is back", () -> tomcat.get(PAGE).statusCode() == 200);
    assertThat(json(tomcat.get(PAGE)).get("count").asInt()).isEqualTo(8);
  }
}
