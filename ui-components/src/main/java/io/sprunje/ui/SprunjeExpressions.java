package io.sprunje.ui;

import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.page.Source;
import org.jspecify.annotations.Nullable;

/** What a template reaches as {@code #sprunje}. */
public final class SprunjeExpressions {
  private final Page page;
  private final Theme theme;

  SprunjeExpressions(Page page, Theme theme) {
    this.page = page;
    this.theme = theme;
  }

  /** A registered table, for the fragments in {@code sprunje/table} and {@code sprunje/widgets}. */
  public TableView table(String name) {
    return table((Object) name);
  }

  // These take Object, since beside an overload for Sprunje, SpEL could no longer choose one for an
  // argument that it has to convert, such as param.name.

  /**
   * A {@code Sprunje} from the model, registered or not; anything else is read as a name. If a
   * table is registered under the same name, its access rule applies too.
   */
  public TableView table(Object table) {
    return new TableView(page, Source.of(table), theme);
  }

  /** A dropdown of a table's rows, by key and label. */
  public DropdownView dropdown(String table) {
    return dropdown((Object) table, null);
  }

  /** A dropdown of the rows of a table from the model, as {@link #table(Object)} takes it. */
  public DropdownView dropdown(Object table) {
    return dropdown(table, null);
  }

  /** A dropdown of the values of a listable field. */
  public DropdownView dropdown(String table, String field) {
    return dropdown((Object) table, field);
  }

  /** A dropdown of a listable field of a table from the model, or with null of its rows. */
  public DropdownView dropdown(Object table, @Nullable Object field) {
    return new DropdownView(
        page, Source.of(table), field == null ? null : Source.nameIn(field), theme);
  }

  /** For the kit's own templates. Not API. */
  public Page internal() {
    return page;
  }
}
