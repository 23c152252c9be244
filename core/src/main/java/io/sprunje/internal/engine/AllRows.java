package io.sprunje.internal.engine;

import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.provider.Provider;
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
final class AllRows {
  /** Up to this many rows are read at once, so that a slow client does not hold a connection. */
  static final int HELD_IN_MEMORY = 10_000;

  private final Session session;
  private final Plan plan;
  private final EntityManagerFactory factory;
  private final Map<String, Object> properties;

  private final long offset;

  AllRows(Session session, Plan plan, long offset) {
    this.offset = offset;
    this.session = session;
    this.plan = plan;
    this.factory = session.manager().getEntityManagerFactory();
    this.properties = new HashMap<>(session.manager().getProperties());
  }

  List<Row> load() {
    RowReader reader = new RowReader(plan);
    Statement statement = statement(session, reader);

    return reader.rows(
        session, offset == 0 ? statement.list() : statement.list(offset, Integer.MAX_VALUE));
  }

  void streamAndReport(SprunjeResult.RowHandler handler) throws IOException {
    long[] rows = {0};
    try {
      stream(
          row -> {
            handler.accept(row);
            rows[0]++;
          });
    } catch (IOException | RuntimeException e) {
      session.tally().finish(rows[0], e);
      throw e;
    }
    session.tally().finish(rows[0], null);
  }

  /**
   * Reads with one statement, so the rows are of one moment whatever is written meanwhile. That
   * takes a transaction. If the caller has none, it runs on an entity manager of its own, since
   * ending a transaction would detach or flush the caller's entities.
   */
  void stream(SprunjeResult.RowHandler handler) throws IOException {
    try {
      if (session.manager().isOpen() && session.manager().isJoinedToTransaction()) {
        stream(session, session, handler);
        return;
      }
      try (EntityManager own = factory.createEntityManager(properties);
          ReadTransaction transaction = new ReadTransaction(own);
          EntityManager beside =
              session.dialect().streamOccupiesConnection()
                  ? factory.createEntityManager(properties)
                  : null) {
        stream(
            session.on(transaction.manager()), session.on(beside == null ? own : beside), handler);
      }
    } catch (RuntimeException e) {
      throw Faults.translate(e);
    }
  }

  /** The second session loads to-many fields while the first one's statement is open. */
  private void stream(Session open, Session beside, SprunjeResult.RowHandler handler)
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

  private Statement statement(Session open, RowReader reader) {
    Frame frame = open.select(plan.table(), plan.criterion());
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
