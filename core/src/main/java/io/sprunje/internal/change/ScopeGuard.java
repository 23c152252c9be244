package io.sprunje.internal.change;

import static java.util.Objects.requireNonNull;

import io.sprunje.change.ChangeRefusedException;
import io.sprunje.internal.engine.rows.Entities;
import io.sprunje.internal.model.Property;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Keys;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The only way for a change to get at a row, and the check that it left each where it found it. */
final class ScopeGuard {
  private final EntityManager manager;
  private final Entities entities;
  private final Set<Object> fresh = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Map.Entry<Table, Object>> touched = new ArrayList<>();

  ScopeGuard(EntityManager manager, Entities entities) {
    this.manager = manager;
    this.entities = entities;
  }

  /** The row of a step, if it is in scope and passes a further criterion. */
  Object find(Step step, Criterion further) {
    Criterion criterion =
        Criterion.all(List.of(Keys.equalTo(step.table().key(), step.key()), further));
    Object entity =
        entities
            .find(step.table(), criterion)
            .orElseThrow(
                () ->
                    new ChangeRefusedException(
                        ChangeRefusedException.Reason.NOT_FOUND,
                        "There is no such row of " + step.table().name() + " here."));
    // A shared cache may hold an older state, against which a real change would look like none.
    if (fresh.add(entity)) {
      manager.refresh(entity);
    }
    touched.add(Map.entry(step.table(), entity));
    return entity;
  }

  void created(Table table, Object entity) {
    fresh.add(entity);
    touched.add(Map.entry(table, entity));
  }

  /** Refuses to alter a row that the client did not name, unless it is in scope too. */
  void alsoAlter(Table table, Object entity) {
    if (!inScope(table, entity)) {
      throw outOfScope(
          "The change would alter a row of " + table.name() + " that you cannot reach.");
    }
    touched.add(Map.entry(table, entity));
  }

  void checkStillInScope() {
    manager.flush();
    for (Map.Entry<Table, Object> row : touched) {
      if (manager.contains(row.getValue()) && !inScope(row.getKey(), row.getValue())) {
        throw outOfScope(
            "The change would put a row of " + row.getKey().name() + " out of your reach.");
      }
    }
    touched.clear();
  }

  Criterion is(Table table, Object entity) {
    return Keys.equalTo(table.key(), key(table, entity));
  }

  List<Object> key(Table table, Object entity) {
    List<Object> key = new ArrayList<>();
    for (Source part : table.key()) {
      Object value = entity;
      for (Property step : Property.along(table.entity(), ((Source.Stored) part).path())) {
        value = entities.unproxied(requireNonNull(step.get(value)));
      }
      key.add(part.type().fromDatabase(value));
    }
    return key;
  }

  private boolean inScope(Table table, Object entity) {
    return entities.exists(table, is(table, entity));
  }

  private static ChangeRefusedException outOfScope(String message) {
    return new ChangeRefusedException(ChangeRefusedException.Reason.OUT_OF_SCOPE, message);
  }
}
