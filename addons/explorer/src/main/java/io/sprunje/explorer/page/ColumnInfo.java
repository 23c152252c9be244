package io.sprunje.explorer.page;

import io.sprunje.explorer.model.End;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.TableModel;
import java.util.List;

/** A column, as lists of them show it. */
public record ColumnInfo(
    String name, String type, String comment, boolean key, List<Link> parents) {

  static List<ColumnInfo> of(Model model, TableModel table) {
    List<End> parents = model.parents(table);
    return table.columns().stream()
        .map(
            column ->
                new ColumnInfo(
                    column.field(),
                    column.stored().type(),
                    column.stored().comment(),
                    table.key().contains(column),
                    parents.stream()
                        .filter(end -> end.reference().columns().contains(column))
                        .map(end -> new Link(end.other().name(), Paths.table(end.other())))
                        .distinct()
                        .toList()))
        .toList();
  }
}
