package io.sprunje.internal.engine.rows;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Ordering;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.provider.Provider;
import io.sprunje.internal.work.Faults;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceUnitTransactionType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every row of a plan from an offset on: read at once if they are few, or else streamed. */
public final class AllRows {
  /** Up to this many rows are read at once, so that a slow client does not hold a connection. */
  public static final int HELD_IN_MEMORY = 10_000;

  private final UnitOfWork work;
  private final Plan plan;
  private final EntityManagerFactory factory;
  private final Map<String, Object> properties;

  private final long offset;

  public AllRows(UnitOfWork work, Plan plan, long offset) {
    this.offset = offset;
    this.work = work;
    this.plan = plan;
    this.factory = work.manager().getEntityManagerFactory();
    this.properties = new HashMap<>(work.manager().getProperties());
  }

  public List<Row> load() {
    RowReader reader = new RowReader(plan);
    Select statement = statement(work, reader);

    return reader.rows(
        work, offset == 0 ? statement.list() : statement.list(offset, Integer.MAX_VALUE));
  }

  public void streamAndReport(SprunjeResult.RowHandler handler) throws IOException {
    long[] rows = {0};
    try {
      stream(
          row -> {
            handler.accept(row);
            rows[0]++;
          });
    } catch (IOException | RuntimeException e) {
      work.tally().finish(rows[0], e);
      throw e;
    }
    work.tally().finish(rows[0], null);
  }

  /**
   * Reads with one statement, so the rows are of one moment whatever is written meanwhile. That
   * takes a transaction. If the caller has none, it runs on an entity manager of its own, since
   * ending a transaction would detach or flush the caller's entities.
   */
  public void stream(SprunjeResult.RowHandler handler) throws IOException {
    try {
      if (work.manager().isOpen() && work.manager().isJoinedToTransaction()) {
        stream(work, work, handler);
        return;
      }
      try (EntityManager own = factory.createEntityManager(properties);
          ReadTransaction transaction = new ReadTransaction(own);
          EntityManager beside =
              work.dialect().streamOccupiesConnection()
                  ? factory.createEntityManager(properties)
                  : null) {
        stream(work.on(transaction.manager()), work.on(beside == null ? own : beside), handler);
      }
    } catch (RuntimeException e) {
      throw Faults.translate(e);
    }
  }

  /** The second session loads to-many fields while the first one's statement is open. */
  private void stream(UnitOfWork open, UnitOfWork beside, SprunjeResult.RowHandler handler)
      throws IOException {
    RowReader reader = new RowReader(plan);
    try (Stream<@Nullable Object[]> tuples = statement(open, reader).stream(offset)) {
      Iterator<@Nullable Object[]> source = tuples.iterator();
      while (source.hasNext()) {
        List<@Nullable Object[]> batch = new ArrayList<>(Provider.FETCH_SIZE);
        while (batch.size() < Provider.FETCH_SIZE && source.hasNext()) {
          batch.add(source.next());
        }
        for (Row row : reader.rows(beside, batch)) {
          handler.accept(row);
        }
      }
    }
  }

  private Select statement(UnitOfWork open, RowReader reader) {
    Frame frame = Select.from(open, plan.table(), plan.criterion());
    new Ordering(frame, plan.order()).apply();
    return reader.select(frame);
  }

  /**
   * A transaction that writes nothing. Under JTA there is none, as only the container begins one.
   */
  private record ReadTransaction(EntityManager manager) implements AutoCloseable {
    ReadTransaction {
      if (isLocal(manager)) {
        manager.getTransaction().begin();
      }
    }

    @Override
    public void close() {
      if (isLocal(manager) && manager.getTransaction().isActive()) {
        manager.getTransaction().rollback();
      }
    }

    private static boolean isLocal(EntityManager manager) {
      return manager.getEntityManagerFactory().getTransactionType()
          != PersistenceUnitTransactionType.JTA;
    }
  }
}
