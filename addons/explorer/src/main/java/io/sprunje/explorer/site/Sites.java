package io.sprunje.explorer.site;

import static java.util.Objects.requireNonNull;

import io.sprunje.explorer.config.Setup;
import io.sprunje.explorer.config.SetupException;
import io.sprunje.explorer.database.Database;
import io.sprunje.explorer.database.Outline;
import io.sprunje.explorer.model.Names;
import io.sprunje.explorer.survey.Hiding;
import io.sprunje.explorer.survey.Survey;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds the site that is being served, and swaps in a new one when the schema has changed. The new
 * one is built aside, so no request waits for it.
 */
public final class Sites implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Sites.class);

  /** The least time between two looks at the catalogue. */
  private static final Duration LOOK = Duration.ofSeconds(2);

  /** The catalogue is left alone for this many times as long as it took to read. */
  private static final int REST = 30;

  /** Sizes and facets come from the rows, so they age while the catalogue stays the same. */
  private static final Duration LIFETIME = Duration.ofMinutes(10);

  private final Setup setup;
  private final Database database;
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "sprunje-explorer-schema");
            thread.setDaemon(true);
            return thread;
          });
  private final AtomicReference<State> state;
  private final Future<?> watching;
  private volatile long lastVisit = System.nanoTime();
  private long nextLook = System.nanoTime();
  private String lastFault = "";

  private record State(Site site, List<Outline> outlines, List<String> notes, long since) {}

  private Sites(Setup setup, Database database) throws SQLException {
    this.setup = setup;
    this.database = database;
    this.state = new AtomicReference<>(build(database.outlines(), List.of()));
    this.watching =
        watcher.scheduleWithFixedDelay(
            this::watch, LOOK.toMillis(), LOOK.toMillis() / 4, TimeUnit.MILLISECONDS);
  }

  /**
   * Connects, and reads the schema.
   *
   * @throws SetupException with the reason why that cannot be done
   */
  public static Sites open(Setup setup) {
    Database database = Database.open(setup);
    try {
      return new Sites(setup, database);
    } catch (SQLException | RuntimeException e) {
      database.close();
      throw new SetupException("The database cannot be read: " + database.describe(e));
    }
  }

  /** The site for one request, which closes it. */
  public Site visit() {
    lastVisit = System.nanoTime();
    State seen = current();
    while (!seen.site().retain()) {
      if (watcher.isShutdown()) {
        throw new SetupException("The explorer has stopped.");
      }
      seen = current();
    }
    return seen.site();
  }

  private State current() {
    return requireNonNull(state.get());
  }

  /** A site that nobody visits asks the database nothing. */
  private void watch() {
    long start = System.nanoTime();
    if (start - nextLook < 0 || start - lastVisit > LIFETIME.toNanos()) {
      return;
    }
    try {
      List<Outline> outlines = database.outlines();
      nextLook = start + Math.max(LOOK.toNanos(), REST * (System.nanoTime() - start));
      State old = current();
      if (!outlines.equals(old.outlines()) || start - old.since() > LIFETIME.toNanos()) {
        state.set(build(outlines, old.notes()));
        old.site().close();
      }
      lastFault = "";
    } catch (SQLException | RuntimeException e) {
      nextLook = System.nanoTime() + 5 * LOOK.toNanos();
      String fault = database.describe(e);
      if (!fault.equals(lastFault) && !watcher.isShutdown()) {
        LOG.warn("The schema could not be read again, so the old one stays: {}", fault);
      }
      lastFault = fault;
    }
  }

  /** Logs what the person who runs it should know, unless that has been said. */
  private State build(List<Outline> outlines, List<String> said) throws SQLException {
    Hiding hiding = new Hiding(setup, Names::shown);
    Survey survey = Survey.of(database, outlines, hiding);
    List<String> notes = new ArrayList<>();
    if (!hiding.secrets().isEmpty()) {
      notes.add(
          "These columns are hidden unless SPRUNJE_EXPLORER_SHOW names them: "
              + String.join(", ", hiding.secrets()));
    }
    if (!hiding.unused().isEmpty()) {
      notes.add(
          "These patterns in SPRUNJE_EXPLORER_HIDE or SPRUNJE_EXPLORER_SHOW match nothing: "
              + String.join(", ", hiding.unused()));
    }
    survey
        .unreadable()
        .forEach(table -> notes.add(table.name() + " cannot be read: " + table.cause()));
    notes.stream()
        .filter(note -> !said.contains(note))
        .forEach(note -> LOG.warn(note.replaceAll("\\p{Cc}", " ")));
    return new State(new Site(database, survey), outlines, notes, System.nanoTime());
  }

  @Override
  public void close() {
    watching.cancel(true);
    watcher.shutdown();
    try {
      if (!watcher.awaitTermination(10, TimeUnit.SECONDS)) {
        LOG.warn("The schema was still being read when the explorer stopped");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    current().site().close();
    database.close();
  }
}
