package io.sprunje.internal.change;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.rows.Entities;
import io.sprunje.internal.model.Property;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Links and unlinks two entities through one relation, keeping both of its sides in step. */
final class Links {
  private final Entities entities;
  private final Property near;
  private final @Nullable Property far;

  Links(Entities entities, Property near) {
    this.entities = entities;
    this.near = near;
    this.far = near.inverse().orElse(null);
  }

  /** Whether the link is a column of the parent's own row, and so is needed before its insert. */
  boolean isInParent() {
    return near.isOwner() && !near.attribute().isCollection();
  }

  /** The row that a to-one relation leads to now. */
  Optional<Object> child(Object parent) {
    return single(near, parent);
  }

  /** The row that a child belongs to now, if it can belong to only one. */
  Optional<Object> parent(Object child) {
    return far == null ? Optional.empty() : single(far, child);
  }

  /** Whether the two can be without each other, or a foreign key forbids that. */
  boolean isOptional() {
    Property owner = near.isOwner() || far == null ? near : far;
    return owner.attribute().isCollection() || owner.takesNull();
  }

  void link(Object parent, Object child) {
    child(parent).filter(old -> !same(old, child)).ifPresent(old -> unlink(parent, old));
    parent(child).filter(old -> !same(old, parent)).ifPresent(old -> drop(near, old, child));
    put(near, parent, child);
    if (far != null) {
      put(far, child, parent);
    }
  }

  void unlink(Object parent, Object child) {
    drop(near, parent, child);
    if (far != null) {
      drop(far, child, parent);
    }
  }

  /** Takes a child that is about to be deleted out of its parent, and leaves the child as it is. */
  void forget(Object parent, Object child) {
    drop(near, parent, child);
  }

  /** Takes an entity that is about to be deleted out of the rows that its own keys refer to. */
  void release(Object parent) {
    if (far != null && near.isOwner()) {
      Object value = near.get(parent);
      List<?> others =
          value instanceof Collection<?> many
              ? List.copyOf(many)
              : Stream.ofNullable(value).toList();
      others.forEach(other -> drop(far, entities.unproxied(other), parent));
    }
  }

  @SuppressWarnings("ReferenceEquality") // An entity's own equals may not tell two new rows apart.
  boolean same(Object a, Object b) {
    return entities.unproxied(a) == entities.unproxied(b);
  }

  private Optional<Object> single(Property side, Object entity) {
    return side.attribute().isCollection()
        ? Optional.empty()
        : Optional.ofNullable(side.get(entity)).map(entities::unproxied);
  }

  private void put(Property side, Object entity, Object other) {
    if (!side.attribute().isCollection()) {
      side.set(entity, other);
    } else if (members(side, entity).stream().noneMatch(member -> same(member, other))) {
      members(side, entity).add(other);
    }
  }

  private void drop(Property side, Object entity, Object other) {
    if (side.attribute().isCollection()) {
      Collection<Object> members = members(side, entity);
      members.stream().filter(member -> same(member, other)).toList().forEach(members::remove);
    } else if (single(side, entity).filter(current -> same(current, other)).isPresent()) {
      side.set(entity, null);
    }
  }

  @SuppressWarnings("unchecked") // Only entities of the relation's own type are added.
  private static Collection<Object> members(Property side, Object entity) {
    if (side.get(entity) == null) {
      side.set(
          entity,
          Set.class.isAssignableFrom(side.attribute().getJavaType())
              ? new LinkedHashSet<>()
              : new ArrayList<>());
    }
    return (Collection<Object>) requireNonNull(side.get(entity));
  }
}
