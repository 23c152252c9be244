package io.sprunje.explorer.page;

import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.site.Site;
import java.util.List;

/** One table's rows, its columns, and where programs get it. */
public record TablePage(TableInfo table, boolean view, Grid grid, List<Link> links) {

  /** The page of a table. */
  public static TablePage of(Site site, TableModel table) {
    String name = Paths.encoded(table.name());
    return new TablePage(
        TableInfo.of(site.model(), table),
        table.stored().view(),
        Grid.of(site, table),
        List.of(
            new Link("API", "/api/" + name),
            new Link(
                "SlashDB", "/db/" + Paths.encoded(site.name()) + "/" + name + ".json?limit=50"),
            new Link("Java source", "/source/" + name)));
  }
}
