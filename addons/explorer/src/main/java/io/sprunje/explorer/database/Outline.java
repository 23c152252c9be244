package io.sprunje.explorer.database;

import java.util.List;

/**
 * What a database's catalogue says of one table or view. Two are equal while its definition stays
 * the same.
 *
 * @param state anything else that decides whether it can be read, such as its grants
 */
public record Outline(
    TableId id, boolean view, String comment, String state, List<Column> columns, List<Key> keys) {

  /** A column, with its type as the database writes it. */
  public record Column(String name, String type, String comment) {}

  /**
   * A constraint. Only a foreign key has a parent, whose columns are empty if they are its primary
   * key.
   */
  public record Key(Role role, List<String> columns, TableId parent, List<String> parentColumns) {}

  /** What a constraint says of its columns. */
  public enum Role {
    PRIMARY,
    UNIQUE,
    FOREIGN
  }

  /** The constraints of one kind. */
  public List<Key> keys(Role role) {
    return keys.stream().filter(key -> key.role() == role).toList();
  }

  /** The columns of the primary key, in its order; none if there is no such key. */
  public List<String> primaryKey() {
    return keys(Role.PRIMARY).stream().findFirst().map(Key::columns).orElse(List.of());
  }
}
