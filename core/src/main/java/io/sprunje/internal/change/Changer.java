package io.sprunje.internal.change;

import io.sprunje.change.Change;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Property;
import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Keys;
import io.sprunje.internal.work.Transactions;
import io.sprunje.internal.work.UnitOfWork;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes checked changes through the entities, so that validation, listeners and versions apply. */
public final class Changer {
  private final Workspace workspace;
  private final ScopeGuard guard;

  /** A link in the parent's own row, which is written together with that row's values. */
  private record Reference(Linker linker, Object child) {}

  private Changer(Workspace workspace) {
    this.workspace = workspace;
    this.guard = new ScopeGuard(workspace);
  }

  /** Makes all the changes or none, and returns the key of each one's row. */
  public static List<Object> apply(UnitOfWork work, List<Step> steps) {
    Edits edits = new Edits();
    SharedCache cache = new SharedCache(work);
    List<Object> keys;
    try {
      keys =
          Transactions.write(
              work,
              limit -> {
                try (Workspace workspace = new Workspace(work, limit, edits, cache)) {
                  return steps.stream().map(new Changer(workspace)::top).toList();
                }
              });
    } catch (RuntimeException e) {
      edits.undo(e);
      throw Refusals.translate(e, work.fault(e), steps);
    }
    cache.evict();
    return keys;
  }

  private Object top(Step step) {
    workspace.flush();
    List<Object> key = step.key();
    if (step.kind() == Change.Kind.CREATE) {
      key = workspace.entities.key(step.table(), create(step, entity -> {}));
    } else if (step.kind() == Change.Kind.UPDATE) {
      update(step, guard.find(step, Criterion.ALWAYS));
    } else {
      destroy(step, guard.find(step, Criterion.ALWAYS));
    }
    guard.checkStillInScope();
    return key.size() == 1 ? key.get(0) : Keys.write(key);
  }

  /** The rows that the new one's own columns refer to come first, as its insert needs them. */
  private Object create(Step step, Consumer<Object> linkToParent) {
    DeclaredTable table = step.table();
    Object entity = Property.instantiate(table.entity().getJavaType());
    Map<String, Reference> references = new LinkedHashMap<>();
    List<Step.Nested> later = new ArrayList<>();
    for (Step.Nested nested : step.nested()) {
      Linker linker = new Linker(workspace, guard, table, entity, nested);
      String name = nested.association().name();
      if (linker.setsColumn()) {
        references.put(name, new Reference(linker, linker.takeOver()));
      } else if (linker.links.isInParent() && nested.step().kind() == Change.Kind.CREATE) {
        references.put(name, new Reference(linker, create(nested.step(), made -> {})));
      } else {
        later.add(nested);
      }
    }
    workspace.edit(() -> table.writing().onCreate().accept(entity, workspace.work.manager()));
    RowValues values = new RowValues(workspace, step, entity);
    values.write();
    references.values().forEach(each -> each.linker().link(each.child()));
    linkToParent.accept(entity);
    workspace.persist(entity);
    guard.created(table, entity);
    references.values().forEach(each -> each.linker().verify(each.child()));
    later.forEach(nested -> through(table, entity, nested));
    values.verify();
    return entity;
  }

  /** Leading links go into one statement with the values, as a constraint may span both. */
  private void update(Step step, Object entity) {
    RowValues values = new RowValues(workspace, step, entity);
    values.checkVersion();
    Map<String, Reference> references = new LinkedHashMap<>();
    for (Step.Nested nested : step.nested()) {
      Linker linker = new Linker(workspace, guard, step.table(), entity, nested);
      if (!linker.setsColumn() || references.containsKey(nested.association().name())) {
        break;
      }
      references.put(nested.association().name(), new Reference(linker, linker.takeOver()));
    }
    values.write();
    if (!references.isEmpty()) {
      references.values().forEach(each -> each.linker().link(each.child()));
      workspace.flush();
      references.values().forEach(each -> each.linker().verify(each.child()));
    }
    step.nested().stream()
        .skip(references.size())
        .forEach(nested -> through(step.table(), entity, nested));
    workspace.flush();
    values.verify();
  }

  private void destroy(Step step, Object entity) {
    PropertyPath.relations(workspace.entities.typeOf(entity))
        .forEach(relation -> new Links(workspace, relation).release(entity));
    workspace.remove(entity);
    boolean mayStay =
        workspace.writability().deletesByOwnSql(workspace.work.factory(), entity.getClass());
    Criterion same = Keys.equalTo(step.table().key(), step.key());
    if (workspace.isManaged(entity)
        || (!mayStay && workspace.entities.exists(step.table(), same))) {
      throw Refusals.stillNeeded();
    }
  }

  private void through(DeclaredTable table, Object parent, Step.Nested nested) {
    Step step = nested.step();
    Linker linker = new Linker(workspace, guard, table, parent, nested);
    Supplier<Object> own =
        () ->
            guard.find(
                step,
                new Criterion.ReachedFrom(
                    table, nested.association(), workspace.entities.is(table, parent)));
    switch (step.kind()) {
      case CREATE -> {
        linker.vacate(null);
        linker.verify(create(step, linker::link));
      }
      case UPDATE -> update(step, own.get());
      case DESTROY -> {
        Object child = own.get();
        linker.links.forget(parent, child);
        destroy(step, child);
      }
      case REMOVE -> linker.unlink(parent, own.get());
      case ADD, SET -> {
        if (step.key().isEmpty()) {
          linker.vacate(null);
          linker.links.child(parent).ifPresent(old -> linker.unlink(parent, old));
        } else {
          Object child = linker.takeOver();
          linker.vacate(child);
          linker.link(child);
          workspace.flush();
          linker.verify(child);
        }
      }
    }
  }
}
