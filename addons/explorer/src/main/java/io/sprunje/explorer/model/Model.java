package io.sprunje.explorer.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import io.sprunje.explorer.database.Outline;
import io.sprunje.explorer.database.TableId;
import io.sprunje.explorer.survey.Surveyed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every table that clients can see, with the references between them. Immutable. */
public final class Model {
  private static final int MOST_FACETS = 8;

  private final Map<String, TableModel> tables = new LinkedHashMap<>();
  private final Map<String, List<End>> ends = new HashMap<>();

  /** Takes the tables, and what each is called in the database. */
  public Model(List<Surveyed> surveyed, Function<TableId, String> called) {
    List<String> names =
        Names.ofTables()
            .takeAll(
                surveyed.stream().map(table -> called.apply(table.outline().id())).toList(),
                Names::forTable);
    // Files whose names differ only in case cannot be unpacked everywhere.
    Names classes = new Names(List.of("key"));
    Map<TableId, TableModel> byId = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String wanted = Names.forJava(names.get(i), "Table").replaceFirst("Sprunje$", "SprunjeTable");
      String className =
          wanted + classes.take(wanted.toLowerCase(Locale.ROOT)).substring(wanted.length());
      TableModel table = table(surveyed.get(i), names.get(i), className);
      tables.put(table.name(), table);
      byId.put(table.stored().id(), table);
    }
    List<Reference> references =
        tables.values().stream().flatMap(table -> references(table, byId)).toList();
    Map<String, List<Reference>> outgoing =
        references.stream().collect(groupingBy(each -> each.child().name()));
    Map<String, List<Reference>> incoming =
        references.stream().collect(groupingBy(each -> each.parent().name()));
    tables.forEach(
        (name, table) ->
            ends.put(
                name,
                Ends.of(
                    table,
                    outgoing.getOrDefault(name, List.of()),
                    incoming.getOrDefault(name, List.of()))));
  }

  private static TableModel table(Surveyed table, String name, String className) {
    Outline outline = table.outline();
    List<String> stored = outline.columns().stream().map(Outline.Column::name).toList();
    List<String> fields = Names.ofFields().takeAll(stored, Names::forField);
    Set<String> references =
        outline.keys(Outline.Role.FOREIGN).stream()
            .flatMap(key -> key.columns().stream())
            .collect(Collectors.toSet());
    // The first rows of a key say little of the rest.
    List<String> faceted =
        stored.stream()
            .filter(
                column ->
                    table.repetitive().contains(column)
                        && !references.contains(column)
                        && !table.key().contains(column))
            .limit(MOST_FACETS)
            .toList();
    Names attributes = new Names(List.of());
    List<ColumnModel> columns =
        IntStream.range(0, stored.size())
            .mapToObj(
                i ->
                    new ColumnModel(
                        outline.columns().get(i),
                        fields.get(i),
                        attributes.take(Names.forJava(stored.get(i), "column")),
                        requireNonNull(table.kinds().get(stored.get(i))),
                        faceted.contains(stored.get(i))))
            .toList();
    return new TableModel(
        outline,
        name,
        className,
        columns,
        TableModel.pick(columns, table.key()),
        Labels.of(outline, columns),
        table.size());
  }

  private static Stream<Reference> references(TableModel child, Map<TableId, TableModel> tables) {
    List<Reference> references = new ArrayList<>();
    for (Outline.Key key : child.stored().keys(Outline.Role.FOREIGN)) {
      TableModel parent = tables.get(key.parent());
      if (parent != null && parent.columns(key.parentColumns()).size() == key.columns().size()) {
        references.add(
            new Reference(
                child,
                child.columns(key.columns()),
                parent,
                parent.columns(key.parentColumns()),
                joins(parent, key.parentColumns())));
      }
    }
    return references.stream()
        .sorted(Comparator.comparing(each -> child.columns().indexOf(each.columns().get(0))));
  }

  /**
   * MySQL and SQLite let a foreign key refer to columns that repeat, and a join would then repeat
   * rows. EclipseLink wants as many columns as the parent's key has.
   */
  private static boolean joins(TableModel parent, List<String> columns) {
    return parent.key().size() == columns.size()
        && parent.stored().keys().stream()
            .anyMatch(
                key -> key.role() != Outline.Role.FOREIGN && columns.containsAll(key.columns()));
  }

  /** The tables and views, in the order of their names. */
  public List<TableModel> tables() {
    return List.copyOf(tables.values());
  }

  /** The table that clients know by a name. */
  public Optional<TableModel> table(String name) {
    return Optional.ofNullable(tables.get(name));
  }

  /** A table's own foreign keys, and then those that refer to it. */
  public List<End> ends(TableModel table) {
    return ends.getOrDefault(table.name(), List.of());
  }

  /** A table's own foreign keys. */
  public List<End> parents(TableModel table) {
    return ends(table).stream().filter(end -> !end.toMany()).toList();
  }
}
