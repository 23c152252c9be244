package io.sprunje.explorer.page;

import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.TableModel;
import java.util.List;

/** A table, as the index and its own pages introduce it. */
public record TableInfo(Link link, String comment, String size, List<ColumnInfo> columns) {

  static TableInfo of(Model model, TableModel table) {
    return new TableInfo(
        new Link(table.name(), Paths.table(table)),
        table.stored().comment(),
        table.size().text(),
        ColumnInfo.of(model, table));
  }
}
