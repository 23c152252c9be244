package io.sprunje.internal.engine.select;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Neighbours;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Matching;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.internal.work.Warnings;
import io.sprunje.schema.Total;
import jakarta.persistence.EntityManagerFactory;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Calls a table's hooks without running a statement, so that a wrong path fails at start-up. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void check(EntityManagerFactory factory, DeclaredTable table) {
    UnitOfWork.meetDatabase(factory);
    UnitOfWork work = UnitOfWork.offline(factory);
    rehearse(work, table, Frame::scoped);
    table
        .namedScopes()
        .values()
        .forEach(
            scope ->
                rehearse(
                    work, table, frame -> frame.restrict(new Criterion.Custom(scope, null, null))));
    if (!table.neighbours().equals(Neighbours.NONE)) {
      table.associations().forEach(table::target);
    }
    for (DeclaredField column : table.columns(Use.values())) {
      Stream.of(column.source(), column.sortSource())
          .filter(Source.Computed.class::isInstance)
          .forEach(source -> rehearse(work, table, frame -> frame.expression(source)));
      if (column.hasCustomFilter()) {
        rehearse(
            work,
            table,
            frame -> frame.restrict(Criterion.custom(column, "1", Matching.STRICT, null)));
      }
      warnOfRefusals(work, table, column);
    }
  }

  /** The rest of the table works, so these do not stop it from starting. */
  private static void warnOfRefusals(UnitOfWork work, DeclaredTable table, DeclaredField column) {
    if (column.source() == null) {
      return;
    }
    Storage storage = work.storage(table.entity(), column.requireSource());
    boolean compared = column.is(Use.SORT) || column.is(Use.FILTER) || column.is(Use.SEARCH);
    boolean summed = column.totals().contains(Total.SUM) || column.totals().contains(Total.AVG);
    Stream.concat(
            storage.whyIncomparable().filter(reason -> compared).stream(),
            summed ? storage.sums().whyNone().stream() : Stream.empty())
        .forEach(reason -> Warnings.refusal(table.name(), column.name(), reason));
  }

  /** A hook may need a request, or refuse the trial value. Only a wrong declaration counts. */
  private static void rehearse(UnitOfWork work, DeclaredTable table, Consumer<Frame> hook) {

    try {
      hook.accept(new Select(work).unscoped(table));
    } catch (RuntimeException e) {
      if (e instanceof DeclarationException) {
        throw e;
      }
    }
  }
}
