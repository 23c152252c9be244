package io.sprunje.internal.change;

import io.sprunje.change.Change;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.model.Writing;
import io.sprunje.internal.provider.Provider;
import io.sprunje.internal.provider.Writability;
import io.sprunje.internal.work.Warnings;
import jakarta.persistence.EntityManagerFactory;
import java.util.Set;

/** Warns of what a table declares writable and its mapping does not write. */
public final class MappingLimits {
  private MappingLimits() {}

  public static void warn(EntityManagerFactory factory, DeclaredTable table) {
    Set<Change.Kind> kinds = table.writing().kinds();
    for (DeclaredField column : table.columns(Use.WRITE)) {
      Slot slot = Slot.of(table, column);
      if (slot.isVersion() || slot.path().isInKey()) {
        continue;
      }
      if (kinds.contains(Change.Kind.CREATE) && !isStored(factory, slot.path(), true)) {
        Warnings.refusal(table.name(), column.name(), "is mapped so that a new row cannot set it");
      }
      if (kinds.contains(Change.Kind.UPDATE) && !isStored(factory, slot.path(), false)) {
        Warnings.refusal(table.name(), column.name(), "is mapped so that it cannot be changed");
      }
    }
    for (Association association : table.associations()) {
      if (!association.writes().stream().allMatch(Writing::isOfRow)) {
        PropertyPath near = PropertyPath.of(table.entity(), association.path());
        PropertyPath owner = near.last().isOwner() ? near : near.inverse().orElse(near);
        if (owner.isInKey() || !isStored(factory, owner, false)) {
          Warnings.refusal(
              table.name(), association.name(), "is mapped so that a link cannot be changed");
        }
      }
    }
  }

  private static boolean isStored(EntityManagerFactory factory, PropertyPath path, boolean isNew) {
    Writability provider = Provider.of(factory.getMetamodel()).writability();
    return provider.effect(factory, path.entity().getJavaType(), path.names(), isNew)
        == Writability.Effect.STORED;
  }
}
