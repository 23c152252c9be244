package io.sprunje.explorer.model;

import java.util.List;
import java.util.Set;

/**
 * A foreign key between two tables that clients can see.
 *
 * @param joined whether it leads to one row of a table with a key, so that the child's entity has
 *     it
 */
public record Reference(
    TableModel child,
    List<ColumnModel> columns,
    TableModel parent,
    List<ColumnModel> parentColumns,
    boolean joined) {

  /** Whether it refers to the parent's primary key. */
  public boolean isToKey() {
    return Set.copyOf(parentColumns).equals(Set.copyOf(parent.key()));
  }

  /** Whether clients can go along it in both directions, which takes a key at each end. */
  public boolean isRelation() {
    return joined && child.hasKey();
  }

  /** The child's columns, by their names for clients. */
  public List<String> fields() {
    return columns.stream().map(ColumnModel::field).toList();
  }
}
