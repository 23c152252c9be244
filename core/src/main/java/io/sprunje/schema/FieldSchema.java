package io.sprunje.schema;

import java.util.List;
import java.util.Set;

/** One declared field. Only Sprunje implements this. */
public interface FieldSchema {
  /** The name that clients use. */
  String name();

  /** What a value is; for a to-many field, what each item is. */
  ValueKind kind();

  /** Whether rows hold the field. */
  boolean output();

  /** Whether the value is a list, with an item for each child. */
  boolean toMany();

  /** Whether clients may sort by it. */
  boolean sortable();

  /** Whether clients may filter by it. */
  boolean filterable();

  /** Whether the application's own code decides what {@code filters[name]} matches. */
  boolean hasCustomFilter();

  /** Whether clients may list its values. */
  boolean listable();

  /** Whether the application's own code gives the list. */
  boolean hasCustomList();

  /** The names of an enum's constants; empty for other kinds. */
  List<String> constants();

  /** The aggregates that {@code totals=true} gives for it. */
  Set<Total> totals();
}
