package io.sprunje.declare;

import io.sprunje.change.Change;

/** A declared relation, which clients can at first only read. Only Sprunje implements this. */
public interface Relation {
  /**
   * Lets clients make these changes through the relation. To create, update or destroy related
   * rows, their own table must be writable too, and its fields are the whitelist.
   */
  void writable(Change.Kind... kinds);
}
