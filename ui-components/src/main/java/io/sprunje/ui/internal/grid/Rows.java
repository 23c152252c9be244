package io.sprunje.ui.internal.grid;

import io.sprunje.internal.format.Shown;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.ui.action.Action;
import io.sprunje.ui.internal.edit.Editor;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.read.TableOptions;
import io.sprunje.ui.internal.state.Ticks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints the rows, around the cells that an author's fragments fill. */
public final class Rows {
  private final String id;
  private final Reading reading;
  private final Grid grid;
  private final Tools tools;
  private final Messages messages;
  private final List<Column> columns = new ArrayList<>();
  private final @Nullable LinkTemplate rowLink;
  private final List<Piece> pieces = new ArrayList<>();
  private final Markup html = new Markup();

  /** Markup, and then a cell for a fragment unless it is the last. */
  public record Piece(String html, @Nullable Cell cell) {}

  /** What an author's fragment is given. */
  public record Cell(
      Page.Fragment fragment, Row row, @Nullable String key, @Nullable Object value, String text) {}

  /**
   * What this visitor can do with a row.
   *
   * @param editor the row that is open, if one is
   */
  public record Tools(boolean edits, @Nullable Editor editor, List<Action> actions) {}

  private record Column(
      Grid.Heading heading,
      @Nullable Highlights highlights,
      @Nullable LinkTemplate link,
      Page.@Nullable Fragment fragment,
      @Nullable Function<Row, String> text) {}

  private Rows(String id, Reading reading, Grid grid, Tools tools) {
    Layout layout = reading.layout;
    TableOptions options = layout.options();
    this.id = id;
    this.reading = reading;
    this.grid = grid;
    this.tools = tools;
    this.messages = layout.messages();
    this.rowLink = options.rowLink == null ? null : new LinkTemplate(options.rowLink, layout);
    for (Grid.Heading heading : grid.headings()) {
      FieldSchema field = heading.field();
      String link = options.links.get(heading.name());
      columns.add(
          new Column(
              heading,
              field == null ? null : new Highlights(reading, field),
              link == null ? null : new LinkTemplate(link, layout),
              options.cells.get(heading.name()),
              options.texts.get(heading.name())));
    }
  }

  /**
   * A row that is being edited comes first if it is not on this page, so that no typing is lost.
   */
  public static List<Piece> of(String id, Reading reading, Grid grid, Tools tools) {
    Rows rows = new Rows(id, reading, grid, tools);
    Editor editor = tools.editor();
    if (editor != null && reading.result.rows().stream().noneMatch(editor::isFor)) {
      rows.print(editor.row());
    }
    reading.result.rows().forEach(rows::print);
    rows.pieces.add(new Piece(rows.html.take(), null));
    return rows.pieces;
  }

  private void print(Row row) {
    Editor editor = tools.editor() != null && tools.editor().isFor(row) ? tools.editor() : null;
    String rowId =
        grid.hasTicks() || grid.hasButtons() ? id + "-row-" + Markup.id(row.key()) : null;
    Row shown = Shown.of(row);
    String href =
        rowLink == null || editor != null ? null : rowLink.of(shown, reading.result.zone());
    html.open("tr")
        .with("id", rowId)
        .with("class", editor != null ? "sprunje-editing" : href != null ? "sprunje-linked" : null);
    if (grid.hasTicks()) {
      tick(rowId + "-tick", shown);
    }
    for (Column column : columns) {
      html.open("td")
          .with("class", column.heading().style())
          .with("data-label", column.heading().text());
      if (editor == null || !editor.print(html, column.heading().name())) {
        href = cell(column, row, shown, href);
      }
      html.close("td");
    }
    if (grid.hasButtons()) {
      html.open("td").with("class", "sprunje-buttons");
      if (editor == null) {
        buttons(String.valueOf(rowId), shown);
      } else {
        editor.printButtons(html);
      }
      html.close("td");
    }
    html.close("tr");
    if (editor != null) {
      editor.printNotice(html, grid.width());
    }
  }

  /**
   * The row's link goes around its first text that is no link already. Gives it back if this was
   * none.
   */
  private @Nullable String cell(Column column, Row row, Row shown, @Nullable String rowHref) {
    FieldSchema field = column.heading().field();
    Object value = field == null ? null : shown.get(field.name());
    String text =
        field == null || value == null
            ? ""
            : column.text() == null
                ? reading.formats.value(field, value)
                : column.text().apply(shown);
    if (column.fragment() != null) {
      String key = reading.layout.schema().hasKey() ? row.key() : null;
      pieces.add(
          new Piece(
              html.take(),
              new Cell(
                  column.fragment(),
                  row,
                  key,
                  field != null && field.kind().hasDate() ? row.get(field.name()) : value,
                  text)));
      return rowHref;
    }
    text = field == null ? column.heading().text() : text;
    boolean takesRow = rowHref != null && column.link() == null && !text.isBlank();
    String href =
        takesRow
            ? rowHref
            : column.link() == null || text.isBlank()
                ? null
                : column.link().of(shown, reading.result.zone());
    if (field == null && href == null) {
      return rowHref;
    }
    boolean mayBeCut =
        text.length() > Grid.SHORT_TEXT && column.heading().style().startsWith("sprunje-text");
    if (href != null) {
      html.open("a").with("href", href).with("class", takesRow ? "sprunje-row-link" : null);
    }
    if (mayBeCut) {
      boolean cut = reading.isCompact();
      html.open("span")
          .with("class", "sprunje-value")
          .with("dir", "auto")
          .with("title", cut ? text : null)
          .with("tabindex", cut && href == null ? -1 : null);
    }
    if (column.highlights() == null) {
      html.text(text);
    } else {
      column.highlights().print(html, text);
    }
    if (mayBeCut) {
      html.close("span");
    }
    if (href != null) {
      html.close("a");
    }
    return takesRow ? null : rowHref;
  }

  private void tick(String boxId, Row row) {
    String form = id + "-selection-form";
    html.open("td")
        .with("class", "sprunje-tick")
        .open("label")
        .open("input")
        .with("id", boxId)
        .with("type", "checkbox")
        .with("form", form)
        .with("name", "sprunje.tick")
        .with("value", Ticks.forForm(row.key()))
        .with("checked", reading.ticks.has(row.key()))
        .with("aria-label", messages.get("select.row", nameOf(row)))
        .with("class", reading.layout.css("CHECKBOX"))
        .with("autocomplete", "off")
        .close("label")
        .close("td");
  }

  private void buttons(String rowId, Row row) {
    if (tools.edits()) {
      html.open("a")
          .with("id", rowId + "-edit")
          .with("href", reading.state.set("edit", row.key()).href() + "#" + rowId)
          .with("data-sprunje-link", "edit")
          .with("data-hx-boost", "false")
          .with("class", "sprunje-row-button sprunje-edit")
          .with("aria-label", messages.get("row.button", messages.get("edit"), nameOf(row)))
          .text(messages.get("edit"))
          .close("a");
    }
    for (Action action : tools.actions()) {
      String label = messages.action(action.name());
      html.open("button")
          .with("id", rowId + "-action-" + action.name())
          .with("form", id + "-selection-form")
          .with("name", "sprunje.do")
          .with("value", "row*" + action.name() + "*" + Ticks.forForm(row.key()))
          .with("data-sprunje-post", true)
          .with("class", "sprunje-row-button")
          .with("aria-label", messages.get("row.button", label, nameOf(row)))
          .text(label)
          .close("button");
    }
  }

  private String nameOf(Row row) {
    return reading.layout.nameOf(row, reading.shown, reading.formats);
  }
}
