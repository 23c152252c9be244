package io.sprunje.explorer.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.End;
import io.sprunje.explorer.model.Reference;
import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.site.PageTable;
import io.sprunje.result.Row;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One row in full, and the rows that refer to it. */
public record RowPage(
    Link table, String key, String title, List<Cell> cells, List<Children> children) {

  /**
   * A column's value.
   *
   * @param value null for SQL's null
   * @param links to the rows that it refers to, or to its bytes
   */
  public record Cell(String name, String comment, @Nullable String value, List<Link> links) {}

  /** The rows of one table that refer to this row through some columns. */
  public record Children(Link table, String columns, Grid grid) {}

  /** The page of a row, if there is one at that address. */
  public static Optional<RowPage> of(RowAddress address, HttpServletRequest request) {
    PageTable source = address.site().forPages(address.table());
    return address.row(request).map(row -> of(address, source, row));
  }

  private static RowPage of(RowAddress address, PageTable source, Row row) {
    TableModel table = address.table();
    String key =
        table.key().stream()
            .map(column -> Values.shown(source, row, column))
            .collect(joining(", "));
    String label =
        table.label().stream()
            .map(column -> Values.sent(row.get(column.field())))
            .filter(Objects::nonNull)
            .collect(joining(" "));
    List<Children> children = new ArrayList<>();
    for (End end : address.site().model().ends(table)) {
      if (end.toMany()) {
        children.add(
            new Children(
                new Link(end.other().name(), Paths.table(end.other())),
                String.join(", ", end.reference().fields()),
                Grid.ofChildren(address.site(), end, row, "t" + (children.size() + 1))));
      }
    }
    return new RowPage(
        new Link(table.name(), Paths.table(table)),
        key,
        label.isBlank() ? table.name() + " " + key : label,
        table.columns().stream().map(column -> cell(address, source, row, column)).toList(),
        children);
  }

  private static Cell cell(RowAddress address, PageTable source, Row row, ColumnModel column) {
    String value = row.get(column.field()) == null ? null : Values.shown(source, row, column);
    String comment = column.stored().comment();
    if (value != null && source.files().contains(column)) {
      String download =
          address.path()
              + (address.isPlain() ? "?" : "&")
              + "download="
              + Paths.encoded(column.field());
      return new Cell(
          column.field(),
          comment,
          value + (value.equals("1") ? " byte" : " bytes"),
          List.of(new Link("Download", download)));
    }
    List<Link> links =
        address.site().model().parents(address.table()).stream()
            .filter(end -> end.reference().columns().contains(column))
            .flatMap(end -> parent(source, row, end).stream())
            .toList();
    return new Cell(column.field(), comment, value, links);
  }

  /** Nothing if a part of the foreign key is null. */
  private static Optional<Link> parent(PageTable source, Row row, End end) {
    Reference reference = end.reference();
    Function<ColumnModel, @Nullable Object> key =
        column -> row.get(source.parentKey(reference, column));
    if (reference.parentColumns().stream().anyMatch(column -> key.apply(column) == null)) {
      return Optional.empty();
    }
    String label =
        Optional.ofNullable(source.labels().get(end))
            .map(row::get)
            .map(Values::text)
            .filter(text -> !text.isBlank())
            .orElse("in " + end.other().name());
    return Optional.of(
        new Link(
            label,
            Paths.parent(
                reference,
                column -> Paths.encoded(Values.text(requireNonNull(key.apply(column)))))));
  }
}
