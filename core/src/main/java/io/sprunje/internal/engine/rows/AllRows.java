package io.sprunje.internal.engine.rows;

import io.sprunje.internal.database.TimeLimit;
import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Ordering;
import io.sprunje.internal.engine.select.RefusedStatement;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.provider.Provider;
import io.sprunje.internal.work.Faults;
import io.sprunje.internal.work.LargeReplies;
import io.sprunje.internal.work.Tally;
import io.sprunje.internal.work.Transactions;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every row of a plan from its offset on: read at once if they are few, or else streamed. */
public final class AllRows {
  private final Supplier<UnitOfWork> later;
  private final Tally tally;
  private final Plan plan;

  /** Takes rows until it says to stop. */
  @FunctionalInterface
  interface Sink {
    boolean takesMore(Row row) throws IOException;
  }

  /** Rows to stream when they are wanted, which may be after the manager has been closed. */
  public AllRows(UnitOfWork work, Plan plan) {
    this.later = work.forLater();
    this.tally = work.tally();
    this.plan = plan;
  }

  /** The rows, of which there were so many when they were counted. */
  public static List<Row> load(UnitOfWork work, Plan plan, long counted) {
    work.tally().hold(counted);
    RowReader reader = new RowReader(work, plan, false);
    Select select = reader.select(ordered(work, plan, null));
    long offset = plan.slice().offset();
    return reader.rows(offset == 0 ? select.list() : select.list(offset, Integer.MAX_VALUE));
  }

  public void streamAndReport(boolean printing, SprunjeResult.RowHandler handler)
      throws IOException {
    long[] rows = {0};
    try (UnitOfWork work = later.get()) {
      tally.startBatch();
      stream(
          work,
          plan,
          plan.slice().offset(),
          printing,
          row -> {
            handler.accept(row);
            if (++rows[0] % Provider.FETCH_SIZE == 0) {
              tally.startBatch();
            }
            return true;
          });
    } catch (IOException | RuntimeException e) {
      tally.finish(rows[0], e);
      throw e;
    }
    tally.finish(rows[0], null);
  }

  /** Reads in one transaction, so the rows are of one moment whatever is written meanwhile. */
  static void stream(UnitOfWork work, Plan plan, long offset, boolean printing, Sink sink)
      throws IOException {
    try {
      boolean paged = !streams(work, plan);
      RowReader reader = new RowReader(work, plan, paged && plan.table().hasKey());
      Transactions.read(
          work,
          printing,
          fetches -> {
            if (paged) {
              inPages(work, plan, offset, reader, sink);
            } else {
              inOneStatement(
                  work, fetches, reader.select(ordered(work, plan, null)), offset, reader, sink);
            }
          });
    } catch (RefusedStatement e) {
      throw e.in(plan.request());
    } catch (RuntimeException e) {
      throw Faults.unlessUnavailable(e, work.fault(e));
    }
  }

  private static boolean streams(UnitOfWork work, Plan plan) {
    // Under JTA, only a transaction of the application's keeps a connection through a statement.
    if (work.provider().isJta(work.manager()) && !work.manager().isJoinedToTransaction()) {
      return false;
    }
    return switch (work.database().streaming()) {
      case BY_CURSOR -> true;
      case AS_ONE_TRANSFER -> RowReader.columns(plan).stream().noneMatch(DeclaredField::toMany);
      case NOT_AT_ALL -> false;
    };
  }

  private static void inOneStatement(
      UnitOfWork work, TimeLimit fetches, Select select, long offset, RowReader reader, Sink sink)
      throws IOException {
    try (Stream<@Nullable Object[]> tuples = fetches.during(() -> select.stream(offset))) {
      Iterator<@Nullable Object[]> source = tuples.iterator();
      List<@Nullable Object[]> batch;
      do {
        batch = work.waitFor(seconds -> fetches.during(() -> nextBatch(source)));
      } while (pass(reader.rows(batch), sink) && batch.size() == Provider.FETCH_SIZE);
    }
  }

  private static List<@Nullable Object[]> nextBatch(Iterator<@Nullable Object[]> source) {
    List<@Nullable Object[]> batch = new ArrayList<>(Provider.FETCH_SIZE);
    while (batch.size() < Provider.FETCH_SIZE && source.hasNext()) {
      batch.add(source.next());
    }
    return batch;
  }

  /**
   * With a statement for each page, so no result stays open: by cursor, or with no key by offset.
   */
  private static void inPages(UnitOfWork work, Plan plan, long offset, RowReader reader, Sink sink)
      throws IOException {
    List<@Nullable Object> cursor = null;
    for (long skipped = offset; ; skipped += LargeReplies.FEW_ROWS) {
      List<@Nullable Object[]> page =
          reader
              .select(ordered(work, plan, cursor))
              .list(cursor == null ? skipped : 0, LargeReplies.FEW_ROWS);
      for (int start = 0; start < page.size(); start += Provider.FETCH_SIZE) {
        if (!pass(
            reader.rows(page.subList(start, Math.min(page.size(), start + Provider.FETCH_SIZE))),
            sink)) {
          return;
        }
      }
      if (page.size() < LargeReplies.FEW_ROWS) {
        return;
      }
      cursor = plan.table().hasKey() ? reader.place(page.get(page.size() - 1)) : null;
    }
  }

  private static boolean pass(List<Row> rows, Sink sink) throws IOException {
    for (Row row : rows) {
      if (!sink.takesMore(row)) {
        return false;
      }
    }
    return true;
  }

  private static Frame ordered(
      UnitOfWork work, Plan plan, @Nullable List<@Nullable Object> cursor) {
    Frame frame = Select.from(work, plan.table(), plan.criterion());
    Ordering ordering = new Ordering(frame, plan.order());
    ordering.apply();
    if (cursor != null) {
      ordering.startAfter(cursor);
    }
    return frame;
  }
}
