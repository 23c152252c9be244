package io.sprunje.internal.engine.select;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.model.Column;
import io.sprunje.internal.model.Neighbours;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.provider.Dialect;
import io.sprunje.internal.provider.Provider;
import io.sprunje.internal.work.Tally;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.Settings;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Calls a table's hooks without running a statement, so that a wrong path fails at start-up. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void check(EntityManagerFactory factory, Table table) {
    try (EntityManager manager = factory.createEntityManager()) {
      Provider provider = Provider.of(manager.getCriteriaBuilder());
      UnitOfWork work =
          new UnitOfWork(
              manager,
              provider,
              Dialect.STANDARD,
              Settings.defaults(),
              new Tally(table.name(), Settings.defaults()));
      rehearse(work, table, Frame::scoped);
      table
          .namedScopes()
          .values()
          .forEach(scope -> rehearse(work, table, frame -> frame.restrict(scope.apply(frame))));
      if (!table.neighbours().equals(Neighbours.NONE)) {
        table.associations().forEach(table::target);
      }
      for (Column column : table.columns(Use.values())) {
        Stream.of(column.source(), column.sortSource())
            .filter(Source.Computed.class::isInstance)
            .forEach(source -> rehearse(work, table, frame -> frame.expression(source)));
        if (column.hasCustomFilter()) {
          rehearse(work, table, frame -> frame.restrict(Criterion.custom(column, "1", null)));
        }
      }
    }
  }

  /** A hook may need a request, or refuse the trial value. Only a wrong declaration counts. */
  private static void rehearse(UnitOfWork work, Table table, Consumer<Frame> hook) {
    Select statement = new Select(work);
    try {
      hook.accept(
          new Frame(
              statement,
              statement.query,
              statement.query.from(table.entity()),
              table,
              new ArrayList<>()));
    } catch (RuntimeException e) {
      if (e instanceof DeclarationException) {
        throw e;
      }
    }
  }
}
