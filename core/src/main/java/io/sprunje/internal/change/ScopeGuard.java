package io.sprunje.internal.change;

import io.sprunje.change.ChangeRefusedException;
import io.sprunje.internal.engine.rows.Entities;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The only way for a change to get at a row, and the check that it left each where it found it. */
final class ScopeGuard {
  private final Workspace workspace;
  private final Entities entities;
  private final List<Map.Entry<DeclaredTable, Object>> touched = new ArrayList<>();

  ScopeGuard(Workspace workspace) {
    this.workspace = workspace;
    this.entities = workspace.entities;
  }

  /** The row of a step, if it is in scope and passes a further criterion. */
  Object find(Step step, Criterion further) {
    Criterion criterion =
        Criterion.all(List.of(Keys.equalTo(step.table().key(), step.key()), further));
    // The hooks may be slow, so they run before a flush takes its locks.
    Supplier<Optional<Object>> finder = entities.finder(step.table(), criterion);
    workspace.flush();
    Object entity =
        finder
            .get()
            .orElseThrow(
                () ->
                    new ChangeRefusedException(
                        ChangeRefusedException.Reason.NOT_FOUND,
                        "There is no such row of " + step.table().name() + " here."));
    workspace.claim(entity);
    touched.add(Map.entry(step.table(), entity));
    return entity;
  }

  void created(DeclaredTable table, Object entity) {
    touched.add(Map.entry(table, entity));
  }

  /** Refuses to alter a row that the client did not name, unless it is in scope too. */
  void alsoAlter(DeclaredTable table, Object entity) {
    workspace.flush();
    if (!table.entity().getJavaType().isInstance(entity) || !inScope(table, entity)) {
      throw unreachable(table);
    }
    workspace.claim(entity);
    touched.add(Map.entry(table, entity));
  }

  void checkStillInScope() {
    workspace.flush();
    for (Map.Entry<DeclaredTable, Object> row : touched) {
      if (workspace.isManaged(row.getValue()) && !inScope(row.getKey(), row.getValue())) {
        throw outOfScope(
            "The change would put a row of " + row.getKey().name() + " out of your reach.");
      }
    }
    touched.clear();
  }

  static ChangeRefusedException unreachable(DeclaredTable table) {
    return outOfScope(
        "The change would alter a row of " + table.name() + " that you cannot reach.");
  }

  private boolean inScope(DeclaredTable table, Object entity) {
    return entities.exists(table, entities.is(table, entity));
  }

  private static ChangeRefusedException outOfScope(String message) {
    return new ChangeRefusedException(ChangeRefusedException.Reason.OUT_OF_SCOPE, message);
  }
}
