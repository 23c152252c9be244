package io.sprunje.ui.internal.dropdown;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.ui.internal.page.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An author's choices for one dropdown. {@code DropdownView} sets and explains them. */
public final class DropdownOptions {
  public final Source source;
  public final String table;
  public final @Nullable String field;

  /** The field that each earlier dropdown narrows, by that dropdown's name. */
  public final Map<String, String> parents = new LinkedHashMap<>();

  public Map<String, String> classes;
  public String name;
  public @Nullable String label;
  public @Nullable List<?> selected;
  public boolean multiple;
  public boolean required;
  public boolean remote;

  public DropdownOptions(Source source, @Nullable String field, Map<String, String> classes) {
    this.source = source;
    this.table = source.name();
    this.field = field;
    this.classes = classes;
    this.name = requireNonNullElse(field, table);
  }
}
