package io.sprunje.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.sprunje.explorer.config.Setup;
import io.sprunje.explorer.config.SetupException;
import io.sprunje.explorer.database.Database;
import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Container;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Sample;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StartUpTest {
  private static final String TABLE = "CREATE TABLE \"owl\" (\"id\" INT PRIMARY KEY)";

  private static String fault(Setup setup) {
    SetupException fault =
        catchThrowableOfType(SetupException.class, () -> new Standalone(setup).close());
    assertThat(fault).hasNoCause();
    assertThat(fault.getMessage()).hasLineCount(1).doesNotContain("hunter2", "Exception");
    return fault.getMessage();
  }

  private static Setup at(String url) {
    return new Sample(Engine.SQLITE, url).setup();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FOLDER/none.sqlite | There is no file
      jdbc:sqlite:file:FOLDER/none.sqlite | Unable to open
      FOLDER/notes.txt | not a database
      FOLDER/none.mv.db | not found
      jdbc:h2:FOLDER/none;PASSWORD=hunter2 | not found
      jdbc:postgresql://127.0.0.1:PORT/none?password=hunter2&user=ann | refused
      postgres://ann:hunter2@127.0.0.1:PORT/none | refused
      jdbc:mysql://127.0.0.1:PORT/none?user=ann&password=hunter2 | refused
      jdbc:postgresql://127.0.0.1:x/none?password=hunter2 | cannot be opened
      jdbc:oracle:thin:ann/hunter2@127.0.0.1 | must start with jdbc:postgresql:
      """)
  void aWrongAddressGivesOneLineAndCreatesNothing(String url, String expected, @TempDir Path folder)
      throws IOException {
    Path notes =
        Files.writeString(folder.resolve("notes.txt"), "These are only some notes. ".repeat(20));

    assertThat(
            fault(
                at(
                    url.replace("FOLDER", folder.toString())
                        .replace("PORT", "" + Container.freePort()))))
        .contains(expected);
    assertThat(folder.toFile().listFiles()).containsExactly(notes.toFile());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SQLITE")
  void aWrongUserOrSchemaGivesOneLine(Engine engine) {
    Sample database = engine.create("start", TABLE);

    assertThat(
            fault(
                at(database.url().replaceFirst("user=\\w+", ""))
                    .with("USER", "nobody")
                    .with("PASSWORD", "hunter2")))
        .containsPattern("nobody|Wrong user name")
        .contains("SPRUNJE_EXPLORER_USER");
    assertThat(fault(database.setup("SCHEMAS", "none")))
        .startsWith("There is no schema none. There are: ");
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void anAddressHasAnEncodedPasswordAndItsUserSeesWhatTheyMaySelect(Engine engine) {
    Sample database =
        engine.create(
            "grants",
            """
            CREATE TABLE staff (id INT PRIMARY KEY, name TEXT, salary INT);
            INSERT INTO staff VALUES (1, 'Ann', 5);
            DROP USER IF EXISTS explorer_clerk@'127.0.0.1';
            CREATE USER explorer_clerk@'127.0.0.1' IDENTIFIED BY 'p@s+s';
            GRANT SELECT (id, name), UPDATE (salary) ON staff TO explorer_clerk@'127.0.0.1'
            """);
    String address =
        database.url().replaceFirst("jdbc:\\w+://([^?]*).*", "mysql://explorer_clerk:p%40s+s@$1");

    try (Standalone server = new Standalone(at(address))) {
      assertThat(new Client(server.address()).json("/api/staff").get("rows"))
          .hasToString("[{\"id\":1,\"name\":\"Ann\"}]");
    } finally {
      database.sql("DROP USER explorer_clerk@'127.0.0.1'");
    }
  }

  @Test
  void aPasswordThatIsAlsoANameIsNotPointedOut() {
    Sample database = Engine.SQLITE.create("shop", "CREATE VIEW broken AS SELECT * FROM hunter");

    try (Standalone server = new Standalone(database.setup("PASSWORD", "hunter"))) {
      assertThat(new Client(server.address()).page("/").select(".unreadable p").text())
          .contains("hunter");
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void connectionsCannotWrite(Engine engine, @TempDir Path folder) throws SQLException {
    Sample sample =
        engine == Engine.H2
            ? new Sample(engine, "jdbc:h2:" + folder.resolve("owls"))
            : engine.create("start", TABLE);
    sample.sql("CREATE TABLE egg (id INT)");
    try (Database database = Database.open(sample.setup());
        Connection connection = database.connections().getConnection();
        Statement statement = connection.createStatement()) {
      assertThatThrownBy(() -> statement.execute("INSERT INTO egg VALUES (1)"))
          .isInstanceOf(SQLException.class)
          .message()
          .containsPattern("(?i)read.?only");
    }
  }

  @Test
  void aFileStaysAsItWasAndAnswersOnlyLoopback() throws IOException {
    Sample database = Engine.SQLITE.create("owl", TABLE);
    Path file = Path.of(database.url().substring("jdbc:sqlite:".length()));
    byte[] before = Files.readAllBytes(file);
    try (Standalone server = new Standalone(at(file.toString()));
        Socket socket = new Socket("127.0.0.1", URI.create(server.address()).getPort())) {
      Client explorer = new Client(server.address());
      socket
          .getOutputStream()
          .write("GET /api/owl HTTP/1.0\r\nHost: localhost.example\r\n\r\n".getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .contains(" 403 ")
          .doesNotContain("rows");
      assertThat(explorer.text("/db/owl/owl.json")).isEqualTo("[]");
      assertThat(explorer.post("/db/owl/owl", "{\"id\": 1}").statusCode()).isEqualTo(405);
      assertThat(
              explorer
                  .post("/api/skeem/mutate", "{\"owl\": {\"create\": {\"id\": 1}}}")
                  .statusCode())
          .isEqualTo(405);
      assertThat(fault(database.setup("PORT", "" + socket.getPort())))
          .contains("SPRUNJE_EXPLORER_PORT");
      assertThat(fault(database.setup("ACCESS", "role:admin"))).contains("container");
    }
    assertThat(file).hasBinaryContent(before);
    assertThat(file.getParent().toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL"})
  void severalSchemasNameTheirTables(Engine engine) {
    Sample database =
        engine.create(
            "schemas",
            """
        CREATE SCHEMA "a";
        CREATE SCHEMA "b";
        CREATE TABLE "a"."t" ("id" INT PRIMARY KEY, "x" INT);
        CREATE TABLE "b"."t" ("id" INT PRIMARY KEY REFERENCES "a"."t", "x" INT);
        INSERT INTO "a"."t" VALUES (1, 7);
        INSERT INTO "b"."t" VALUES (1, 8)
        """);
    try (Standalone server =
        new Standalone(database.setup("SCHEMAS", "a,b", "NAME", "both", "HIDE", "a.t.x"))) {
      assertThat(
              new Client(server.address()).json("/db/both/b.t/id/1.json", "depth=1", "href=false"))
          .hasToString("{\"id\":1,\"x\":8,\"a.t\":{\"id\":1}}");
    }
  }
}
