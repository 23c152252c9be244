package io.sprunje.explorer.page;

import io.sprunje.explorer.mapping.JavaSource;
import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.site.Site;
import java.util.List;

/** The Java source of a table's entity and declaration. */
public record SourcePage(Link table, List<File> files) {

  /** One source file. */
  public record File(String name, String text) {}

  /** The page of a table. */
  public static SourcePage of(Site site, TableModel table) {
    return new SourcePage(
        new Link(table.name(), Paths.table(table)),
        new JavaSource(site.model(), site.database().dialect())
            .of(table).entrySet().stream()
                .map(file -> new File(file.getKey(), file.getValue()))
                .toList());
  }
}
