package io.sprunje.internal.work;

import io.sprunje.internal.database.Database;
import io.sprunje.internal.database.TimeLimit;
import io.sprunje.internal.provider.OwnTransaction;
import io.sprunje.request.CountCache;
import io.sprunje.request.Limit;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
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
  public static <V> V write(UnitOfWork work, Function<ConnectionLimit, V> writes) {
    EntityManager manager = work.manager();
    Runnable clear = () -> work.settings().cache().ifPresent(CountCache::clear);
    if (work.lease().joins()) {
      // Until the commit, others still read the old rows, and may put them in the cache.
      if (work.settings().cache().isPresent()) {
        work.provider().afterCommit(manager, clear);
      }
      try (ConnectionLimit limit = statementLimit(work)) {
        return writes.apply(limit);
      } catch (RuntimeException | Error e) {
        quietly(() -> work.provider().markForRollback(manager), e);
        throw e;
      }
    }
    OwnTransaction own = work.waitFor(seconds -> work.lease().begin());
    try {
      V result;
      try (ConnectionLimit limit = statementLimit(work)) {
        result = writes.apply(limit);
        limit.during(() -> checkDeferred(work));
      }
      return work.waitFor(
          seconds -> {
            own.commit();
            return result;
          });
    } catch (RuntimeException | Error e) {
      quietly(own::rollback, e);
      // Not every manager forgets by itself, and the next commit would write what it still holds.
      quietly(manager::clear, e);
      throw e;
    } finally {
      clear.run();
    }
  }

  /**
   * Reads in a transaction, which a database needs to stream rows, and to show them all as of one
   * moment. The manager keeps its entities, and any changes that it holds stay unwritten.
   *
   * @param printing whether the rows only go into a reply. If so, a failure that a transformation
   *     has caught does not spoil it, although it rules out a commit.
   */
  public static void read(UnitOfWork work, boolean printing, Reading reading) throws IOException {
    int seconds = work.settings().get(Limit.QUERY_SECONDS);
    read(
        work,
        printing,
        () -> work.provider().beginReading(work.manager(), work.lease()::begin),
        (connection, left) -> work.database().limitFetches(connection, seconds),
        reading);
  }

  private static void read(
      UnitOfWork work,
      boolean printing,
      Supplier<OwnTransaction> begin,
      ConnectionLimit.Limiter limiter,
      Reading reading)
      throws IOException {
    EntityManager manager = work.manager();
    boolean within = work.reading;
    boolean theirs = within || manager.isJoinedToTransaction() || work.provider().isJta(manager);
    OwnTransaction own =
        theirs ? OwnTransaction.of(() -> {}, () -> {}) : work.waitFor(seconds -> begin.get());
    work.reading = true;
    try {
      try (ConnectionLimit limit = new ConnectionLimit(work, limiter)) {
        reading.run(work.waitFor(limit::set));
      }
      if (printing
          && !theirs
          && manager.getTransaction().isActive()
          && manager.getTransaction().getRollbackOnly()) {
        own.rollback();
      } else {
        own.commit();
      }
    } catch (IOException | RuntimeException | Error e) {
      quietly(own::rollback, e);
      throw e;
    } finally {
      work.reading = within;
    }
  }

  /**
   * Runs a statement so that it ends in time. Where its own timeout would not see to that, it takes
   * a transaction to know which connection it will run on.
   */
  public static <V> V withinTheLimit(UnitOfWork work, IntFunction<V> statement) {
    return work.database().keepsTimeouts()
        ? work.waitFor(statement)
        : under(work, work.database()::limitFetches, statement);
  }

  /** Runs a statement that the database would take long to compile, and does not let it. */
  public static <V> V uncompiled(UnitOfWork work, IntFunction<V> statement) {
    return under(
        work, (connection, left) -> work.database().withoutCompiling(connection), statement);
  }

  private static <V> V under(
      UnitOfWork work, ConnectionLimit.Limiter limiter, IntFunction<V> statement) {
    EntityManager manager = work.manager();
    if (work.provider().isJta(manager) && !manager.isJoinedToTransaction()) {
      return work.waitFor(statement);
    }
    List<V> result = new ArrayList<>();
    try {
      read(
          work,
          true,
          () -> work.provider().beginStatement(manager, work.lease()::begin),
          limiter,
          limit -> result.add(limit.during(() -> work.waitFor(statement))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return result.get(0);
  }

  /** Runs reads whose failure is not to end the application's transaction in the database. */
  public static <V> V recoverably(UnitOfWork work, Supplier<V> reads) {
    EntityManager manager = work.manager();
    if (!work.database().failureEndsTransaction()
        || !manager.isJoinedToTransaction()
        || !work.provider().canGoBack(manager)
        || !tell(work, "SAVEPOINT sprunje")) {
      return reads.get();
    }
    try {
      V result = reads.get();
      tell(work, "RELEASE SAVEPOINT sprunje");
      return result;
    } catch (RuntimeException e) {
      quietly(() -> tell(work, "ROLLBACK TO SAVEPOINT sprunje"), e);
      throw e;
    }
  }

  /**
   * False if the connection is in no transaction after all. It is SQL, since JTA's connections
   * refuse JDBC's own savepoints.
   */
  private static boolean tell(UnitOfWork work, String sql) {
    return work.provider()
        .withConnection(
            work.manager(),
            connection -> {
              if (connection.getAutoCommit()) {
                return false;
              }
              Database.tell(connection, sql);
              return true;
            });
  }

  private static ConnectionLimit statementLimit(UnitOfWork work) {
    return new ConnectionLimit(work, work.database()::limitStatements);
  }

  private static Connection checkDeferred(UnitOfWork work) {
    return work.ask(
        connection -> {
          work.database().checkDeferred(connection);
          return connection;
        });
  }

  private static void quietly(Runnable cleanUp, Throwable failure) {
    try {
      cleanUp.run();
    } catch (RuntimeException e) {
      failure.addSuppressed(e);
    }
  }
}
