package io.sprunje.internal.model;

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
    List<Use> wanted = List.of(uses);
    return declared().stream().filter(c -> !Collections.disjoint(wanted, c.uses())).toList();
  }

  /** The column of this name, if clients can see one. */
  default Optional<DeclaredField> column(String field) {
    return declared().stream().filter(c -> c.name().equals(field) && c.visible()).findFirst();
  }

  default List<DeclaredField> searchColumns() {
    return columns(Use.FILTER);
  }
}
