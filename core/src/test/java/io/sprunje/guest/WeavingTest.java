package io.sprunje.guest;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.change.ChangeRequest;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.spi.ClassTransformer;
import jakarta.persistence.spi.TransformerException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads, streams and writes entities that EclipseLink has woven, or Hibernate has enhanced. */
class WeavingTest {
  private static final String PACKAGE = "io.sprunje.guest.woven.";
  private static final int CRATES = 10_010;
  private static Schema schema;
  private static EntityManagerFactory factory;
  private static Class<?> crate;
  private static Sprunje<?> crates;
  private static Sprunje<?> shelves;

  /** Does what a container does: it passes each entity through the provider as it is loaded. */
  private static final class Weaver extends ClassLoader {
    private final List<ClassTransformer> transformers = new ArrayList<>();

    Weaver() {
      super(WeavingTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> known = findLoadedClass(name);
      if (known != null || !name.startsWith(PACKAGE)) {
        return known == null ? super.loadClass(name, resolve) : known;
      }
      String path = name.replace('.', '/');
      try (InputStream in = getResourceAsStream(path + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = in.readAllBytes();
        for (ClassTransformer transformer : transformers) {
          bytes = requireNonNullElse(transformer.transform(this, path, null, null, bytes), bytes);
        }
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException | TransformerException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  @BeforeAll
  static void open() throws ClassNotFoundException {
    schema = new Schema("woven");
    schema.sql(
        "CREATE TABLE shelf (id BIGINT PRIMARY KEY, name VARCHAR(9))",
        "INSERT INTO shelf VALUES (1, 'top'), (2, 'low'), (3, 'spare')",
        "CREATE TABLE crate (id BIGINT PRIMARY KEY, version INT, label VARCHAR(9), contents VARCHAR(9), shelf_id BIGINT)",
        "INSERT INTO crate SELECT seq, 1, 'old', 'nuts', CASE WHEN seq < 9 THEN 1 END FROM "
            + Schema.series(CRATES));
    Weaver weaver = new Weaver();
    factory =
        Units.open(
            schema.pool(),
            Map.of(
                "eclipselink.weaving",
                "true",
                "hibernate.enhancer.enableLazyInitialization",
                "true",
                "hibernate.enhancer.enableDirtyTracking",
                "true"),
            List.of(PACKAGE + "Crate", PACKAGE + "Shelf"),
            weaver,
            weaver.transformers::add);
    crate = weaver.loadClass(PACKAGE + "Crate");
    crates =
        Sprunje.of(
            "crates",
            crate,
            fields -> {
              Stream.of("id", "version", "label", "contents")
                  .forEach(name -> fields.add(name).writable().filterable());
              fields.add("place", "shelf.name").sortable().listable();
              fields.relation("shelf", "shelf", "shelves").writable(Change.Kind.SET);
            });
    shelves =
        Sprunje.of(
            "shelves",
            weaver.loadClass(PACKAGE + "Shelf"),
            fields -> {
              fields.add("name");
              fields
                  .relation("crates")
                  .writable(Change.Kind.ADD, Change.Kind.REMOVE, Change.Kind.CREATE);
            });
  }

  @AfterAll
  static void close() {
    factory.close();
    schema.close();
  }

  @Test
  void theEntitiesAreWoven() {
    assertThat(crate.getDeclaredMethods())
        .anyMatch(
            method -> method.getName().matches("(_persistence_set|\\$\\$_hibernate_write)_label"));
  }

  @Test
  void pagesAndExportsHaveLazyValues() {
    try (EntityManager manager = factory.createEntityManager()) {
      assertThat(crates.run(manager, SprunjeRequest.parse("filters[id]=8")).rows().get(0).values())
          .containsExactly(8L, 1, "old", "nuts", "top");
      SprunjeResult export = crates.run(manager, SprunjeRequest.parse("format=csv&filters[id]=>6"));
      assertThat(export.isStreamed()).isTrue();
      assertThat(export.rows())
          .hasSize(CRATES - 6)
          .allMatch(row -> row.get("contents").equals("nuts"));
    }
  }

  @Test
  void valuesAndLinksAreWritten() {
    change(
        crates,
        Change.of(Change.Kind.UPDATE, 1)
            .with("label", "new")
            .with("contents", "bolts")
            .with("version", 1)
            .through("shelf", List.of(Change.of(Change.Kind.SET, 2))));
    change(
        shelves,
        Change.of(Change.Kind.UPDATE, 3)
            .through(
                "crates", List.of(Change.of(Change.Kind.ADD, 2), Change.create().with("id", -1))));
    change(
        shelves,
        Change.of(Change.Kind.UPDATE, 1)
            .through("crates", List.of(Change.of(Change.Kind.REMOVE, 3))));
    change(crates, Change.of(Change.Kind.DESTROY, 4));

    assertThat(
            schema.ask(
                "SELECT CONCAT(label, ' ', contents) FROM crate WHERE id = 1 AND version > 1"))
        .containsExactly("new bolts");
    assertThat(
            schema.ask(
                "SELECT CONCAT(id, ' ', COALESCE(shelf_id, 0)) FROM crate WHERE id < 6 ORDER BY id"))
        .containsExactly("-1 3", "1 2", "2 3", "3 0", "5 1");
  }

  private static void change(Sprunje<?> table, Change change) {
    try (EntityManager manager = factory.createEntityManager()) {
      table
          .among(RelatedTables.of(crates, shelves))
          .change(manager, ChangeRequest.of(change), Settings.defaults());
    }
  }
}
