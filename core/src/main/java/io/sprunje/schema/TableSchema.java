package io.sprunje.schema;

import io.sprunje.request.SortKey;
import io.sprunje.request.Window;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What a table offers. Hidden fields are not in it. Only Sprunje implements this. */
public interface TableSchema {
  /** The table's name in URLs. */
  String name();

  /** The fields, in the order of their declaration. */
  List<FieldSchema> fields();

  /** The field of this name, if clients can see one. */
  default Optional<FieldSchema> field(String name) {
    return fields().stream().filter(field -> field.name().equals(name)).findFirst();
  }

  /** The names of the fields that pass a test, such as {@code FieldSchema::sortable}. */
  default List<String> names(Predicate<FieldSchema> test) {
    return fields().stream().filter(test).map(FieldSchema::name).toList();
  }

  /** The names of the fields that {@code Sprunje.without} took out. They are not for clients. */
  Set<String> hidden();

  /** The names of the fields that a search looks in. */
  List<String> searchable();

  /** The field that names a row in a dropdown, if there is one. */
  Optional<String> label();

  /** The order of a request that gives none; may be empty. */
  List<SortKey> defaultSort();

  /** The size of a request that gives none, or {@link Window#ALL}. */
  int defaultSize();

  /** The table's own bound on the rows in a page, or {@link Integer#MAX_VALUE}. */
  int maxSize();

  /** The relations to other tables, in the order of their declaration. */
  List<RelationSchema> relations();

  /** The relation of this name, if clients can see one. */
  default Optional<RelationSchema> relation(String name) {
    return relations().stream().filter(relation -> relation.name().equals(name)).findFirst();
  }

  /** False for an entity that is {@code @Keyless}, whose rows have no key and no cursors. */
  default boolean hasKey() {
    return true;
  }

  /** The filterable field of each part of the primary key; empty unless all parts have one. */
  List<String> keyFields();

  /** Whether it declares any writable field or relation. */
  boolean writable();
}
