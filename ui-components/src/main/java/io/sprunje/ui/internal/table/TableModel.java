package io.sprunje.ui.internal.table;

import io.sprunje.request.Format;
import io.sprunje.servlet.Protocol;
import io.sprunje.ui.internal.fetch.Search;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.read.TableOptions;
import io.sprunje.ui.internal.state.UrlState;
import org.jspecify.annotations.Nullable;

/** What a table's templates start from. It reads the table once, when first asked. */
public final class TableModel {
  private final Page page;
  private final TableOptions options;
  private final String prefix;

  /** What the names of its exports and its plugin's rows start with. */
  private final String key;

  private @Nullable Parts parts;
  private @Nullable Widget widget;
  private @Nullable String refusal;

  public TableModel(Page page, TableOptions options) {
    this.page = page;
    this.options = options;
    this.prefix = options.prefix == null ? page.prefix(options.table) : options.prefix;
    this.key = page.uniqueKey(parameterPrefix() + options.table) + ".";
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

  /**
   * The table's contents, or null if there is a {@link #refusal} instead, or nobody to see them.
   */
  public @Nullable Parts parts() {
    Search search = page.search();
    // What is searched for may be a dropdown in a cell.
    boolean needed = search == null || (!options.cells.isEmpty() && search.goesOnBeyond(key));
    if (needed && parts == null && refusal == null) {
      refusal = page.attempt(() -> parts = new Parts(id(), key, new Reading(layout(), state())));
    }
    return parts;
  }

  /** The contents, for one fragment. Only a page that shows the export links answers them. */
  public @Nullable Parts partsFor(String fragment) {
    Search search = page.search();
    if (search != null && fragment.equals("exports")) {
      for (Format format : Replies.exportFormats()) {
        search.offer(
            key + format.extension(), reply -> Replies.export(layout(), state(), format, reply));
      }
    }
    return parts();
  }

  /** The start of a plugin's table, or null as for {@link #parts}. */
  public @Nullable Widget widget(String plugin) {
    boolean tablesorter = plugin.equals("tablesorter");
    page.require(
        options.source,
        tablesorter ? Protocol.tablesorter() : Protocol.dataTables(),
        tablesorter ? plugin : "dataTables");
    Search search = page.search();
    if (search == null) {
      refusal = page.attempt(() -> widget = Widget.of(layout(), plugin, key + plugin));
    } else {
      search.offer(key + plugin, reply -> Replies.widget(layout(), tablesorter, reply));
    }
    return widget;
  }

  private Layout layout() {
    return Layout.of(page, options);
  }

  private UrlState state() {
    return UrlState.of(page.path(), parameterPrefix(), page.parameters());
  }

  private String parameterPrefix() {
    return prefix.isEmpty() ? "" : prefix + ".";
  }

  public @Nullable String refusal() {
    return refusal;
  }
}
