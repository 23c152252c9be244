package io.sprunje.internal.model;

import io.sprunje.change.Change;
import io.sprunje.declare.DeclarationException;
import jakarta.persistence.EntityManager;
import java.util.Set;
import java.util.function.BiConsumer;

/** What a table has declared about its writes as a whole. */
public record Writing(
    Set<Change.Kind> kinds,
    BiConsumer<Object, EntityManager> onCreate,
    boolean optionalValidation) {
  private static final Set<Change.Kind> OF_ROWS =
      Set.of(Change.Kind.CREATE, Change.Kind.UPDATE, Change.Kind.DESTROY);

  static final Writing USUAL = new Writing(OF_ROWS, (entity, manager) -> {}, false);

  /** Whether a change writes a row, and not only a link. */
  public static boolean isOfRow(Change.Kind kind) {
    return OF_ROWS.contains(kind);
  }

  Writing allowing(Set<Change.Kind> allowed) {
    if (!OF_ROWS.containsAll(allowed)) {
      throw new DeclarationException(
          "writes takes CREATE, UPDATE and DESTROY. The others are for relations.");
    }
    return new Writing(allowed, onCreate, optionalValidation);
  }

  Writing then(BiConsumer<Object, EntityManager> hook) {
    return new Writing(kinds, onCreate.andThen(hook), optionalValidation);
  }

  Writing withOptionalValidation() {
    return new Writing(kinds, onCreate, true);
  }
}
