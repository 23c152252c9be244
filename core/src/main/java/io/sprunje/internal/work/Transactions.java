package io.sprunje.internal.work;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.database.TimeLimit;
import io.sprunje.internal.provider.Transaction;
import io.sprunje.request.CountCache;
import io.sprunje.request.Limit;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;

/** Joins the application's transaction, or runs one on its manager. */
public final class Transactions {
  private Transactions() {}

  /** Reads rows and hands them on. */
  @FunctionalInterface
  public interface Reading {
    /** Takes the limit to do each fetch under. */
    void run(TimeLimit fetches) throws IOException;
  }

  /**
   * Runs writes so that they take effect whole or not at all, within the request's time. A failure
   * in the application's transaction marks that for rollback, since a caller may catch it.
   */
  public static <V> V write(UnitOfWork work, Supplier<V> writes) {
    EntityManager manager = work.manager();
    Runnable clear = () -> work.settings().cache().ifPresent(CountCache::clear);
    if (manager.isJoinedToTransaction()) {
      // Until the commit, others still read the old rows, and may put them in the cache.
      if (work.settings().cache().isPresent()) {
        work.provider().afterCommit(manager, clear);
      }
      try {
        return limited(work, writes);
      } catch (RuntimeException | Error e) {
        quietly(() -> work.provider().markForRollback(manager), e);
        throw e;
      }
    } else if (work.provider().isJta(manager)) {
      throw new DeclarationException(
          "A write through a JTA persistence unit needs a transaction that is already open.");
    }
    Transaction own = work.waitFor(seconds -> work.lease().begin());
    try {
      V result = limited(work, writes);
      own.commit();
      return result;
    } catch (RuntimeException | Error e) {
      quietly(own::rollback, e);
      throw e;
    } finally {
      clear.run();
    }
  }

  /**
   * Reads in a transaction, which a database needs to stream rows, and to show them all as of one
   * moment. The manager keeps its entities, and any changes that it holds stay unwritten.
   */
  public static void read(UnitOfWork work, Reading reading) throws IOException {
    EntityManager manager = work.manager();
    Transaction own =
        manager.isJoinedToTransaction() || work.provider().isJta(manager)
            ? Transaction.of(() -> {}, () -> {})
            : work.waitFor(seconds -> work.provider().beginReading(manager, work.lease()::begin));
    try {
      try (Limited limited = Limited.by(work, work.database()::limitFetches)) {
        reading.run(limited.limit());
      }
      own.commit();
    } catch (IOException | RuntimeException | Error e) {
      quietly(own::rollback, e);
      throw e;
    }
  }

  @SuppressWarnings("try") // The limit is in force while the block runs.
  private static <V> V limited(UnitOfWork work, Supplier<V> writes) {
    try (Limited limited = Limited.by(work, work.database()::limitStatements)) {
      return writes.get();
    }
  }

  private static void quietly(Runnable cleanUp, Throwable failure) {
    try {
      cleanUp.run();
    } catch (RuntimeException e) {
      failure.addSuppressed(e);
    }
  }

  private interface Limiter {
    TimeLimit on(Connection connection, int seconds) throws SQLException;
  }

  /** The request's time limit, set on the manager's connection. */
  private record Limited(UnitOfWork work, Connection connection, TimeLimit limit)
      implements AutoCloseable {
    static Limited by(UnitOfWork work, Limiter limiter) {
      int seconds = work.settings().get(Limit.QUERY_SECONDS);
      return work.waitFor(
          left -> {
            work.provider().pinConnection(work.manager());
            return work.provider()
                .withConnection(
                    work.manager(),
                    connection -> new Limited(work, connection, limiter.on(connection, seconds)));
          });
    }

    /** Under JTA, the handle of a connection can be closed while its transaction goes on. */
    @Override
    public void close() {
      try {
        if (connection.isClosed()) {
          work.provider().withConnection(work.manager(), this::lift);
        } else {
          lift(connection);
        }
      } catch (SQLException e) {
        throw new PersistenceException(e);
      }
    }

    private Connection lift(Connection open) throws SQLException {
      limit.lift(open);
      return open;
    }
  }
}
