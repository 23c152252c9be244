package io.sprunje.ui.internal.read;

import io.sprunje.request.Format;
import io.sprunje.result.Row;
import io.sprunje.ui.action.Action;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.page.Source;
import io.sprunje.ui.internal.state.Ticks;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An author's choices for one table on one page. {@code TableView} sets and explains them. */
public final class TableOptions {
  public final Source source;
  public final String table;
  public final Map<String, String> headings = new HashMap<>();
  public final Map<String, Page.Fragment> cells = new LinkedHashMap<>();
  public final Map<String, String> patterns = new HashMap<>();
  public final Map<String, Function<Row, String>> texts = new HashMap<>();
  public final Map<String, @Nullable Object> fixed = new LinkedHashMap<>();
  public final Map<String, String> links = new LinkedHashMap<>();

  /** Each view's native parameters, or null for the named scope that it stands for. */
  public final Map<String, @Nullable String> views = new LinkedHashMap<>();

  public Map<String, String> classes;
  public List<Action> actions = List.of();
  public List<Action> rowActions = List.of();

  /** Null if nothing is edited, and empty for every writable field. */
  public @Nullable List<String> editable;

  public @Nullable String rowLink;
  public boolean selectable;
  public boolean compact;
  public boolean summariesLater;
  public List<String> columns = List.of();
  public Set<String> optional = Set.of();
  public List<String> moreFilters = List.of();
  public List<Integer> sizes = List.of(10, 25, 50, 100);
  public List<Format> exports = List.of(Format.CSV, Format.XLSX);
  public int size;
  public boolean filterRow = true;
  public boolean count = true;
  public @Nullable String caption;
  public @Nullable String prefix;

  public TableOptions(Source source, Map<String, String> classes) {
    this.source = source;
    this.table = source.name();
    this.classes = classes;
  }

  /** Whether the page is posted to. */
  public boolean changesRows() {
    return editable != null || !actions.isEmpty() || !rowActions.isEmpty();
  }

  /** The parameters that a page may use for itself as long as their tools are off. */
  public Set<String> tools() {
    Map<String, Boolean> on =
        Map.of(
            "view",
            !views.isEmpty(),
            Ticks.PARAMETER,
            selectable,
            "edit",
            editable != null,
            "done",
            changesRows());
    return on.keySet().stream().filter(on::get).collect(Collectors.toSet());
  }

  /** The columns that the author adds or fills. */
  List<String> ownColumns() {
    return Stream.concat(cells.keySet().stream(), links.keySet().stream()).toList();
  }

  /** Whether anything of the author's may use a field that is not shown. */
  public boolean needsWholeRows() {
    return !cells.isEmpty() || !texts.isEmpty() || !links.isEmpty() || rowLink != null;
  }
}
