package io.sprunje.explorer.survey;

import io.sprunje.explorer.database.Database;
import io.sprunje.explorer.database.Outline;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;

/** What clients may see of a database: the tables that can be read, and why the others cannot. */
public record Survey(List<Surveyed> tables, List<Unreadable> unreadable) {
  private static final int THREADS = 4;

  /** Views can take any time to give their first rows, so all of them together get this much. */
  private static final Duration FOR_VIEWS = Duration.ofSeconds(4);

  /** A table, and what the database said when it was asked for its rows. */
  public record Unreadable(String name, String cause) {}

  /**
   * Looks at each table that is not hidden.
   *
   * @throws SQLException if the database as a whole does not answer
   */
  public static Survey of(Database database, List<Outline> outlines, Hiding hiding)
      throws SQLException {
    List<Outline> visible = hiding.apply(ForeignKeys.resolved(outlines), database::nameOf);
    Survey survey = new Survey(new ArrayList<>(), new ArrayList<>());
    ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    try {
      Probe probe = new Probe(database, timer, new AtomicLong(FOR_VIEWS.toNanos()));
      List<Future<Survey>> parts =
          visible.stream().map(table -> workers.submit(() -> one(database, probe, table))).toList();
      for (Future<Survey> part : parts) {
        survey.tables.addAll(part.get().tables);
        survey.unreadable.addAll(part.get().unreadable);
      }
      return survey;
    } catch (ExecutionException e) {
      throw new SQLException(database.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SQLException("The explorer is stopping.", e);
    } finally {
      workers.shutdownNow();
      timer.shutdownNow();
    }
  }

  private static Survey one(Database database, Probe probe, Outline table) throws SQLException {
    try (Connection connection = database.connections().getConnection()) {
      try {
        return new Survey(List.of(probe.survey(connection, table)), List.of());
      } catch (SQLException e) {
        return new Survey(
            List.of(), List.of(new Unreadable(database.nameOf(table.id()), database.describe(e))));
      }
    }
  }
}
