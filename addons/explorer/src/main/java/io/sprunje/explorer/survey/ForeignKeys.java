package io.sprunje.explorer.survey;

import io.sprunje.explorer.database.Outline;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes each foreign key with the names that its tables and columns really have. */
final class ForeignKeys {
  private ForeignKeys() {}

  /** SQLite and MySQL keep a name as it was typed, and SQLite even one that names nothing. */
  static List<Outline> resolved(List<Outline> tables) {
    return tables.stream()
        .map(
            table ->
                new Outline(
                    table.id(),
                    table.view(),
                    table.comment(),
                    table.state(),
                    table.columns(),
                    table.keys().stream()
                        .flatMap(
                            key ->
                                key.role() == Outline.Role.FOREIGN
                                    ? resolve(table, key, tables).stream()
                                    : Stream.of(key))
                        .distinct()
                        .toList()))
        .toList();
  }

  private static Optional<Outline.Key> resolve(
      Outline child, Outline.Key key, List<Outline> tables) {
    List<Outline> schema =
        tables.stream().filter(table -> table.id().schema().equals(key.parent().schema())).toList();
    return find(schema, table -> table.id().name(), key.parent().name())
        .map(
            parent ->
                new Outline.Key(
                    key.role(),
                    columns(child, key.columns()),
                    parent.id(),
                    key.parentColumns().isEmpty()
                        ? parent.primaryKey()
                        : columns(parent, key.parentColumns())))
        .filter(
            found ->
                found.columns().size() == key.columns().size()
                    && found.parentColumns().size() == key.columns().size());
  }

  private static List<String> columns(Outline table, List<String> names) {
    return names.stream()
        .flatMap(name -> find(table.columns(), Outline.Column::name, name).stream())
        .map(Outline.Column::name)
        .toList();
  }

  private static <T> Optional<T> find(List<T> all, Function<T, String> nameOf, String name) {
    return all.stream()
        .filter(each -> nameOf.apply(each).equals(name))
        .findFirst()
        .or(
            () ->
                all.stream().filter(each -> nameOf.apply(each).equalsIgnoreCase(name)).findFirst());
  }
}
