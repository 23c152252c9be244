package io.sprunje.internal.work;

import io.sprunje.request.Limit;
import io.sprunje.request.Report;
import io.sprunje.request.Settings;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Counts what one request costs, holds it to its time, and tells the listener at its end. */
public final class Tally {
  private final String table;
  private final Consumer<Report> listener;
  private final long start = System.nanoTime();
  private final long allowedNanos;
  private long waitedNanos;
  private long heldRows;
  private int statements;

  private record Outcome(
      String table,
      int statements,
      long rows,
      Duration time,
      Optional<Class<? extends Exception>> failure)
      implements Report {}

  public Tally(String table, Settings settings) {
    this.table = table;
    this.listener = settings.listener();
    this.allowedNanos = TimeUnit.SECONDS.toNanos(settings.get(Limit.QUERY_SECONDS));
  }

  /** Does a part of the work, and reports only if it fails. */
  public <V> V watch(Supplier<V> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      finish(0, e);
      throw e;
    }
  }

  /** Does the rest of the work, and reports either way. */
  public <V> V report(Supplier<V> work, ToIntFunction<V> rows) {
    V result = watch(work);
    finish(rows.applyAsInt(result), null);
    return result;
  }

  public void finish(long rows, @Nullable Exception failure) {
    listener.accept(
        new Outcome(
            table,
            statements,
            rows,
            Duration.ofNanos(System.nanoTime() - start),
            Optional.ofNullable(failure).map(Exception::getClass)));
  }

  public void countStatement() {
    statements++;
  }

  /** The rows that the reply holds in memory so far. */
  public long heldRows() {
    return heldRows;
  }

  /** Asks leave to hold more rows, before they are loaded. */
  public void makeRoom(long rows) {
    LargeReplies.admit(heldRows + rows);
  }

  /** Counts rows that the reply holds in memory. */
  public void hold(long rows) {
    makeRoom(rows);
    heldRows += rows;
  }

  /** Gives the next batch of a streamed reply the whole time again. */
  public void startBatch() {
    waitedNanos = 0;
  }

  /** Rounded up, as JDBC counts in whole seconds. */
  int secondsLeft() {
    if (waitedNanos >= allowedNanos) {
      throw Faults.tooSlow(null);
    }
    return (int) TimeUnit.NANOSECONDS.toSeconds(allowedNanos - waitedNanos - 1) + 1;
  }

  <V> V timed(IntFunction<V> wait) {
    long before = waitedNanos;
    long begun = System.nanoTime();
    int seconds = secondsLeft();
    try {
      return wait.apply(seconds);
    } finally {
      waitedNanos = before + System.nanoTime() - begun;
    }
  }
}
