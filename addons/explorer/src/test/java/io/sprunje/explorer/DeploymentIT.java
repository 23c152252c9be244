package io.sprunje.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Container;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Sample;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeploymentIT {
  private static final String OWLS =
      "CREATE TABLE owl (id INT PRIMARY KEY, name TEXT, password TEXT);\nINSERT INTO owl VALUES (1, 'Hedwig', 'x')";

  private final Sample database = Engine.SQLITE.create("aviary", OWLS);

  private static HttpResponse<String> as(String user, Client client, String path) {
    return client.send(
        client
            .request(path)
            .header(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":owl").getBytes(UTF_8))));
  }

  @Test
  void aRoleOnAJettyWithNoUsersSaysWhatToAdd() throws IOException {
    try (Container container =
        new Container("jetty", Map.of("JDBC_URL", database.url(), "ACCESS", "role:staff"))) {
      var reply = container.client().get("/api/owl");

      assertThat(reply.statusCode()).isEqualTo(403);
      assertThat(reply.body()).contains("LoginService");
      assertThat(container.log()).contains("Nobody can sign in");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jetty", "tomcat"})
  void aRoleTakesTheContainersSignIn(String name) throws IOException {
    try (Container container =
        new Container(name, Map.of("JDBC_URL", database.url(), "ACCESS", "role:analyst"))) {
      Client explorer = container.client();

      assertThat(
              List.of(
                  "/tables/owl",
                  "/tables/owl/1",
                  "/api/owl",
                  "/db/aviary/owl.json",
                  "/tables/owl?sprunje.fetch=owl.csv"))
          .allSatisfy(
              path -> {
                assertThat(explorer.get(path).headers().firstValue("WWW-Authenticate")).isPresent();
                assertThat(explorer.get(path).statusCode()).isEqualTo(401);
                assertThat(as("bob", explorer, path).statusCode()).isEqualTo(403);
                assertThat(as("ann", explorer, path).body()).contains("Hedwig");
              });
      assertThat(as("ann", explorer, "/db/aviary/owl.json").body())
          .contains("\"/explorer/db/aviary/owl/id/1.json\"");
      assertThat(as("ann", explorer, "/api/db/owl.json").body())
          .contains("\"/explorer/api/db/owl/id/1.json\"");
      assertThat(as("ann", explorer, "/sprunje/sprunje.js").statusCode()).isEqualTo(200);
      container.stop();
      assertThat(container.log()).contains("owl.password").doesNotContain("SEVERE", "memory leak");
    }
  }

  @Test
  void withNoAccessSetNothingIsServed() throws IOException {
    try (Container container = new Container("jetty", Map.of("JDBC_URL", database.url()))) {
      assertThat(List.of("/", "/api/owl", "/db/aviary/owl", "/source.zip"))
          .allSatisfy(
              path -> {
                assertThat(container.client().get(path).statusCode()).isEqualTo(403);
                assertThat(container.client().get(path).body())
                    .startsWith("Nothing is served until SPRUNJE_EXPLORER_ACCESS");
              });
    }
  }

  @Test
  void aDatabaseThatIsNotThereYetIsTriedAgain() throws IOException {
    Path file = Engine.folder().resolve("late.sqlite");
    try (Container container =
        new Container("tomcat", Map.of("JDBC_URL", file.toString(), "ACCESS", "public"))) {
      assertThat(container.client().get("/").statusCode()).isEqualTo(503);
      assertThat(container.client().get("/").body()).isEqualTo("There is no file " + file + ".\n");

      Files.move(Path.of(database.url().substring("jdbc:sqlite:".length())), file);
      Client.await(
          "it has opened the file",
          () -> container.client().get("/api/owl").body().contains("Hedwig"));
    }
  }

  @Test
  void javaRunsTheWarAndLeavesNothingBehind() throws IOException {
    try (Container container = new Container("jar", Map.of(), database.url())) {
      assertThat(container.client().text("/tables/owl")).contains("Hedwig");
      container.stop();

      assertThat(container.log().lines())
          .hasSize(2)
          .endsWith("The explorer is at " + container.client().address() + "/");
      assertThat(container.temporaryFiles()).isEmpty();
    }
  }

  @Test
  void aWrongUrlEndsItWithOneLine() throws IOException {
    try (Container container =
        new Container("jar", Map.of(), "jdbc:postgresql://127.0.0.1:x/shop?password=hunter2")) {
      assertThat(container.stop()).isEqualTo(1);
      assertThat(container.log())
          .hasLineCount(1)
          .startsWith("The database cannot be opened")
          .doesNotContain("hunter2");
    }
  }

  @Test
  void helpNamesTheSettings() throws IOException {
    try (Container container = new Container("jar", Map.of(), "--help")) {
      assertThat(container.stop()).isZero();
      assertThat(container.log())
          .startsWith("Usage:")
          .contains(
              Stream.of(
                      "JDBC_URL",
                      "USER",
                      "PASSWORD",
                      "ACCESS",
                      "HIDE",
                      "SHOW",
                      "SCHEMAS",
                      "NAME",
                      "PORT")
                  .map("SPRUNJE_EXPLORER_"::concat)
                  .toList());
    }
  }
}
