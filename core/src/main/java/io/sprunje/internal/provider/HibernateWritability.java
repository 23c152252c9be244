package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.annotations.SQLDelete;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.generator.EventType;
import org.hibernate.generator.Generator;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.NaturalIdMapping;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.metamodel.mapping.ValuedModelPart;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;

/** Which changes Hibernate writes. */
final class HibernateWritability implements Writability {
  @Override
  public Effect effect(
      EntityManagerFactory factory, Class<?> entity, List<String> path, boolean isNew) {
    EntityPersister root = persister(factory, entity);
    ModelPart part = root;
    boolean stored = true;
    for (String name : path) {
      part = part instanceof ModelPartContainer parts ? parts.findSubPart(name, null) : null;
      if (part instanceof PluralAttributeMapping many) {
        CollectionPersister links = many.getCollectionDescriptor();
        if (!isNew && (!links.isMutable() || (links.isInverse() && !root.isMutable()))) {
          return Effect.FORBIDDEN;
        }
        return isWritten(many.getKeyDescriptor().getKeyPart().getSelectable(0), false)
            ? Effect.STORED
            : Effect.IGNORED;
      }
      stored &= !(part instanceof AttributeMapping attribute) || isWritten(attribute, isNew);
    }
    if (!isNew && (!root.isMutable() || isFixedNaturalId(root, path.get(0)))) {
      return Effect.FORBIDDEN;
    }
    stored &= !(part instanceof SelectableMapping column) || isWritten(column, isNew);
    return stored ? Effect.STORED : Effect.IGNORED;
  }

  private static boolean isWritten(AttributeMapping attribute, boolean isNew) {
    Generator generator = attribute.getGenerator();
    if (generator != null
        && attribute instanceof SelectableMapping
        && generator.getEventTypes().contains(isNew ? EventType.INSERT : EventType.UPDATE)) {
      return false;
    }
    var about = attribute.getAttributeMetadata();
    return about == null || (isNew ? about.isInsertable() : about.isUpdatable());
  }

  private static boolean isWritten(SelectableMapping column, boolean isNew) {
    return !column.isFormula() && (isNew ? column.isInsertable() : column.isUpdateable());
  }

  private static boolean isFixedNaturalId(EntityPersister root, String name) {
    NaturalIdMapping natural = root.getNaturalIdMapping();
    return natural != null
        && !natural.isMutable()
        && natural.getNaturalIdAttributes().stream()
            .anyMatch(attribute -> attribute.getAttributeName().equals(name));
  }

  @Override
  public boolean deletesByOwnSql(EntityManagerFactory factory, Class<?> entity) {
    return Stream.<Class<?>>iterate(entity, Objects::nonNull, Class::getSuperclass)
        .anyMatch(type -> type.getAnnotationsByType(SQLDelete.class).length > 0);
  }

  @Override
  public LinkTable linkTable(EntityManagerFactory factory, Class<?> entity, String relation) {
    ModelPart part = persister(factory, entity).findSubPart(relation, null);
    if (part instanceof PluralAttributeMapping many) {
      return linkTable(many);
    } else if (part instanceof EntityAssociationMapping one
        && one.getSideNature() == ForeignKeyDescriptor.Nature.KEY
        && isPlain(one)) {
      ForeignKeyDescriptor key = one.getForeignKeyDescriptor();
      return new LinkTable(false, LinkTable.count(key.getKeyTable(), name(key.getKeyPart())));
    }
    return LinkTable.UNKNOWN;
  }

  private static LinkTable linkTable(PluralAttributeMapping many) {
    ForeignKeyDescriptor parent = many.getKeyDescriptor();
    boolean isChildsOwn = many.getCollectionDescriptor().isOneToMany();
    ValuedModelPart child = null;
    if (many.getElementDescriptor() instanceof EntityAssociationMapping joined) {
      child = isPlain(joined) ? joined.getForeignKeyDescriptor().getKeyPart() : null;
    } else if (many.getElementDescriptor() instanceof EntityValuedModelPart element) {
      child = element.getEntityMappingType().getIdentifierMapping();
    }
    if (child == null
        || !isOneColumn(child)
        || !isOneColumn(parent.getKeyPart())
        || !child.getContainingTableExpression().equals(parent.getKeyTable())) {
      return new LinkTable(isChildsOwn, null);
    }
    return new LinkTable(
        isChildsOwn,
        LinkTable.count(
            parent.getKeyTable(),
            name(child),
            name(parent.getKeyPart()),
            parent.getTargetTable(),
            name(parent.getTargetPart())));
  }

  private static boolean isPlain(EntityAssociationMapping relation) {
    return relation.isReferenceToPrimaryKey()
        && isOneColumn(relation.getForeignKeyDescriptor().getKeyPart());
  }

  private static boolean isOneColumn(ValuedModelPart part) {
    return part.getJdbcTypeCount() == 1 && !part.getSelectable(0).isFormula();
  }

  private static String name(ValuedModelPart part) {
    return part.getSelectable(0).getSelectionExpression();
  }

  /** An entity that is its own key would be detached, and another loaded in its place. */
  @Override
  public boolean refresh(EntityManager manager, Object entity) {
    EntityPersister type = persister(manager.getEntityManagerFactory(), entity.getClass());
    return !type.getIdentifierType().getReturnedClass().isInstance(entity)
        && Writability.super.refresh(manager, entity);
  }

  /** A query's hint, or the session's default, makes an entity read-only. */
  @Override
  public Runnable track(EntityManager manager, Object entity) {
    Session session = manager.unwrap(Session.class);
    if (!session.isReadOnly(entity)
        || !persister(manager.getEntityManagerFactory(), entity.getClass()).isMutable()) {
      return () -> {};
    }
    session.setReadOnly(entity, false);
    return () -> {
      if (session.contains(entity)) {
        session.setReadOnly(entity, true);
      }
    };
  }

  private static EntityPersister persister(EntityManagerFactory factory, Class<?> entity) {
    return factory
        .unwrap(SessionFactoryImplementor.class)
        .getMappingMetamodel()
        .getEntityDescriptor(entity);
  }
}
