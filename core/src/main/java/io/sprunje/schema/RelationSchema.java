package io.sprunje.schema;

/** A relation to another table. Only Sprunje implements this. */
public interface RelationSchema {
  /** The name that clients use. */
  String name();

  /** The name of the table that it leads to. */
  String table();

  /** Whether a row can have several related rows. */
  boolean toMany();
}
