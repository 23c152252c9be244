package io.sprunje.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.explorer.config.Setup;
import io.sprunje.explorer.database.Database;
import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Sample;
import io.sprunje.explorer.model.Names;
import io.sprunje.explorer.survey.Hiding;
import io.sprunje.explorer.survey.Survey;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is hidden has the word "hush" in its name or its value, which no reply may then have. */
class HidingTest {
  private static Sample database;
  private static Standalone server;
  private static Client explorer;

  @BeforeAll
  static void start() {
    database =
        Engine.SQLITE.create(
            "firm",
            """
        CREATE TABLE staff (id INTEGER PRIMARY KEY, name TEXT, secretary TEXT, hush_notes TEXT, hushPasswordHash TEXT, bus_token TEXT);
        INSERT INTO staff VALUES (1, 'hush Ann', 'Cy', 'hush b', 'hush 2', 'red'), (2, 'hush Bob', 'Di', 'hush a', 'hush 1', 'blue');
        CREATE TABLE session (hush_token TEXT PRIMARY KEY, staff_id INT REFERENCES staff, kind TEXT);
        INSERT INTO session VALUES ('hush z', 1, 'a'), ('hush y', 1, 'b');
        CREATE TABLE click (id INTEGER PRIMARY KEY, hush_of TEXT REFERENCES SESSION, staff_id INT REFERENCES staff, trail_id INT REFERENCES hush_audit_1);
        INSERT INTO click VALUES (1, 'hush z', 2, 1);
        CREATE TABLE hush_audit_1 (id INTEGER PRIMARY KEY, name TEXT, staff_id INT REFERENCES staff);
        INSERT INTO hush_audit_1 VALUES (1, 'hush', 1)
        """);
    server =
        new Standalone(
            database.setup(
                "HIDE",
                "HUSH_audit_*, *.hush_notes,staff.name",
                "SHOW",
                "staff.bus_token,staff.name"));
    explorer = new Client(server.address());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/tables/%s",
        "/tables/%s/1",
        "/source/%s",
        "/api/%s",
        "/api/%s?size=1&format=csv",
        "/api/%s?sorts%%5Bx%%5D=asc",
        "/api/flop/%s?first=1",
        "/api/select2/%s",
        "/api/tablesorter/%s",
        "/api/datatables/%s?draw=1",
        "/db/firm/%s.xml?depth=2",
        "/db/firm/%s.json?schema&depth=2",
        "/",
        "/api/openapi",
        "/settings/reflect-status.json"
      })
  void noReplyHasIt(String path) {
    assertThat(List.of("staff", "session", "click"))
        .allSatisfy(
            table -> {
              HttpResponse<String> reply = explorer.get(path.formatted(table));

              assertThat(reply.statusCode()).isLessThan(500);
              assertThat(reply.body()).isNotEmpty().doesNotContainIgnoringCase("hush");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/staff?sorts%5BX%5D=asc",
        "/api/staff?filters%5BX%5D=a",
        "/api/staff?fields=X",
        "/api/staff?facets=X",
        "/api/staff?filter=X%20eq%201",
        "/api/flop/staff?order_by%5B%5D=X",
        "/api/select2/staff/X",
        "/db/staff/X.json",
        "/tables/staff/1?download=X"
      })
  void aHiddenColumnGetsTheAnswerOfOneThatDoesNotExist(String path) {
    HttpResponse<String> hidden = explorer.get(path.replace("X", "hush_notes"));

    assertThat(hidden.statusCode()).isIn(400, 404);
    assertThat(hidden.body().replace("hush_notes", "absent"))
        .isEqualTo(explorer.get(path.replace("X", "absent")).body());
  }

  @Test
  void noSearchFindsIt() {
    assertThat(explorer.json("/api/staff", "search=hush").get("rows")).isEmpty();
    assertThat(
            explorer.page("/tables/click", "search=Bob").select(".sprunje tbody tr:has(td + td)"))
        .isEmpty();
    assertThat(
            explorer
                .post("/api/skeem/fetch", "{\"staff\": {\"attributes\": [\"name\"]}}")
                .statusCode())
        .isEqualTo(400);
    assertThat(explorer.get("/api/hush_audit_1").statusCode()).isEqualTo(404);
  }

  @Test
  void aHiddenKeyNeitherOrdersRowsNorMakesCursors() {
    JsonNode sessions = explorer.json("/api/session", "size=1");

    assertThat(sessions.at("/rows/0/kind").asText()).isEqualTo("a");
    assertThat(sessions.at("/cursors/next").isNull()).isTrue();
    assertThat(explorer.get("/tables/session/hush%20z").statusCode()).isEqualTo(404);
  }

  @Test
  void theRestIsShown() {
    assertThat(explorer.json("/api/staff").at("/rows/0"))
        .hasToString("{\"id\":1,\"secretary\":\"Cy\",\"bus_token\":\"red\"}");
    assertThat(explorer.json("/api/click").at("/rows/0"))
        .hasToString("{\"id\":1,\"staff_id\":2,\"trail_id\":1}");
  }

  @Test
  void aPatternMayHaveANameAsItIsShown() {
    Sample pay =
        Engine.SQLITE.create(
            "pay",
            """
        CREATE TABLE "Pay/Roll" (id INTEGER PRIMARY KEY, "Pay [€]" INT, "Bonus, net" INT, hashed_pw TEXT, otp_seed TEXT, user_activation_key TEXT, passport TEXT, preset_key INT);
        INSERT INTO "Pay/Roll" VALUES (1, 777, 888, 'hush', 'hush', 'hush', 'P1', 3)
        """);

    try (Standalone own =
        new Standalone(pay.setup("HIDE", "Pay_Roll.Pay (€), Pay/Roll.Bonus_ net"))) {
      assertThat(new Client(own.address()).json("/api/Pay_Roll").get("rows"))
          .hasToString("[{\"id\":1,\"passport\":\"P1\",\"preset_key\":3}]");
    }
  }

  @Test
  void aColumnThatTheUserMayNotSelectIsLeftOut() {
    Sample granted =
        Engine.POSTGRESQL.create(
            "grants",
            """
        DROP ROLE IF EXISTS explorer_guest;
        CREATE ROLE explorer_guest LOGIN PASSWORD 'guest';
        CREATE TABLE pay (id int PRIMARY KEY, grade int, salary int);
        CREATE TABLE vote (voter int PRIMARY KEY, choice int);
        INSERT INTO pay VALUES (1, 2, 777);
        INSERT INTO vote VALUES (8, 3);
        GRANT SELECT (id, grade) ON pay TO explorer_guest;
        GRANT SELECT (choice) ON vote TO explorer_guest
        """);
    String url = granted.url().replaceFirst("user=\\w+", "user=explorer_guest");

    try (Standalone own = new Standalone(granted.setup("JDBC_URL", url, "PASSWORD", "guest"))) {
      Client guest = new Client(own.address());
      assertThat(guest.json("/api/pay").get("rows")).hasToString("[{\"id\":1,\"grade\":2}]");
      assertThat(guest.json("/api/vote").get("rows")).hasToString("[{\"choice\":3}]");
    }
  }

  @Test
  void startUpIsToldOfSecretsAndOfPatternsThatMatchNothing() throws SQLException {
    Setup setup = database.setup("HIDE", "staff.nmae,click", "SHOW", "staff.name,staff.bus_tokne");
    Hiding hiding = new Hiding(setup, Names::shown);
    try (Database open = Database.open(setup)) {
      Survey.of(open, open.outlines(), hiding);
    }

    assertThat(hiding.secrets())
        .containsExactly("session.hush_token", "staff.hushPasswordHash", "staff.bus_token");
    assertThat(hiding.unused()).containsExactly("staff.nmae", "staff.bus_tokne");
  }

  @Test
  void hidingATableShowsNoCopyOfItsSecret() {
    Sample site =
        Engine.SQLITE.create(
            "copies",
            """
            CREATE TABLE login (token TEXT PRIMARY KEY, n INT);
            INSERT INTO login VALUES ('hush', 1);
            CREATE TABLE visit (id INTEGER PRIMARY KEY, made_in TEXT REFERENCES login);
            INSERT INTO visit VALUES (1, 'hush')
            """);

    try (Standalone own = new Standalone(site.setup("HIDE", "login"))) {
      assertThat(new Client(own.address()).json("/api/visit").get("rows"))
          .hasToString("[{\"id\":1}]");
    }
  }

  @Test
  void aKeyIsASecretWhereItsTableIsOneOfTokens() throws SQLException {
    Setup setup =
        Engine.SQLITE
            .create(
                "django",
                """
                CREATE TABLE authtoken_token (key TEXT, user_id INT);
                CREATE TABLE django_session (session_key TEXT, session_data TEXT, expire_date DATE);
                CREATE TABLE setting (key TEXT, session_key INT)
                """)
            .setup();
    Hiding hiding = new Hiding(setup, Names::shown);
    try (Database open = Database.open(setup)) {
      Survey.of(open, open.outlines(), hiding);
    }

    assertThat(hiding.secrets())
        .containsExactly(
            "authtoken_token.key", "django_session.session_key", "django_session.session_data");
  }
}
