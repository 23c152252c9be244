package io.sprunje.servlet.internal.slashdb;

/**
 * The form of a whole reply.
 *
 * @param single whether it is one record instead of a list
 * @param bare whether each record is only the value of its one field
 */
record Resource(Shape shape, boolean single, boolean bare, Modifiers modifiers) {
  boolean transposed() {
    return modifiers.transpose && !single && !bare;
  }

  Resource asList() {
    return new Resource(shape, false, bare, modifiers);
  }
}
