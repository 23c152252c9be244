package io.sprunje.internal.change;

import io.sprunje.internal.model.Property;
import io.sprunje.internal.model.PropertyPath;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Changes entities in memory, and can take that back: a rollback does not, and the application may
 * hold the very same objects.
 */
final class Edits {
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** A value for the attribute at the end of a chain. */
  record Assignment(List<Property> chain, @Nullable Object value) {
    private Assignment inner() {
      return new Assignment(chain.subList(1, chain.size()), value);
    }
  }

  void set(Object entity, PropertyPath path, @Nullable Object value) {
    set(entity, List.of(new Assignment(path.chain(), value)));
  }

  /** Sets values, making any embeddable on the way. A record gets all of its new ones at once. */
  void set(Object holder, List<Assignment> assignments) {
    for (List<Assignment> group : byAttribute(assignments).values()) {
      Property property = group.get(0).chain().get(0);
      Object old = property.get(holder);
      Object value = next(old, group);
      if (group.get(0).chain().size() == 1 || !isSame(old, value)) {
        undo.push(() -> property.restore(holder, old));
        property.set(holder, value);
      }
    }
  }

  /** Notes a value that the provider is about to change. */
  void remember(Object entity, Property property) {
    Object old = property.get(entity);
    undo.push(() -> property.restore(entity, old));
  }

  void add(Collection<Object> members, Object member) {
    if (members.add(member)) {
      undo.push(() -> members.removeIf(each -> isSame(each, member)));
    }
  }

  /** Not by {@code equals}, which may take two rows for one. */
  void remove(Collection<Object> members, Predicate<Object> which) {
    List<Object> removed = members.stream().filter(which).toList();
    if (!removed.isEmpty()) {
      members.removeIf(which);
      undo.push(() -> members.addAll(removed));
    }
  }

  void undo(RuntimeException failure) {
    while (!undo.isEmpty()) {
      try {
        undo.pop().run();
      } catch (RuntimeException e) {
        failure.addSuppressed(e);
      }
    }
  }

  /** The value of one attribute after the assignments that start at it. */
  private @Nullable Object next(@Nullable Object old, List<Assignment> group) {
    Assignment last = group.get(group.size() - 1);
    if (last.chain().size() == 1) {
      return last.value();
    } else if (old == null && group.stream().allMatch(each -> each.value() == null)) {
      return null;
    }
    List<Assignment> inner = group.stream().map(Assignment::inner).toList();
    Class<?> type = old == null ? last.chain().get(0).attribute().getJavaType() : old.getClass();
    if (type.isRecord()) {
      return rebuilt(type, old, inner);
    }
    Object embeddable = old == null ? Property.instantiate(type) : old;
    set(embeddable, inner);
    return embeddable;
  }

  private Object rebuilt(Class<?> type, @Nullable Object old, List<Assignment> assignments) {
    Map<String, List<Assignment>> changed = byAttribute(assignments);
    Map<String, @Nullable Object> values = new HashMap<>();
    for (RecordComponent component : type.getRecordComponents()) {
      String name = component.getName();
      Object value = old == null ? null : Property.field(old, name).orElse(null);
      List<Assignment> group = changed.get(name);
      values.put(name, group == null ? value : next(value, group));
    }
    return Property.instantiate(type, values);
  }

  private static Map<String, List<Assignment>> byAttribute(List<Assignment> assignments) {
    return assignments.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.chain().get(0).name(), LinkedHashMap::new, Collectors.toList()));
  }

  @SuppressWarnings("ReferenceEquality") // An entity's own equals may not tell two new rows apart.
  static boolean isSame(@Nullable Object a, @Nullable Object b) {
    return a == b;
  }
}
