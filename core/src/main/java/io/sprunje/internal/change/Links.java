package io.sprunje.internal.change;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.provider.Writability.Effect;
import jakarta.persistence.metamodel.Attribute.PersistentAttributeType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Links and unlinks two entities through one relation, keeping both of its sides in step. */
final class Links {
  final PropertyPath near;
  final @Nullable PropertyPath far;
  private final Workspace workspace;

  Links(Workspace workspace, PropertyPath near) {
    this.workspace = workspace;
    this.near = near;
    this.far = near.inverse().orElse(null);
  }

  /** Whether the link is a column of the parent's own row, and so is needed before its insert. */
  boolean isInParent() {
    return near.last().isOwner() && !near.isCollection();
  }

  /** Whether this side owns the link, and a child can have only one parent. */
  boolean ownsItsChildren() {
    PersistentAttributeType kind = near.last().kind();
    return near.last().isOwner()
        && (kind == PersistentAttributeType.ONE_TO_MANY
            || kind == PersistentAttributeType.ONE_TO_ONE);
  }

  /** The row that a to-one relation leads to now. */
  Optional<Object> child(Object parent) {
    return workspace.get(() -> single(near, parent));
  }

  /** The row that a child says it belongs to, if it can belong to only one. */
  Optional<Object> parent(Object child) {
    return workspace.get(() -> far == null ? Optional.empty() : single(far, child));
  }

  /** Whether the two can be without each other, or a foreign key forbids that. */
  boolean isOptional() {
    PropertyPath owner = near.last().isOwner() || far == null ? near : far;
    return owner.isCollection() || (owner.last().takesNull() && !owner.isInKey());
  }

  void link(Object parent, Object child) {
    Optional<Object> oldChild = child(parent).filter(old -> !same(old, child));
    Optional<Object> oldParent = parent(child).filter(old -> !same(old, parent));
    workspace.edit(
        () -> {
          oldParent.ifPresent(old -> leave(near, old, child));
          put(near, parent, child);
          if (far != null) {
            oldChild.ifPresent(old -> leave(requireNonNull(far), old, parent));
            put(far, child, parent);
          }
        });
  }

  void unlink(Object parent, Object child) {
    workspace.edit(
        () -> {
          drop(near, parent, child);
          if (far != null) {
            drop(far, child, parent);
          }
        });
  }

  /** Takes a child that is about to be deleted out of its parent, and leaves the child as it is. */
  void forget(Object parent, Object child) {
    workspace.edit(() -> drop(near, parent, child));
  }

  /** Takes an entity that is about to be deleted out of the rows that its own keys refer to. */
  void release(Object parent) {
    PropertyPath other = far;
    if (other != null && near.last().isOwner()) {
      workspace.edit(
          () -> {
            for (Object child : List.copyOf(members(near, parent))) {
              drop(other, workspace.entities.unproxied(child), parent);
            }
          });
    }
  }

  boolean same(Object a, Object b) {
    return Edits.isSame(workspace.entities.unproxied(a), workspace.entities.unproxied(b));
  }

  private Optional<Object> single(PropertyPath side, Object entity) {
    return side.isCollection()
        ? Optional.empty()
        : Optional.ofNullable(side.get(entity)).map(workspace.entities::unproxied);
  }

  /** A row that only moves would be deleted as an orphan, so its old holder is read anew. */
  private void leave(PropertyPath side, Object holder, Object moved) {
    if (!side.last().isOwner() && side.last().removesOrphans()) {
      workspace.outdating(holder);
    } else {
      drop(side, holder, moved);
    }
  }

  private void put(PropertyPath side, Object entity, Object other) {
    if (members(side, entity).stream().anyMatch(member -> same(member, other))
        || !mayEdit(side, entity)) {
      return;
    }
    Class<?> type = side.last().attribute().getJavaType();
    if (!side.isCollection()) {
      workspace.edits.set(entity, side, other);
    } else if (Map.class.isAssignableFrom(type)) {
      // Only the provider knows the key to put it under.
      workspace.outdating(entity);
    } else {
      if (side.get(entity) == null) {
        workspace.edits.set(entity, side, empty(type));
      }
      workspace.edits.add(members(side, entity), other);
    }
  }

  private void drop(PropertyPath side, Object entity, Object other) {
    if (members(side, entity).stream().noneMatch(member -> same(member, other))
        || !mayEdit(side, entity)) {
      return;
    }
    if (side.get(entity) instanceof Map<?, ?> map) {
      map.values().removeIf(member -> same(member, other));
    } else if (side.isCollection()) {
      workspace.edits.remove(members(side, entity), member -> same(member, other));
    } else {
      workspace.edits.set(entity, side, null);
    }
  }

  /** A side that is left alone here shows afterwards, when the link is looked up. */
  private boolean mayEdit(PropertyPath side, Object entity) {
    boolean isNew = !workspace.isManaged(entity);
    if (workspace.effect(side, isNew) == Effect.FORBIDDEN || (!isNew && side.isInKey())) {
      workspace.outdating(entity);
      return false;
    }
    workspace.track(entity);
    if (side.last().hasOrderColumn()) {
      // EclipseLink can lose members when it merges such a list into its shared cache.
      workspace.outdating(entity);
    }
    if (side.last().isOwner()) {
      workspace.altering(entity);
    }
    return true;
  }

  /** What a side holds, be it a collection, a map or one entity. */
  @SuppressWarnings("unchecked") // Only entities of the relation's own type are added.
  private static Collection<Object> members(PropertyPath side, Object entity) {
    Object value = side.get(entity);
    if (value == null || !side.isCollection()) {
      return value == null ? List.of() : List.of(value);
    }
    return (Collection<Object>) (value instanceof Map<?, ?> map ? map.values() : value);
  }

  private static Collection<Object> empty(Class<?> type) {
    if (SortedSet.class.isAssignableFrom(type)) {
      return new TreeSet<>();
    }
    return Set.class.isAssignableFrom(type) ? new LinkedHashSet<>() : new ArrayList<>();
  }
}
