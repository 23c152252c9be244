package io.sprunje.explorer.site;

import io.sprunje.Sprunje;
import io.sprunje.declare.Field;
import io.sprunje.declare.Fields;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.explorer.mapping.Declaration;
import io.sprunje.explorer.mapping.Unit;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.End;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.Names;
import io.sprunje.explorer.model.TableModel;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table as pages show it. Unlike the API's, it has the label of each foreign key's row, and the
 * size of a file in place of its bytes.
 *
 * @param fields the columns to show, each label after its foreign key
 * @param labels the field of each reference that has a label
 * @param files the columns that give only a size
 */
public record PageTable(
    TableModel table,
    Sprunje<?> sprunje,
    List<String> fields,
    Map<End, String> labels,
    List<ColumnModel> files) {
  private static final int FEW_PARENTS = 50;

  static PageTable of(Model model, TableModel table, Unit unit) {
    Declaration declaration = new Declaration(model, table);
    Names names = Names.ofFields();
    table.columns().forEach(column -> names.take(column.field()));
    Map<End, String> labels = new LinkedHashMap<>();

    for (End end : model.parents(table)) {
      // A label that is the key itself would only repeat the foreign key.
      if (end.reference().joined()
          && !end.reference().parentColumns().containsAll(end.other().label())) {
        labels.put(end, names.take(end.name()));
      }
    }
    List<ColumnModel> files = table.columns().stream().filter(declaration::holdsFiles).toList();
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
    Sprunje<?> sprunje =
        Sprunje.of(
            table.name(),
            unit.entity(table),
            fields -> {
              table.columns().stream()
                  .filter(column -> !files.contains(column))
                  .forEach(column -> declaration.add(fields, column));
              files.forEach(column -> addSize(fields, column));
              labels.forEach((end, label) -> addLabel(fields, end, label));
            });
    return new PageTable(table, sprunje, shown, labels, files);
  }

  private static <T> void addSize(Fields<T> fields, ColumnModel column) {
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
  }

  private static <T> void addLabel(Fields<T> fields, End end, String name) {
    List<String> paths =
        end.other().label().stream().map(part -> end.attribute() + "." + part.attribute()).toList();
    Field<T> field =
        paths.size() == 1
            ? fields.add(name, paths.get(0))
            : fields.computed(name, String.class, query -> fullName(query, paths));
    field.sortable().filterable().searchable();
    if (end.other().size().isAtMost(FEW_PARENTS)) {
      field.listable();
    }
  }

  /**
   * EclipseLink takes a function's entity from its first argument, so no literal may come first.
   */
  private static Expression<String> fullName(SprunjeQuery<?> query, List<String> paths) {
    CriteriaBuilder cb = query.builder();
    List<Expression<String>> parts =
        paths.stream()
            .map(path -> cb.function("coalesce", String.class, query.path(path), cb.literal("")))
            .toList();
    Expression<String> joined =
        cb.function("concat", String.class, parts.get(0), cb.literal(" "), parts.get(1));
    return cb.function(
        "nullif", String.class, cb.function("trim", String.class, joined), cb.literal(""));
  }
}
