package io.sprunje.ui.internal.table;

import io.sprunje.servlet.Protocol;
import io.sprunje.ui.internal.page.Page;
import org.jspecify.annotations.Nullable;

/** What a table's templates start from. It reads the table once, when first asked. */
public final class TableModel {
  private final Page page;
  private final TableOptions options;
  private final String prefix;
  private @Nullable Parts parts;
  private @Nullable Widget widget;
  private @Nullable String refusal;

  public TableModel(Page page, TableOptions options) {
    this.page = page;
    this.options = options;
    this.prefix = options.prefix == null ? page.prefix(options.table) : options.prefix;
  }

  public String id() {
    return "sprunje-" + (prefix.isEmpty() ? options.table : prefix);
  }

  public String caption() {
    return options.caption == null ? page.messages().title(options.table) : options.caption;
  }

  /** The theme's class names for a part. */
  public String css(String part) {
    return options.classes.getOrDefault(part, "");
  }

  public String text(String key) {
    return page.messages().get(key, caption());
  }

  /** The table's contents, or null if there is a {@link #refusal} instead. */
  public @Nullable Parts parts() {
    if (parts == null && refusal == null) {
      UrlState state = UrlState.of(prefix.isEmpty() ? "" : prefix + ".", page.parameters());
      refusal =
          page.attempt(() -> parts = new Parts(id(), new Reading(Layout.of(page, options), state)));
    }
    return parts;
  }

  /** The start of a plugin's table, or null if there is a {@link #refusal} instead. */
  public @Nullable Widget widget(String plugin) {
    boolean tablesorter = plugin.equals("tablesorter");
    page.require(
        tablesorter ? Protocol.tablesorter() : Protocol.dataTables(),
        tablesorter ? plugin : "dataTables");
    refusal = page.attempt(() -> widget = Widget.of(Layout.of(page, options), plugin));
    return widget;
  }

  public @Nullable String refusal() {
    return refusal;
  }
}
