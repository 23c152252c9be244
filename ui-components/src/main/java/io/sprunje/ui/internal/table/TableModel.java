package io.sprunje.ui.internal.table;

import io.sprunje.request.Condition;
import io.sprunje.request.Format;
import io.sprunje.servlet.Protocol;
import io.sprunje.ui.internal.fetch.Search;
import io.sprunje.ui.internal.page.Depth;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.read.TableOptions;
import io.sprunje.ui.internal.state.UrlState;
import io.sprunje.ui.internal.work.Commands;
import io.sprunje.ui.internal.work.Exports;
import io.sprunje.ui.internal.work.Outcome;
import java.text.DecimalFormatSymbols;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a table's templates start from. It reads the table once, when first asked.
 *
 * <p>What every part prints is a bean property, which Thymeleaf reads far sooner than it calls a
 * method.
 */
public final class TableModel {
  /** The parts that can wait for the reply that follows the rows. */
  private static final Set<String> LATER =
      Set.of("saved", "columns", "exports", "filters", "sizes", "pager");

  private final Page page;
  private final TableOptions options;
  private final String prefix;
  private final String id;

  /** What the names of its exports and its plugin's rows start with. */
  private final String key;

  private @Nullable Parts parts;
  private @Nullable Widget widget;
  private @Nullable String refusal;

  public TableModel(Page page, TableOptions options) {
    this.page = page;
    this.options = options;
    this.prefix = options.prefix == null ? page.prefix(options.table) : options.prefix;
    this.id = "sprunje-" + Markup.id(prefix.isEmpty() ? options.table : prefix);
    this.key = page.uniqueKey(parameterPrefix() + options.table) + ".";
  }

  public String getId() {
    return id;
  }

  public String getRootClass() {
    return css("ROOT");
  }

  /** True once, for the first of its parts on the page. */
  public boolean isUnopened() {
    return page.once(id);
  }

  public String caption() {
    return options.caption == null ? page.messages().title(options.table) : options.caption;
  }

  /** The script leaves alone a part that a reply does not have. */
  public boolean sends(String part) {
    return !LATER.contains(part) || page.depth().filter(Depth.ROWS::equals).isEmpty();
  }

  /** The theme's class names for a part. */
  public String css(String part) {
    return options.classes.getOrDefault(part, "");
  }

  /** A message that names the table. */
  public String about(String key) {
    return page.messages().get(key, caption());
  }

  /** A message with its arguments left open, for the script to fill. */
  public String pattern(String key) {
    return page.messages().get(key, "{0}");
  }

  public @Nullable String getLanguage() {
    return page.messages().language();
  }

  public @Nullable String getDirection() {
    return page.messages().direction();
  }

  /** The digit 0 and the separator of groups, so that the script writes counts as the page does. */
  public String digits() {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(page.messages().locale());
    return "" + symbols.getZeroDigit() + symbols.getGroupingSeparator();
  }

  public boolean selectable() {
    return options.selectable;
  }

  /** The parameters that its tools use, for the script. */
  public String tools() {
    return String.join(" ", new TreeSet<>(options.tools()));
  }

  public String text(String key) {
    return page.messages().get(key);
  }

  /**
   * The table's contents, or null if there is a {@link #refusal} instead, or nobody to see them.
   */
  public @Nullable Parts parts() {
    Search search = page.search();
    // What is searched for may be a dropdown in a cell.
    boolean needed = search == null || (!options.cells.isEmpty() && search.goesOnBeyond(key));
    if (needed && parts == null && refusal == null) {
      Outcome outcome = commands().outcome().orElse(null);
      UrlState state = outcome == null ? state() : outcome.state();
      refusal =
          page.attempt(() -> parts = new Parts(id, key, new Reading(layout(), state), outcome));
    }
    return parts;
  }

  /**
   * The contents, for one fragment. Only a page that shows the export links or the rows answers for
   * them.
   */
  public @Nullable Parts partsFor(String fragment) {
    Search search = page.search();
    if (search != null && fragment.equals("exports")) {
      for (Format format : Exports.formats(options)) {
        search.offer(
            key + format.extension(),
            reply -> Exports.send(layout(), state(), Condition.and(), format, reply));
      }
    } else if (search != null && fragment.equals("grid")) {
      if (options.selectable || !options.rowActions.isEmpty()) {
        search.offerStep(key + "selection", commands()::select);
      }
      if (options.editable != null) {
        search.offerStep(key + "edit", commands()::save);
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
      search.offer(key + plugin, reply -> Widget.answer(layout(), tablesorter, reply));
    }
    return widget;
  }

  private Layout layout() {
    return Layout.of(page, options);
  }

  private UrlState state() {
    return UrlState.of(page.path(), parameterPrefix(), options.tools(), page.parameters());
  }

  private Commands commands() {
    return new Commands(key, this::layout, state(), page);
  }

  public String parameterPrefix() {
    return prefix.isEmpty() ? "" : prefix + ".";
  }

  public @Nullable String refusal() {
    return refusal;
  }
}
