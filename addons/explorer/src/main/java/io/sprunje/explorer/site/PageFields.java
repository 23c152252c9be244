package io.sprunje.explorer.site;

import io.sprunje.Sprunje;
import io.sprunje.declare.Field;
import io.sprunje.declare.Fields;
import io.sprunje.explorer.database.Dialect;
import io.sprunje.explorer.mapping.Declaration;
import io.sprunje.explorer.mapping.Unit;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.End;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.Names;
import io.sprunje.explorer.model.Reference;
import io.sprunje.explorer.model.TableModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Names and declares the fields of one {@link PageTable}. */
final class PageFields {
  private final TableModel table;
  private final Declaration declaration;
  private final Names names = Names.ofFields();
  private final Map<End, String> labels = new LinkedHashMap<>();
  private final Map<Reference, List<String>> parentKeys = new HashMap<>();
  private final Map<ColumnModel, String> written = new LinkedHashMap<>();
  private final Map<ColumnModel, String> texts = new LinkedHashMap<>();

  /** The path of each field that holds a parent's column. */
  private final Map<String, String> joined = new LinkedHashMap<>();

  PageFields(Model model, TableModel table, Dialect dialect) {
    this.table = table;
    this.declaration = new Declaration(model, table);
    table.columns().forEach(column -> names.take(column.field()));
    List<End> parents = model.parents(table);
    parents.stream()
        .filter(ParentLabel::exists)
        .forEach(end -> labels.put(end, names.take(end.name())));
    parents.forEach(end -> parentKeys.put(end.reference(), parentKey(end)));
    table.columns().stream()
        .filter(column -> column.kind().isTemporal() && dialect.keepsTimesAsWritten())
        .forEach(column -> written.put(column, names.take(column.field() + " as written")));
    Stream.concat(
            table.key().stream(),
            parents.stream().flatMap(end -> end.reference().columns().stream()))
        .distinct()
        .filter(column -> !column.kind().isText() && !column.kind().isBinary())
        .forEach(column -> texts.put(column, names.take(column.field() + " as text")));
  }

  /** A collation lets ANN refer to Ann, so only the join knows which text is the parent's key. */
  private List<String> parentKey(End end) {
    Reference reference = end.reference();
    List<String> fields = new ArrayList<>(reference.fields());
    for (int i = 0; reference.joined() && i < fields.size(); i++) {
      ColumnModel parent = reference.parentColumns().get(i);
      if (parent.kind().isText() || reference.columns().get(i).kind().isText()) {
        fields.set(i, names.take(end.name() + " " + parent.field()));
        joined.put(fields.get(i), end.attribute() + "." + parent.attribute());
      }
    }
    return fields;
  }

  PageTable over(Unit unit) {
    List<String> shown = new ArrayList<>();
    for (ColumnModel column : table.columns()) {
      shown.add(column.field());
      labels.forEach(
          (end, label) -> {
            if (end.reference().columns().indexOf(column) == end.reference().columns().size() - 1) {
              shown.add(label);
            }
          });
    }
    return new PageTable(
        table,
        Sprunje.of(table.name(), unit.entity(table), this::declare),
        shown,
        labels,
        table.columns().stream().filter(declaration::holdsFiles).toList(),
        parentKeys,
        written,
        texts);
  }

  private <T> void declare(Fields<T> fields) {
    table.columns().forEach(column -> add(fields, column));
    labels.forEach((end, name) -> new ParentLabel(end).addTo(fields, name));
    joined.forEach((name, path) -> fields.add(name, path).filterable());
    written.forEach((column, name) -> addText(fields, column, name));
    texts.forEach((column, name) -> addText(fields, column, name).filterOnly());
  }

  private static <T> Field<T> addText(Fields<T> fields, ColumnModel column, String name) {
    return fields.computed(
        name,
        String.class,
        query -> query.builder().concat(query.path(column.attribute()).as(String.class), ""));
  }

  private <T> void add(Fields<T> fields, ColumnModel column) {
    if (declaration.holdsFiles(column)) {
      fields
          .computed(
              column.field(),
              Long.class,
              query ->
                  query
                      .builder()
                      .function("octet_length", Long.class, query.path(column.attribute())))
          .sortable()
          .filterable();
    } else {
      Field<?> field = declaration.add(fields, column);
      if (marksNoSearch() && !column.kind().isBinary()) {
        field.searchable();
      }
      labels.keySet().stream()
          .map(ParentLabel::new)
          .filter(label -> label.lists(column))
          .findFirst()
          .ifPresent(label -> field.listable(label::options));
    }
  }

  /** A search would then look in every filter, those that a page does not show too. */
  private boolean marksNoSearch() {
    return !table.hasKey()
        && labels.isEmpty()
        && table.columns().stream().noneMatch(column -> column.kind().isText());
  }
}
