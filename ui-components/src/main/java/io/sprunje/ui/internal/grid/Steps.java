package io.sprunje.ui.internal.grid;

import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.read.Layout;

/**
 * Prints what turns a page or sorts. Where rows can be ticked, that is a button of their form, as a
 * link would lose the ticks of a visitor with no script.
 */
record Steps(String tableId, Layout layout) {
  /** Opens the element. Takes the parameters that the step sets, for the script. */
  Markup open(Markup html, String href, String sets) {
    html.open(tag()).with("data-sprunje-link", sets);
    return layout.options().selectable
        ? html.with("form", tableId + "-selection-form")
            .with("name", "sprunje.do")
            .with("value", href)
        : html.with("href", href).with("data-hx-boost", "false");
  }

  String tag() {
    return layout.options().selectable ? "button" : "a";
  }
}
