package io.sprunje.internal.change;

import io.sprunje.change.Change;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.provider.LinkTable;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes and ends the links of one nested change. It answers for the other rows that this alters,
 * and for the database having the outcome, whatever the mapping made of it.
 */
final class Linker {
  final Links links;
  final Step step;
  private final Workspace workspace;
  private final ScopeGuard guard;
  private final DeclaredTable table;
  private final Object parent;
  private final List<Object> overwritten = new ArrayList<>();

  Linker(
      Workspace workspace,
      ScopeGuard guard,
      DeclaredTable table,
      Object parent,
      Step.Nested nested) {
    this.workspace = workspace;
    this.guard = guard;
    this.table = table;
    this.parent = parent;
    this.step = nested.step();
    this.links = new Links(workspace, PropertyPath.of(table.entity(), nested.association().path()));
  }

  /** Whether it puts a row that exists into a column of the parent's own. */
  boolean setsColumn() {
    return links.isInParent() && step.kind() == Change.Kind.SET && !step.key().isEmpty();
  }

  /** Finds the row to link. If another parent has it, that one loses it, and must be in scope. */
  Object takeOver() {
    Object child = guard.find(step, Criterion.ALWAYS);
    Optional<Object> said = links.parent(child);
    if (!links.ownsItsChildren()) {
      said.filter(old -> !links.same(old, parent)).ifPresent(old -> guard.alsoAlter(table, old));
      return child;
    }
    for (Object old : holders(links.near, child, table, links.far == null || said.isPresent())) {
      if (!links.same(old, parent)) {
        guard.alsoAlter(table, old);
        if (linkTable(links.near).isChildsOwn() && !links.near.last().hasOrderColumn()) {
          // The new link overwrites the old, which the column may not be without for a moment.
          // In an ordered list, that would leave a gap.
          overwritten.add(old);
        } else {
          free(old, child);
        }
      }
    }
    return child;
  }

  /**
   * The rows whose own relation leads to one. The database is asked, since a one-way relation has
   * no other side, and Hibernate keeps an outdated one for a one-to-one.
   *
   * @param mayBeHidden whether to look for one that the provider hides from this manager
   */
  private List<Object> holders(
      PropertyPath relation, Object held, DeclaredTable of, boolean mayBeHidden) {
    workspace.flush();
    List<Object> holders = workspace.entities.holders(relation.widest(), held);
    if (holders.isEmpty() && mayBeHidden && workspace.entities.isHeld(linkTable(relation), held)) {
      throw ScopeGuard.unreachable(of);
    }
    return holders;
  }

  private LinkTable linkTable(PropertyPath relation) {
    Class<?> entity = relation.entity().getJavaType();
    return workspace.writability().linkTable(workspace.work.factory(), entity, relation.toString());
  }

  private void free(Object old, Object child) {
    unlink(old, child);
    if (links.near.last().removesOrphans() && !workspace.isManaged(child)) {
      throw Refusals.conflict("This row would be deleted when it leaves the row that has it now.");
    }
  }

  /** Where a to-one relation's key is in the related row, a new link alters the old row too. */
  void vacate(@Nullable Object next) {
    PropertyPath far = links.far;
    if (far == null || links.isInParent() || links.near.isCollection()) {
      return;
    }
    for (Object old : holders(far, parent, step.table(), links.child(parent).isPresent())) {
      if (next == null || !links.same(old, next)) {
        guard.alsoAlter(step.table(), old);
        unlink(parent, old);
      }
    }
  }

  /** Links in memory. The caller flushes, and then verifies. */
  void link(Object child) {
    links.link(parent, child);
    overwritten.forEach(workspace::outdating);
  }

  void verify(Object child) {
    expect(true, parent, child);
  }

  /** Flushed at once, so that a unique key is free before another row takes it. */
  void unlink(Object holder, Object child) {
    if (!links.isOptional()) {
      throw Refusals.conflict("These rows cannot be without their link.");
    }
    links.unlink(holder, child);
    workspace.flush();
    expect(false, holder, child);
  }

  private void expect(boolean linked, Object holder, Object child) {
    if (workspace.entities.areLinked(links.near, holder, child) != linked) {
      throw new BadRequestException(
          new Problem(
              step.place().substring(0, step.place().length() - 1),
              Problem.Cause.REFUSED,
              "This link cannot be changed through this relation."));
    }
  }
}
