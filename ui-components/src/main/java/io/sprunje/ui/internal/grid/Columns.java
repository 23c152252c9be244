package io.sprunje.ui.internal.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.Form;
import io.sprunje.ui.internal.state.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/** The column chooser: which fields are shown, and in what order. */
public record Columns(String tableId, Reading reading) {
  /** Each link that moves a column names them all, so their size grows with the square of that. */
  private static final int MOST_MOVABLE = 60;

  /** Other columns are no reason to leave the page. */
  public Form form() {
    return new Form(tableId + "-columns-form", reading.state.without(List.of("fields")).inUrl());
  }

  /** The fields on offer, in the author's order. */
  private List<String> offered() {
    return fields(reading.layout.offered());
  }

  /** The link back to the author's columns. */
  public String reset() {
    return reading.state.without(List.of("fields")).href();
  }

  /** The link to the other density. */
  public Link density() {
    String other = reading.isCompact() ? "comfortable" : "compact";
    return new Link(
        reading.layout.messages().get("density." + other),
        reading.state.set("density", other).href(),
        null);
  }

  /**
   * A box for each field, and links that move it. A hidden field stands after the one that it
   * usually follows.
   */
  public String html() {
    Layout layout = reading.layout;
    List<String> shown = fields(reading.shown);
    List<String> listed = new ArrayList<>(shown);
    String before = "";
    for (String name : offered()) {
      if (!shown.contains(name)) {
        listed.add(listed.indexOf(before) + 1, name);
      }
      before = name;
    }
    Markup html = new Markup();
    for (String name : listed) {
      String id = tableId + "-chooser-" + HexFormat.of().formatHex(name.getBytes(UTF_8));
      html.open("div")
          .with("id", id)
          .with("class", "sprunje-column")
          .open("label")
          .open("input")
          .with("type", "checkbox")
          .with("name", reading.state.prefix() + "fields")
          .with("value", name)
          .with("checked", shown.contains(name))
          .with("class", layout.css("CHECKBOX"))
          .with("autocomplete", "off")
          .element("span", layout.heading(name))
          .close("label");
      move(html, id + "-earlier", shown, name, -1);
      move(html, id + "-later", shown, name, 1);
      html.close("div");
    }
    return html.take();
  }

  private void move(Markup html, String id, List<String> shown, String name, int step) {
    int from = shown.indexOf(name);
    if (shown.size() > MOST_MOVABLE || from < 0 || from + step < 0 || from + step >= shown.size()) {
      html.element("span", "");
      return;
    }
    List<String> moved = new ArrayList<>(shown);
    Collections.swap(moved, from, from + step);
    String label =
        reading
            .layout
            .messages()
            .get(step < 0 ? "columns.earlier" : "columns.later", reading.layout.heading(name));
    html.open("a")
        .with("id", id)
        .with("href", reading.state.set("fields", String.join(",", moved)).href())
        .with("data-sprunje-link", "fields")
        .with("data-hx-boost", "false")
        .with("class", "sprunje-move")
        .with("aria-label", label)
        .with("title", label)
        .text(step < 0 ? "↑" : "↓")
        .close("a");
  }

  private List<String> fields(List<String> columns) {
    return columns.stream().filter(name -> reading.layout.output(name).isPresent()).toList();
  }
}
