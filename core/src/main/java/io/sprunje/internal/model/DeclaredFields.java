package io.sprunje.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The whitelist that a request is checked against. */
@FunctionalInterface
public interface DeclaredFields {
  /** Every column, in the order of its declaration. */
  List<DeclaredField> declared();

  /** The columns with any of these uses. */
  default List<DeclaredField> columns(Use... uses) {
    List<DeclaredField> found = new ArrayList<>();
    for (DeclaredField column : declared()) {
      for (Use use : uses) {
        if (column.uses().contains(use)) {
          found.add(column);
          break;
        }
      }
    }
    return Collections.unmodifiableList(found);
  }

  /** The column of this name, if clients can see one. */
  default Optional<DeclaredField> column(String field) {
    for (DeclaredField column : declared()) {
      if (column.name().equals(field) && column.visible()) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  default List<DeclaredField> searchColumns() {
    return columns(Use.FILTER);
  }
}
