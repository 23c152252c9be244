package io.sprunje.explorer.model;

import io.sprunje.explorer.database.Outline;
import io.sprunje.explorer.survey.Size;
import java.util.List;

/**
 * A table or view that clients can see.
 *
 * @param name its name for clients
 * @param className its entity's simple name
 * @param key the primary key's columns, in its order; none if it has no key
 * @param label the columns that name a row to people: one, a first and a last name, or none
 */
public record TableModel(
    Outline stored,
    String name,
    String className,
    List<ColumnModel> columns,
    List<ColumnModel> key,
    List<ColumnModel> label,
    Size size) {

  /** Whether its rows can be told apart, and so have pages, cursors and relations. */
  public boolean hasKey() {
    return !key.isEmpty();
  }

  List<ColumnModel> columns(List<String> storedNames) {
    return pick(columns, storedNames);
  }

  static List<ColumnModel> pick(List<ColumnModel> columns, List<String> storedNames) {
    return storedNames.stream()
        .flatMap(name -> columns.stream().filter(column -> column.stored().name().equals(name)))
        .toList();
  }
}
