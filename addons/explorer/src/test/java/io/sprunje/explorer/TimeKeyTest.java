package io.sprunje.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Engine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** SlashDB's paths over a table whose key is a time, which a filter reads as a period. */
class TimeKeyTest {
  private static Standalone serve(Engine engine) {
    return new Standalone(
        engine
            .create(
                "time_keys",
                """
                CREATE TABLE "tick" ("at" %1$s PRIMARY KEY, "n" INT);
                INSERT INTO "tick" VALUES ('2021-01-01 00:00:00', 1), ('2021-01-01 00:00:00.5', 2), ('2021-01-01 00:00:00.55', 3);
                CREATE TABLE "note" ("id" INT PRIMARY KEY, "at" %1$s, FOREIGN KEY ("at") REFERENCES "tick" ("at"));
                INSERT INTO "note" SELECT "n", "at" FROM "tick"
                """
                    .formatted(engine.isMySql() ? "DATETIME(6)" : "TIMESTAMP"))
            .setup());
  }

  @ParameterizedTest
  @EnumSource
  void aPeriodOfSeveralKeysGivesAList(Engine engine) {
    try (Standalone server = serve(engine)) {
      assertThat(new Client(server.address()).json("/db/tick/at/2021-01/n.json"))
          .hasToString("[1,2,3]");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRecordsLinksNameThatRecordAlone(Engine engine) {
    try (Standalone server = serve(engine)) {
      Client explorer = new Client(server.address());
      JsonNode ticks = explorer.json("/db/tick.json");

      assertThat(ticks)
          .hasSize(3)
          .allSatisfy(
              tick -> {
                assertThat(explorer.json(tick.get("__href").asText()).get("n"))
                    .isEqualTo(tick.get("n"));
                assertThat(explorer.json(tick.at("/note/__href").asText()).findValues("id"))
                    .containsExactly(tick.get("n"));
              });
    }
  }
}
