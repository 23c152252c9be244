package io.sprunje.ui.internal.read;

import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.page.Source;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An author's choices for one table on one page. {@code TableView} sets and explains them. */
public final class TableOptions {
  public final Source source;
  public final String table;
  public final Map<String, String> headings = new HashMap<>();
  public final Map<String, Page.Fragment> cells = new LinkedHashMap<>();
  public final Map<String, String> patterns = new HashMap<>();
  public final Map<String, @Nullable Object> fixed = new LinkedHashMap<>();
  public Map<String, String> classes;
  public List<String> columns = List.of();
  public Set<String> optional = Set.of();
  public List<String> moreFilters = List.of();
  public List<Integer> sizes = List.of(10, 25, 50, 100);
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
}
