package io.sprunje.change;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One change to one row. Immutable. A value is null, text that is read as the field's type, or an
 * object of that type. A key is as in {@code Row.key()}, or the key's own value.
 */
public final class Change {
  private final Kind kind;
  private final @Nullable Object key;
  private final Map<String, @Nullable Object> values;
  private final List<Map.Entry<String, Change>> related;

  /** What a change does. The last three are for relations only. */
  public enum Kind {
    /** Makes a row; through a relation, links it too. */
    CREATE,
    /** Sets values of a row. */
    UPDATE,
    /** Deletes a row. */
    DESTROY,
    /** Links a row through a to-many relation, unless it is linked already. */
    ADD,
    /** Links a row, or none, through a to-one relation, in place of any other. */
    SET,
    /** Unlinks a row, and keeps it. */
    REMOVE
  }

  private Change(
      Kind kind,
      @Nullable Object key,
      Map<String, @Nullable Object> values,
      List<Map.Entry<String, Change>> related) {
    this.kind = kind;
    this.key = key;
    this.values = values;
    this.related = related;
  }

  /** A new row. */
  public static Change create() {
    return of(Kind.CREATE, null);
  }

  /** A change to the row with a key, which is null only to create, or to set a relation to none. */
  public static Change of(Kind kind, @Nullable Object key) {
    if (kind != Kind.SET && (key == null) != (kind == Kind.CREATE)) {
      throw new IllegalArgumentException(kind + (key == null ? " needs a key." : " takes no key."));
    }
    return new Change(kind, key, Map.of(), List.of());
  }

  /** A copy of a create or update that also sets a field. */
  public Change with(String field, @Nullable Object value) {
    return with(Collections.singletonMap(field, value));
  }

  /** A copy of a create or update that also sets these fields. */
  public Change with(Map<String, ? extends @Nullable Object> more) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(values);
    all.putAll(more);
    return copy(Collections.unmodifiableMap(all), related);
  }

  /** A copy of a create or update that also makes changes through a relation, in order. */
  public Change through(String relation, List<Change> changes) {
    return copy(
        values,
        Stream.concat(related.stream(), changes.stream().map(change -> Map.entry(relation, change)))
            .toList());
  }

  /** What it does. */
  public Kind kind() {
    return kind;
  }

  /** The key of its row, if it names one. */
  public Optional<Object> key() {
    return Optional.ofNullable(key);
  }

  /** The values that it sets, by field. */
  public Map<String, @Nullable Object> values() {
    return values;
  }

  /** The changes through relations, each with its relation's name, in order. */
  public List<Map.Entry<String, Change>> related() {
    return related;
  }

  private Change copy(
      Map<String, @Nullable Object> newValues, List<Map.Entry<String, Change>> newRelated) {
    if (kind != Kind.CREATE && kind != Kind.UPDATE) {
      throw new IllegalStateException(kind + " takes no values or nested changes.");
    }
    return new Change(kind, key, newValues, newRelated);
  }
}
