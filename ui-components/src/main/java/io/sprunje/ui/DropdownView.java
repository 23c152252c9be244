package io.sprunje.ui;

import io.sprunje.ui.internal.dropdown.DropdownModel;
import io.sprunje.ui.internal.dropdown.DropdownOptions;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.page.Source;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a page shows a dropdown. Chain the choices, and pass the result to a fragment. */
public final class DropdownView {
  private final Page page;
  private final DropdownOptions options;

  DropdownView(Page page, Source table, @Nullable String field, Theme theme) {
    this.page = page;
    this.options = new DropdownOptions(table, field, theme.classes());
  }

  /** The name that the form sends. Without this: the field's name, or else the table's. */
  public DropdownView name(String name) {
    options.name = name;
    return this;
  }

  /** The label. Without this: the field's heading, or else the table's caption. */
  public DropdownView label(String text) {
    options.label = text;
    return this;
  }

  /** Lets the visitor choose several options. */
  public DropdownView multiple() {
    options.multiple = true;
    return this;
  }

  /** Makes the browser ask for a choice. */
  public DropdownView required() {
    options.required = true;
    return this;
  }

  /**
   * Preselects a value, a collection of values, or null for none, unless the URL has a choice or a
   * {@code th:object} form has failed. Without this: the value that such a form binds.
   */
  public DropdownView selected(@Nullable Object values) {
    options.selected =
        values instanceof Collection<?> several
            ? List.copyOf(several)
            : Stream.ofNullable(values).toList();
    return this;
  }

  /** Renders only the first options, beside a search box that finds the rest. For long lists. */
  public DropdownView remote() {
    options.remote = true;
    return this;
  }

  /**
   * Offers only what fits the choice in an earlier dropdown, or everything while that has none.
   *
   * @param parent the earlier dropdown's name
   * @param field the filterable field of this dropdown's table that must equal that choice
   */
  public DropdownView dependsOn(String parent, String field) {
    options.parents.put(parent, field);
    return this;
  }

  /** Uses another theme than the dialect's. */
  public DropdownView theme(Theme theme) {
    options.classes = theme.classes();
    return this;
  }

  /** For the kit's own templates. Not API. */
  public DropdownModel internal(boolean select2) {
    return new DropdownModel(page, options, select2);
  }
}
