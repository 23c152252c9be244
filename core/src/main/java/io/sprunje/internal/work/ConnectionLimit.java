package io.sprunje.internal.work;

import io.sprunje.internal.database.TimeLimit;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A time limit on the connection of a manager's open transaction, which must not outlast it. */
public final class ConnectionLimit implements AutoCloseable {
  private final UnitOfWork work;
  private final Limiter limiter;
  private final Runnable stopListening;
  private @Nullable InForce inForce;

  interface Limiter {
    TimeLimit on(Connection connection, int seconds) throws SQLException;
  }

  private record InForce(Connection connection, TimeLimit limit, int seconds) {}

  ConnectionLimit(UnitOfWork work, Limiter limiter) {
    this.work = work;
    this.limiter = limiter;
    this.stopListening =
        work.provider().writability().beforeOwnRollback(work.manager(), this::liftIfPossible);
  }

  /**
   * Does work in which the provider may run statements of its own, within what is left of the
   * request's time.
   */
  public <V> V during(Supplier<V> wait) {
    return work.waitFor(
        left -> {
          InForce now = inForce;
          return (now == null || left < now.seconds() ? set(left) : now.limit()).during(wait);
        });
  }

  TimeLimit set(int seconds) {
    lift();
    work.provider().pinConnection(work.manager());
    InForce next =
        work.provider()
            .withConnection(
                work.manager(),
                connection -> new InForce(connection, limiter.on(connection, seconds), seconds));
    inForce = next;
    return next.limit();
  }

  @Override
  public void close() {
    stopListening.run();
    lift();
  }

  private void lift() {
    InForce old = inForce;
    inForce = null;
    try {
      if (old == null) {
        return;
      } else if (!old.connection().isClosed() || !work.provider().isJta(work.manager())) {
        // A closed connection too, as a limit may have a thread to stop.
        old.limit().lift(old.connection());
      } else {
        // Under JTA, the handle of a connection can be closed while its transaction goes on.
        work.provider()
            .withConnection(
                work.manager(),
                open -> {
                  old.limit().lift(open);
                  return open;
                });
      }
    } catch (SQLException e) {
      throw new PersistenceException(e);
    }
  }

  /** PostgreSQL takes no statement after one has failed, and its limit ends with the rollback. */
  private boolean liftIfPossible() {
    try {
      lift();
      return true;
    } catch (PersistenceException e) {
      return false;
    }
  }
}
