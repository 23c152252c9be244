package io.sprunje.internal.work;

import io.sprunje.request.Report;
import io.sprunje.request.Settings;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Counts what one request costs, and tells the listener at its end. */
public final class Tally {
  private final String table;
  private final Consumer<Report> listener;
  private final long start = System.nanoTime();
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
}
