package io.sprunje.ui;

import io.sprunje.ui.internal.page.Page;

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
    return new TableView(page, name, theme);
  }

  /** A dropdown of a table's rows, by key and label. */
  public DropdownView dropdown(String table) {
    return new DropdownView(page, table, null, theme);
  }

  /** A dropdown of the values of a listable field. */
  public DropdownView dropdown(String table, String field) {
    return new DropdownView(page, table, field, theme);
  }

  /** For the kit's own templates. Not API. */
  public Page internal() {
    return page;
  }
}
