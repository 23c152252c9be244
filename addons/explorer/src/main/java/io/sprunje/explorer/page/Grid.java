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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The kit's table, with the database's own names as headings, and its keys as links. */
public final class Grid {
  private static final int CHILDREN = 10;

  /** The column of links to the rows themselves. No field can have this name. */
  private static final String OPEN = "__href";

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
    return new Grid(
        site, table, Set.of(), view -> view.caption(table.name()).exports("csv", "xlsx", "json"));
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
          for (int i = 0; i < reference.columns().size(); i++) {
            ColumnModel column = reference.parentColumns().get(i);
            Object value = parent.get(column.field());
            view.where(
                Values.isUntyped(column, value)
                    ? child.asText(reference.columns().get(i))
                    : child.parentKey(reference, column),
                Values.sent(value));
          }
          return view.prefix(prefix)
              .size(CHILDREN)
              .caption(end.other().name() + " by " + String.join(", ", reference.fields()));
        });
  }

  /** For the template, which has the kit at hand. */
  public TableView view(SprunjeExpressions kit) {
    TableModel table = source.table();
    TableView view = kit.table(source.sprunje());
    List<String> columns = new ArrayList<>(source.fields());
    columns.removeAll(left);
    Set<String> linked = linkParents(view);
    if (table.hasKey()) {
      String url = Paths.row(table, column -> variable(column.field()));
      if (table.key().stream().map(ColumnModel::field).allMatch(linked::contains)) {
        // The key leads elsewhere, and no other cell is sure to have a text for the row's link.
        columns.add(0, OPEN);
        view.link(OPEN, url).heading(OPEN, "Open");
      } else {
        view.rowLink(url);
      }
    }
    view.columns(columns.toArray(String[]::new));
    source.fields().forEach(name -> view.heading(name, name));
    source.files().forEach(column -> view.heading(column.field(), column.field() + " (bytes)"));
    table
        .columns()
        .forEach(column -> view.text(column.field(), row -> Values.shown(source, row, column)));
    view.optional(
        table.columns().stream()
            .filter(
                column -> column.stored().type().equals("tsvector") && table.columns().size() > 1)
            .map(ColumnModel::field)
            .toArray(String[]::new));
    return place.apply(view.compact().summariesLater());
  }

  /** The key is a link as well as its label, which may be empty. Gives the columns that are. */
  private Set<String> linkParents(TableView view) {
    Map<String, String> links = new HashMap<>();
    for (End end : model.parents(source.table())) {
      Reference reference = end.reference();
      String url = Paths.parent(reference, column -> variable(source.parentKey(reference, column)));
      // A column of several foreign keys leads to the first.
      reference.fields().forEach(name -> links.putIfAbsent(name, url));
      Optional.ofNullable(source.labels().get(end)).ifPresent(label -> links.put(label, url));
    }
    links.forEach(view::link);
    return links.keySet();
  }

  /** The kit puts each row's value in its place. */
  private static String variable(String field) {
    return "{" + field + "}";
  }
}
