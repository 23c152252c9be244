package io.sprunje.internal.provider;

import org.jspecify.annotations.Nullable;

/**
 * Where the links of a relation are kept.
 *
 * @param isChildsOwn whether that is a column of the child's row, so that a new link ends the old
 * @param parentCount SQL for the number of parents of the child whose key is the question mark,
 *     those that a filter or a tenant hides included; null if the keys are not single columns
 */
public record LinkTable(boolean isChildsOwn, @Nullable String parentCount) {
  static final LinkTable UNKNOWN = new LinkTable(false, null);

  /** For links in the parents' own table. */
  static String count(String table, String child) {
    return "(SELECT COUNT(*) FROM %s held WHERE held.%s = ?)".formatted(table, child);
  }

  /** For links in another table, which may still name a parent that is gone. */
  static String count(String table, String child, String parent, String parents, String key) {
    return "(SELECT COUNT(*) FROM %s held JOIN %s holder ON holder.%s = held.%s WHERE held.%s = ?)"
        .formatted(table, parents, key, parent, child);
  }
}
