package io.sprunje.explorer.model;

/**
 * A reference as one of its two tables has it.
 *
 * @param toMany whether this is the parent's end
 * @param name the relation's name for clients
 * @param attribute its name in Java
 */
public record End(Reference reference, boolean toMany, String name, String attribute) {
  /** The table at the other end. */
  public TableModel other() {
    return toMany ? reference.child() : reference.parent();
  }
}
