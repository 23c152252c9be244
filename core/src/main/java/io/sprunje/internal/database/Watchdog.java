package io.sprunje.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Cancels a statement when a wait for it takes too long, from a thread that ends with it. */
final class Watchdog implements TimeLimit {
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, task -> new Thread(task, "sprunje-time-limit"));
  private final Statement statement;
  private final int seconds;

  Watchdog(Statement statement, int seconds) {
    this.statement = statement;
    this.seconds = seconds;
    timer.setRemoveOnCancelPolicy(true);
  }

  @Override
  public <V> V during(Supplier<V> wait) {
    Future<?> alarm = timer.schedule(this::cancel, seconds, TimeUnit.SECONDS);
    try {
      return wait.get();
    } finally {
      alarm.cancel(false);
    }
  }

  private synchronized boolean cancel() throws SQLException {
    if (!timer.isShutdown()) {
      statement.cancel();
    }
    return true;
  }

  /** Waits for a cancellation that is under way, which must not hit the connection's next user. */
  @Override
  public synchronized void lift(Connection connection) throws SQLException {
    timer.shutdownNow();
    statement.close();
  }
}
