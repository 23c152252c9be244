package io.sprunje.internal.model;

import io.sprunje.declare.DeclarationException;

/** Finds the tables that relations name, as the caller may use them. */
@FunctionalInterface
public interface Neighbours {
  Neighbours NONE =
      (name, write) -> {
        throw new DeclarationException(
            "A relation leads to \"" + name + "\". Say where that is, with among().");
      };

  DeclaredTable table(String name, boolean write);
}
