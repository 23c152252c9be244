package io.sprunje.internal.change;

import io.sprunje.change.Change;
import io.sprunje.change.ChangeRefusedException;
import io.sprunje.internal.engine.rows.Entities;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.Property;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Keys;
import io.sprunje.internal.work.Transactions;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.Problems;
import jakarta.persistence.EntityManager;
import jakarta.persistence.metamodel.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes checked changes through the entities, so that validation, listeners and versions apply. */
public final class Changer {
  private final EntityManager manager;
  private final Entities entities;
  private final ScopeGuard guard;

  private Changer(UnitOfWork work) {
    this.manager = work.manager();
    this.entities = new Entities(work);
    this.guard = new ScopeGuard(manager, entities);
  }

  /** Makes all the changes or none, and returns the key of each one's row. */
  public static List<Object> apply(UnitOfWork work, List<Step> steps) {
    try {
      return Transactions.write(work, () -> steps.stream().map(new Changer(work)::top).toList());
    } catch (RuntimeException e) {
      throw Refusals.translate(e, work.fault(e), steps);
    }
  }

  private Object top(Step step) {
    List<Object> key = step.key();
    if (step.kind() == Change.Kind.CREATE) {
      key = guard.key(step.table(), create(step, entity -> {}));
    } else if (step.kind() == Change.Kind.UPDATE) {
      update(step, guard.find(step, Criterion.ALWAYS));
    } else {
      destroy(step.table(), guard.find(step, Criterion.ALWAYS));
    }
    guard.checkStillInScope();
    return key.size() == 1 ? key.get(0) : Keys.write(key);
  }

  /** The rows that the new one's own columns refer to come first, as its insert needs them. */
  private Object create(Step step, Consumer<Object> linkToParent) {
    Object entity = Property.instantiate(step.table().entity().getJavaType());
    List<Runnable> links = new ArrayList<>();
    List<Step.Nested> later = new ArrayList<>();
    for (Step.Nested nested : step.nested()) {
      Links link = links(step.table(), nested.association());
      Step inner = nested.step();
      if (link.isInParent() && inner.kind() == Change.Kind.CREATE) {
        Object child = create(inner, made -> {});
        links.add(() -> link.link(entity, child));
      } else if (link.isInParent() && inner.kind() == Change.Kind.SET && !inner.key().isEmpty()) {
        Object child = takeOver(step.table(), entity, link, inner);
        links.add(() -> link.link(entity, child));
      } else {
        later.add(nested);
      }
    }
    step.table().writing().onCreate().accept(entity, manager);
    write(step, entity, true);
    links.forEach(Runnable::run);
    linkToParent.accept(entity);
    manager.persist(entity);
    manager.flush();
    guard.created(step.table(), entity);
    later.forEach(nested -> through(step.table(), entity, nested));
    return entity;
  }

  private void update(Step step, Object entity) {
    write(step, entity, false);
    step.nested().forEach(nested -> through(step.table(), entity, nested));
    manager.flush();
  }

  private void destroy(Table table, Object entity) {
    table.entity().getAttributes().stream()
        .filter(Attribute::isAssociation)
        .forEach(
            attribute ->
                new Links(entities, new Property(table.entity(), attribute)).release(entity));
    manager.remove(entity);
    manager.flush();
  }

  private void through(Table table, Object parent, Step.Nested nested) {
    Step step = nested.step();
    Links links = links(table, nested.association());
    Supplier<Object> own =
        () ->
            guard.find(
                step,
                new Criterion.ReachedFrom(table, nested.association(), guard.is(table, parent)));
    switch (step.kind()) {
      case CREATE -> {
        vacate(parent, links, step.table(), null);
        create(step, child -> links.link(parent, child));
      }
      case UPDATE -> update(step, own.get());
      case DESTROY -> {
        Object child = own.get();
        links.forget(parent, child);
        destroy(step.table(), child);
      }
      case REMOVE -> unlink(links, parent, own.get());
      case ADD, SET -> {
        if (step.key().isEmpty()) {
          vacate(parent, links, step.table(), null);
          links.child(parent).ifPresent(old -> unlink(links, parent, old));
        } else {
          Object child = takeOver(table, parent, links, step);
          vacate(parent, links, step.table(), child);
          links.link(parent, child);
        }
      }
    }
    manager.flush();
  }

  /** Finds a row to link. If another parent has it, that one loses it, and so must be in scope. */
  private Object takeOver(Table table, Object parent, Links links, Step step) {
    Object child = guard.find(step, Criterion.ALWAYS);
    Object old = links.parent(child).filter(current -> !links.same(current, parent)).orElse(null);
    if (old != null) {
      guard.alsoAlter(table, old);
      if (links.isInParent()) {
        unlink(links, old, child);
      }
    }
    return child;
  }

  /** Where a to-one relation's key is in the related row, a new link alters the old row too. */
  private void vacate(Object parent, Links links, Table target, @Nullable Object next) {
    Object old = links.child(parent).orElse(null);
    if (old != null && !links.isInParent() && (next == null || !links.same(old, next))) {
      guard.alsoAlter(target, old);
      unlink(links, parent, old);
    }
  }

  /** Flushed at once, so that a unique key is free before another row takes it. */
  private void unlink(Links links, Object parent, Object child) {
    if (!links.isOptional()) {
      throw new ChangeRefusedException(
          ChangeRefusedException.Reason.CONFLICT, "These rows cannot be without their link.");
    }
    links.unlink(parent, child);
    manager.flush();
  }

  private static void write(Step step, Object entity, boolean isNew) {
    Problems refused = new Problems();
    step.values()
        .forEach(
            (column, value) ->
                refused.check(
                    step.place() + column.name(),
                    () -> new Slot(step.table(), column).write(entity, value, isNew)));
    refused.throwIfAny();
  }

  private Links links(Table table, Association association) {
    return new Links(entities, Property.along(table.entity(), association.path()).get(0));
  }
}
