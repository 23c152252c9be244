package io.sprunje.servlet.internal.slashdb;

import io.sprunje.request.Condition;
import io.sprunje.servlet.internal.http.Failure;
import java.util.List;
import java.util.Optional;

/**
 * What a path names.
 *
 * @param table the last table on it
 * @param key the key of the one row that it names, if it has no other filter
 * @param selection the chosen fields; empty for whole records
 * @param bare whether it is only a table's name
 */
record Address(
    Root root,
    String table,
    Condition condition,
    Optional<String> key,
    List<String> selection,
    boolean bare,
    Suffix suffix) {
  Failure notFound() {
    return new Failure(404, "There is no such row of " + table + ".");
  }
}
