package io.sprunje.explorer.page;

import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.End;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.Reference;
import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.site.PageTable;
import io.sprunje.explorer.site.Site;
import io.sprunje.result.Row;
import io.sprunje.ui.SprunjeExpressions;
import io.sprunje.ui.TableView;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The kit's table, with the database's own names as headings, and its keys as links. */
public final class Grid {
  private static final int CHILDREN = 10;

  private final Model model;
  private final PageTable source;
  private final UnaryOperator<TableView> place;
  private final Set<String> left;

  private Grid(Site site, TableModel table, Set<String> left, UnaryOperator<TableView> place) {
    this.model = site.model();
    this.source = site.forPages(table);
    this.left = left;
    this.place = place;
  }

  /** A whole table. */
  static Grid of(Site site, TableModel table) {
    return new Grid(site, table, Set.of(), view -> view.caption(table.name()));
  }

  /** The rows that refer to one row, without the columns that say so. */
  static Grid ofChildren(Site site, End end, Row parent, String prefix) {
    Reference reference = end.reference();
    PageTable child = site.forPages(end.other());
    Set<String> left =
        new HashSet<>(
            child.fields().size() > reference.columns().size() + 1
                ? reference.fields()
                : List.of());
    left.removeAll(
        end.other().key().size() == 1 ? List.of(end.other().key().get(0).field()) : List.of());
    child
        .labels()
        .forEach(
            (other, label) ->
                left.addAll(other.reference().equals(reference) ? List.of(label) : List.of()));
    return new Grid(
        site,
        end.other(),
        left,
        view -> {
          IntStream.range(0, reference.columns().size())
              .forEach(
                  i ->
                      view.where(
                          reference.fields().get(i),
                          Values.sent(parent.get(reference.parentColumns().get(i).field()))));
          return view.prefix(prefix)
              .size(CHILDREN)
              .caption(end.other().name() + " by " + String.join(", ", reference.fields()));
        });
  }

  /** For the template, which has the kit at hand. */
  public TableView view(SprunjeExpressions kit) {
    TableModel table = source.table();
    TableView view =
        kit.table(source.sprunje())
            .columns(
                source.fields().stream()
                    .filter(name -> !left.contains(name))
                    .toArray(String[]::new));
    source.fields().forEach(name -> view.heading(name, name));
    source.files().forEach(column -> view.heading(column.field(), column.field() + " (bytes)"));
    table
        .columns()
        .forEach(
            column -> pattern(column).ifPresent(pattern -> view.format(column.field(), pattern)));
    view.optional(
        table.columns().stream()
            .filter(
                column -> column.stored().type().equals("tsvector") && table.columns().size() > 1)
            .map(ColumnModel::field)
            .toArray(String[]::new));
    link(view);
    return place.apply(view.compact().summariesLater());
  }

  private void link(TableView view) {
    TableModel table = source.table();
    if (table.hasKey()) {
      view.rowLink(Paths.row(table, table.key(), Grid::variable));
    }
    for (End end : model.parents(table)) {
      String url = Paths.parent(end.reference(), Grid::variable);
      String label = source.labels().get(end);
      (label == null ? end.reference().fields() : List.of(label))
          .forEach(name -> view.link(name, url));
    }
  }

  /** The kit puts each row's value in its place. */
  private static String variable(ColumnModel column) {
    return "{" + column.field() + "}";
  }

  /** As databases write them, with the seconds that a locale's own form leaves out. */
  private static Optional<String> pattern(ColumnModel column) {
    return switch (column.kind()) {
      case DATE -> Optional.of("uuuu-MM-dd");
      case TIME -> Optional.of("HH:mm:ss");
      case DATE_TIME, INSTANT, OFFSET_DATE_TIME -> Optional.of("uuuu-MM-dd HH:mm:ss");
      default -> Optional.empty();
    };
  }
}
