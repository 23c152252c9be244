package io.sprunje.internal.model;

import io.sprunje.change.Change;
import io.sprunje.declare.DeclarationException;
import io.sprunje.schema.RelationSchema;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import java.util.Map;
import java.util.Set;

/**
 * A declared relation.
 *
 * @param writes the changes that clients may make through it
 */
public record Association(String name, AttributePath path, String table, Set<Change.Kind> writes)
    implements RelationSchema {
  static Association resolve(ManagedType<?> entity, String name, String path, String table) {
    AttributePath resolved = AttributePath.resolve(entity, path);
    if (!(resolved.target() instanceof EntityType)) {
      throw new DeclarationException(
          "The relation \"" + name + "\" must end at an entity, but " + path + " does not.");
    }
    return new Association(name, resolved, table, Set.of());
  }

  Association allowing(Set<Change.Kind> kinds) {
    if (path.steps().size() > 1 || Map.class.isAssignableFrom(path.container())) {
      throw new DeclarationException(
          "The relation \""
              + name
              + "\" cannot be written: it must be one attribute of the entity, and no map.");
    }
    Change.Kind unfit = toMany() ? Change.Kind.SET : Change.Kind.ADD;
    if (kinds.contains(unfit)) {
      throw new DeclarationException(
          "The relation \""
              + name
              + "\" cannot take "
              + unfit
              + ". A to-many relation takes ADD, and a to-one SET.");
    }
    return new Association(name, path, table, kinds);
  }

  /** A table, if it is one that can show this relation's rows. */
  public DeclaredTable checked(DeclaredTable target) {
    if (!target.entity().getJavaType().isAssignableFrom(path.javaType())) {
      throw new DeclarationException(
          "The relation \"%s\" leads to %s, but the table %s is over %s."
              .formatted(
                  name,
                  path.javaType().getSimpleName(),
                  target.name(),
                  target.entity().getJavaType().getSimpleName()));
    }
    return target;
  }

  @Override
  public boolean toMany() {
    return path.toMany();
  }
}
