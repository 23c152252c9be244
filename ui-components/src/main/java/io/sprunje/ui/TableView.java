package io.sprunje.ui;

import io.sprunje.declare.DeclarationException;
import io.sprunje.result.Row;
import io.sprunje.ui.action.Action;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.page.Source;
import io.sprunje.ui.internal.read.TableOptions;
import io.sprunje.ui.internal.table.TableModel;
import io.sprunje.ui.internal.work.Exports;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a page shows a table. Chain the choices, and pass the result to a fragment; the table is read
 * once, when the first fragment needs it. For one rendering of one page.
 */
public final class TableView {
  private final Page page;
  private final TableOptions options;
  private @Nullable TableModel model;

  TableView(Page page, Source table, Theme theme) {
    this.page = page;
    this.options = new TableOptions(table, theme.classes());
  }

  /** The columns, in order. Without this: every output field, and then each extra {@link #cell}. */
  public TableView columns(String... names) {
    return change(o -> o.columns = List.of(names));
  }

  /** Columns that are off until the visitor chooses them. */
  public TableView optional(String... names) {
    return change(o -> o.optional = Set.copyOf(List.of(names)));
  }

  /**
   * The heading of a column or filter. Without this: the message {@code sprunje.table.TABLE.FIELD}.
   */
  public TableView heading(String name, String text) {
    return change(o -> o.headings.put(name, text));
  }

  /** The table's caption. Without this: the message {@code sprunje.table.TABLE}. */
  public TableView caption(String text) {
    return change(o -> o.caption = text);
  }

  /**
   * Fills a column's cells with a fragment, which can use the variables {@code row} (a map of all
   * output fields), {@code key}, {@code value} and {@code text}. A name that is no field adds a
   * column, as for buttons.
   *
   * @param fragment {@code template :: name}, or only the name for one in the same template
   */
  public TableView cell(String name, String fragment) {
    return change(o -> o.cells.put(name, page.fragment(fragment)));
  }

  /**
   * Formats a column by a pattern of {@code DecimalFormat} or {@code DateTimeFormatter}, in the
   * visitor's locale. The pattern {@code date} leaves out the time.
   */
  public TableView format(String name, String pattern) {
    return change(o -> o.patterns.put(name, pattern));
  }

  /**
   * Writes a field's cells by a function of the row, which has all output fields. The text is
   * escaped, and links and highlights stay. It is not asked for a null value, or for exports.
   */
  public TableView text(String name, Function<Row, String> text) {
    return change(o -> o.texts.put(name, text));
  }

  /**
   * The formats to offer, of {@code csv}, {@code xlsx} and {@code json}. The last gives the rows of
   * the page as the native protocol writes them. Without this: the first two.
   */
  public TableView exports(String... formats) {
    return change(o -> o.exports = Stream.of(formats).map(Exports::named).toList());
  }

  /** Offers filters for more fields, such as filter-only ones, in a panel above the table. */
  public TableView filters(String... names) {
    return change(o -> o.moreFilters = List.of(names));
  }

  /** Moves the columns' filters out of the table's head and into that panel. */
  public TableView withoutFilterRow() {
    return change(o -> o.filterRow = false);
  }

  /**
   * Shows only the rows in which a filterable field has a value, as on a detail page, and exports
   * only those. No row has the value null. This does not guard a registered table, since the
   * visitor can ask the API without it: an access rule does.
   */
  public TableView where(String field, @Nullable Object value) {
    return change(o -> o.fixed.put(field, value));
  }

  /**
   * Makes a column's cells links. A name that is no field adds a column whose heading is each
   * link's text.
   *
   * @param url such as {@code /owls/{key}}, where {@code {key}} is the row's key and any other name
   *     in braces an output field. A row in which one is null gets no link. A leading slash is the
   *     context's root.
   */
  public TableView link(String name, String url) {
    return change(o -> o.links.put(name, url));
  }

  /** Makes each whole row a link, to a URL as in {@link #link}. */
  public TableView rowLink(String url) {
    return change(o -> o.rowLink = url);
  }

  /** Adds a tab for one of the table's named scopes. */
  public TableView view(String scope) {
    return change(o -> o.views.put(scope, null));
  }

  /**
   * Adds a tab, which shows the message {@code sprunje.table.TABLE.view.NAME}, or else its name as
   * words.
   *
   * @param query native filters, sorts and fields, such as {@code filters[total][gte]=15}
   */
  public TableView view(String name, String query) {
    return change(o -> o.views.put(name, query));
  }

  /** Lets the visitor select rows, and export those. */
  public TableView selectable() {
    return change(o -> o.selectable = true);
  }

  /**
   * Lets the visitor select rows and act on them. The page must also answer a POST, as it does a
   * GET.
   */
  public TableView actions(Action... actions) {
    return selectable().change(o -> o.actions = present(actions));
  }

  /** Gives each row a button for these actions, as in {@link #actions}. */
  public TableView rowActions(Action... actions) {
    return change(o -> o.rowActions = present(actions));
  }

  /**
   * Lets the visitor edit every writable field that is shown. The page must also answer a POST, as
   * it does a GET. A registered table needs its rule for writes.
   */
  public TableView editable() {
    return change(o -> o.editable = List.of());
  }

  /** As {@link #editable()}, for these fields alone. */
  public TableView editable(String... names) {
    return change(o -> o.editable = List.of(names));
  }

  /** Starts with dense rows of one line each. The visitor can switch. */
  public TableView compact() {
    return change(o -> o.compact = true);
  }

  /** Shows rows at once, and leaves counts, facets and totals for the script or a link to fetch. */
  public TableView summariesLater() {
    return change(o -> o.summariesLater = true);
  }

  /** The page size at first. Without this: the table's default size, or 25. */
  public TableView size(int size) {
    return change(o -> o.size = size);
  }

  /** The sizes that the picker offers. Without this: 10, 25, 50 and 100. */
  public TableView sizes(Integer... sizes) {
    return change(o -> o.sizes = List.of(sizes));
  }

  /** Skips counts, facet counts and totals, and pages by cursor, for a table too large to count. */
  public TableView withoutCount() {
    return change(o -> o.count = false);
  }

  /**
   * Starts this table's parameters with {@code prefix.}. Without this, a page's first table has no
   * prefix, and each other has its name. It takes this to show the same table twice.
   */
  public TableView prefix(String prefix) {
    return change(o -> o.prefix = prefix);
  }

  /** Uses another theme than the dialect's. */
  public TableView theme(Theme theme) {
    return change(o -> o.classes = theme.classes());
  }

  /** For the kit's own templates. Not API. */
  public TableModel internal() {
    if (model == null) {
      model = new TableModel(page, options);
    }
    return model;
  }

  private TableView change(Consumer<TableOptions> change) {
    if (model != null) {
      throw new IllegalStateException("Make every choice for a table before its first fragment.");
    }
    change.accept(options);
    return this;
  }

  private static List<Action> present(Action @Nullable [] actions) {
    if (actions == null || Arrays.asList(actions).contains(null)) {
      throw new DeclarationException(
          "A table was given null for an action. Put the Action in the model.");
    }
    return List.of(actions);
  }
}
