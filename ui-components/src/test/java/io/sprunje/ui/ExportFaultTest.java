package io.sprunje.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.result.Row;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A streamed export through a page fails as one through the API does. */
class ExportFaultTest {
  private static final String EXPORT = "/all?sprunje.fetch=watched.csv";

  /** Too many to be loaded at once. */
  private static final int BOOKS = 10_100;

  private static final EntityManagerFactory STACKS = Library.stock("stacks", BOOKS);

  private static Shelves shelves(Settings settings, Consumer<List<Row>> onBatch) {
    Sprunje<Book> table =
        new Sprunje<>("watched", Book.class) {
          @Override
          protected void declare(Fields<Book> fields) {
            Library.declare(fields);
          }

          @Override
          protected List<Row> applyTransformations(List<Row> rows) {
            onBatch.accept(rows);
            return rows;
          }
        };
    return new Shelves(STACKS, table, settings);
  }

  @Test
  void itTakesOneOfTheFiltersSlots() throws Exception {
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    Host host =
        Host.jetty(
            shelves(
                Settings.defaults().with(Limit.CONCURRENT_EXPORTS, 1),
                rows -> {
                  if (begun.complete(true)) {
                    released.join();
                  }
                }));
    try {
      CompletableFuture<Host.Reply> first =
          CompletableFuture.supplyAsync(() -> host.get("/partial" + EXPORT));
      begun.get(1, TimeUnit.MINUTES);

      assertThat(host.get("/api/books?format=csv").status()).isEqualTo(503);
      assertThat(host.get("/string" + EXPORT).status()).isEqualTo(503);
      released.complete(true);
      assertThat(first.join().text().lines()).hasSize(BOOKS + 1);
    } finally {
      released.complete(true);
      host.container().close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jetty", "tomcat"})
  void oneThatBreaksOffCannotLookWhole(String container) throws Exception {
    Shelves application =
        shelves(
            Settings.defaults(),
            rows -> {
              if (rows.stream().anyMatch(row -> row.get("id").equals(BOOKS))) {
                throw new IllegalStateException("The last batch fails.");
              }
            });
    Host host = container.equals("jetty") ? Host.jetty(application) : Host.tomcat(application);
    try {
      for (String way : List.of("/writer", "/partial", "/whole")) {
        assertThatThrownBy(() -> host.get(way + EXPORT), way).hasCauseInstanceOf(IOException.class);
      }
    } finally {
      host.container().close();
    }
  }
}
