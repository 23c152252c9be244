package io.sprunje.explorer.mapping;

import io.sprunje.explorer.model.TableModel;

/** A class that the explorer makes: an entity, or the key that is nested in one. */
record Generated(String entity, boolean key) {
  static final String PACKAGE = "com.example";
  static final String KEY = "Key";

  static Generated entity(TableModel table) {
    return new Generated(table.className(), false);
  }

  String binaryName() {
    return PACKAGE + "." + entity + (key ? "$" + KEY : "");
  }
}
