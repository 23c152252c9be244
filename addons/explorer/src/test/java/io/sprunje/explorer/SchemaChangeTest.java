package io.sprunje.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Sample;
import io.sprunje.explorer.site.Site;
import io.sprunje.explorer.site.Sites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SchemaChangeTest {
  @ParameterizedTest
  @EnumSource(Engine.class)
  void aChangeIsPickedUpWhileRequestsGoOn(Engine engine) {
    Sample database =
        engine.create(
            "changing",
            "CREATE TABLE \"owl\" (\"id\" INT PRIMARY KEY)",
            "INSERT INTO \"owl\" VALUES (1)");
    try (Standalone server = new Standalone(database.setup())) {
      Client explorer = new Client(server.address());
      database.sql(
          "CREATE TABLE \"egg\" (\"id\" INT PRIMARY KEY)",
          "ALTER TABLE \"owl\" ADD \"password\" INT",
          "ALTER TABLE \"owl\" ADD \"age\" INT");

      // Each of these requests must succeed, before, during and after the swap.
      Client.await("the column is there", () -> explorer.json("/api/owl").at("/rows/0").has("age"));

      assertThat(explorer.json("/api/owl").get("rows")).hasToString("[{\"id\":1,\"age\":null}]");
      assertThat(explorer.page("/").select("h3 a").eachText()).containsExactly("egg", "owl");
    }
  }

  @Test
  void aRequestKeepsItsSiteUntilItEnds() {
    Sample database = Engine.SQLITE.create("changing", "CREATE TABLE owl (id INT PRIMARY KEY)");
    try (Sites sites = Sites.open(database.setup())) {
      Site old = sites.visit();
      database.sql("DROP TABLE owl");
      Client.await(
          "the table is gone",
          () -> {
            try (Site site = sites.visit()) {
              return site.model().tables().isEmpty();
            }
          });

      assertThat(old.filter().entityManagerFactory().isOpen()).isTrue();
      old.close();
      Client.await("the old site has closed", () -> !old.filter().entityManagerFactory().isOpen());
    }
  }
}
