package io.sprunje.declare;

import io.sprunje.change.Change;
import io.sprunje.request.BadValueException;
import io.sprunje.request.SortKey;
import io.sprunje.request.TextMatch;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.Attribute;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Collects a table's declaration. Clients can use only what is declared here. A name may be in any
 * script and have spaces. It cannot have square or curly brackets, commas or backslashes, or start
 * with {@code -} or {@code ~}. Only Sprunje implements this.
 *
 * @param <T> the table's entity
 */
public interface Fields<T> {
  /** The attribute of this name; {@code first_name} also finds {@code firstName}. */
  Field<T> add(String name);

  /**
   * The attribute at a path such as {@code owner.name}. If the path crosses a collection, the field
   * is to-many: its value is a list, and a filter asks whether some child matches.
   */
  Field<T> add(String name, String path);

  /** The attribute at a path given as static metamodel attributes. */
  Field<T> add(String name, Attribute<? super T, ?> first, Attribute<?, ?>... rest);

  /** A value that the database works out. A predicate or a subquery will do. */
  <V> Field<T> computed(
      String name, Class<V> type, Function<SprunjeQuery<T>, Expression<V>> expression);

  /** A value that {@code applyTransformations} sets. It is null until then. */
  Field<T> transformed(String name, Class<?> type);

  /** An attribute that {@code applyTransformations} can read, and that clients never see. */
  void input(String name, String path);

  /**
   * A filter with no value of its own. It is called once for each {@code ||} alternative, with
   * trimmed text that is not empty, and may throw {@link BadValueException}.
   */
  Field<T> filter(String name, BiFunction<SprunjeQuery<T>, String, Predicate> filter);

  /** A relation whose attribute and related table both have this name. */
  Relation relation(String name);

  /**
   * A relation, at an attribute path, to another table. Clients can load its rows, filter by them
   * and go to them, always under that table's own whitelist, scope and access rule.
   */
  Relation relation(String name, String path, String table);

  /** A condition that clients can ask for by name. */
  void scope(String name, Function<SprunjeQuery<T>, Predicate> condition);

  /**
   * Which of create, update and destroy a table with writable fields allows. Without it: all three.
   */
  void writes(Change.Kind... kinds);

  /** Called with each new entity before the client's values are set, as to give it its owner. */
  void onCreate(BiConsumer<T, EntityManager> hook);

  /** Lets a client skip the checks of {@link Field#required}. The entity's own validation stays. */
  void allowSkippingValidation();

  /** The order of a request that gives none. Without it, rows come by ascending key. */
  void defaultSort(SortKey... keys);

  /** The size of a request that gives none. Without it: the maximum size, or else all rows. */
  void defaultSize(int size);

  /** The most rows in one JSON reply, {@code size=all} included. Exports are not bound by it. */
  void maxSize(int size);

  /** How text is matched when a request does not say. Without it: as the settings have it. */
  void textMatch(TextMatch match);
}
