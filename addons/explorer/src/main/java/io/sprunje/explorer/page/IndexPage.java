package io.sprunje.explorer.page;

import io.sprunje.explorer.site.Site;
import io.sprunje.explorer.survey.Survey;
import java.util.List;
import java.util.stream.Stream;

/** The tables and views. It asks the database nothing. */
public record IndexPage(String product, List<Group> groups, List<Survey.Unreadable> unreadable) {

  /** The tables, or the views. */
  public record Group(String heading, List<TableInfo> tables) {}

  /** The index of a site. */
  public static IndexPage of(Site site) {
    List<Group> groups =
        Stream.of(false, true)
            .map(
                view ->
                    new Group(
                        view ? "Views" : "Tables",
                        site.model().tables().stream()
                            .filter(table -> table.stored().view() == view)
                            .map(table -> TableInfo.of(site.model(), table))
                            .toList()))
            .filter(group -> !group.tables().isEmpty())
            .toList();
    return new IndexPage(site.database().product(), groups, site.unreadable());
  }
}
