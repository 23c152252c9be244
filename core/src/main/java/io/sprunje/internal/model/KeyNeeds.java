package io.sprunje.internal.model;

import static java.util.Objects.requireNonNull;

import io.sprunje.declare.DeclarationException;
import jakarta.persistence.metamodel.ManagedType;

/** What a declaration can have only where a key tells one row from another. */
final class KeyNeeds {
  private KeyNeeds() {}

  static void check(DeclaredTable table) {
    for (Association relation : table.associations()) {
      need(table.entity(), "have the relation", relation.name());
      need(requireNonNull(relation.path().target()), "be the end of the relation", relation.name());
    }
    for (DeclaredField field : table.declared()) {
      if (field.toMany()) {
        need(table.entity(), "have the to-many field", field.name());
      } else if (field.is(Use.WRITE)) {
        need(table.entity(), "have the writable field", field.name());
      } else if (field.is(Use.LABEL)) {
        need(table.entity(), "have the label", field.name());
      }
    }
  }

  private static void need(ManagedType<?> entity, String use, String name) {
    if (Attributes.isKeyless(entity)) {
      throw new DeclarationException(
          "%s has no key, so it cannot %s \"%s\"."
              .formatted(entity.getJavaType().getSimpleName(), use, name));
    }
  }
}
