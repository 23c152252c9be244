package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Map;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.internal.helper.DatabaseField;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.internal.sessions.ObjectChangeSet;
import org.eclipse.persistence.internal.sessions.RepeatableWriteUnitOfWork;
import org.eclipse.persistence.internal.sessions.UnitOfWorkChangeSet;
import org.eclipse.persistence.internal.sessions.UnitOfWorkImpl;
import org.eclipse.persistence.mappings.DatabaseMapping;
import org.eclipse.persistence.mappings.ManyToManyMapping;
import org.eclipse.persistence.mappings.OneToManyMapping;
import org.eclipse.persistence.mappings.OneToOneMapping;
import org.eclipse.persistence.mappings.RelationTableMechanism;
import org.eclipse.persistence.queries.DeleteObjectQuery;
import org.eclipse.persistence.sessions.SessionEvent;
import org.eclipse.persistence.sessions.SessionEventAdapter;
import org.eclipse.persistence.sessions.SessionEventListener;
import org.eclipse.persistence.sessions.SessionEventManager;
import org.jspecify.annotations.Nullable;

/** Which changes EclipseLink writes. */
final class EclipseLinkWritability implements Writability {
  @Override
  public Effect effect(
      EntityManagerFactory factory, Class<?> entity, List<String> path, boolean isNew) {
    if (!addsAndDeletes(factory, entity)) {
      return Effect.FORBIDDEN;
    }
    ClassDescriptor owner = session(factory).getDescriptor(entity);
    DatabaseMapping mapping = null;
    for (String name : path) {
      mapping = owner == null ? null : owner.getObjectBuilder().getMappingForAttributeName(name);
      if (mapping == null || mapping.isReadOnly()) {
        return Effect.IGNORED;
      }
      owner = mapping.getReferenceDescriptor();
    }
    List<DatabaseField> columns = mapping == null ? List.of() : fields(mapping, "getFields");
    return columns.isEmpty()
            || columns.stream().anyMatch(each -> isNew ? each.isInsertable() : each.isUpdatable())
        ? Effect.STORED
        : Effect.IGNORED;
  }

  @Override
  public boolean addsAndDeletes(EntityManagerFactory factory, Class<?> entity) {
    return !session(factory).getDescriptor(entity).shouldBeReadOnly();
  }

  @Override
  public boolean deletesByOwnSql(EntityManagerFactory factory, Class<?> entity) {
    DeleteObjectQuery delete =
        session(factory).getDescriptor(entity).getQueryManager().getDeleteQuery();
    return delete != null && delete.isCallQuery();
  }

  @Override
  public LinkTable linkTable(EntityManagerFactory factory, Class<?> entity, String relation) {
    AbstractSession session = session(factory);
    DatabaseMapping mapping =
        session.getDescriptor(entity).getObjectBuilder().getMappingForAttributeName(relation);
    if (mapping == null) {
      return LinkTable.UNKNOWN;
    }
    List<DatabaseField> key = mapping.getReferenceDescriptor().getPrimaryKeyFields();
    RelationTableMechanism between = joinTable(mapping);
    if (between != null && fields(between, "getTargetKeyFields").equals(key)) {
      return new LinkTable(
          false,
          count(
              session,
              fields(between, "getTargetRelationKeyFields"),
              fields(between, "getSourceRelationKeyFields"),
              fields(between, "getSourceKeyFields")));
    } else if (mapping instanceof OneToManyMapping many) {
      return new LinkTable(
          true,
          count(
              session,
              key,
              fields(many, "getTargetForeignKeyFields"),
              fields(many, "getSourceKeyFields")));
    } else if (mapping instanceof OneToOneMapping one && between == null) {
      Map<DatabaseField, DatabaseField> columns = one.getTargetToSourceKeyFields();
      boolean plain = columns.size() == 1 && key.size() == 1 && !fields(one, "getFields").isEmpty();
      DatabaseField child = plain ? columns.get(key.get(0)) : null;
      return new LinkTable(
          false,
          child == null ? null : LinkTable.count(table(session, child), name(session, child)));
    }
    return LinkTable.UNKNOWN;
  }

  /** By name, as these getters give a Vector in EclipseLink 4 and a List in 5. */
  @SuppressWarnings("unchecked") // Each gives fields.
  private static List<DatabaseField> fields(Object owner, String getter) {
    try {
      return (List<DatabaseField>) owner.getClass().getMethod(getter).invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static @Nullable RelationTableMechanism joinTable(DatabaseMapping mapping) {
    if (mapping instanceof ManyToManyMapping many) {
      return many.getRelationTableMechanism();
    }
    return mapping instanceof OneToOneMapping one ? one.getRelationTableMechanism() : null;
  }

  private static @Nullable String count(
      AbstractSession session,
      List<DatabaseField> child,
      List<DatabaseField> parent,
      List<DatabaseField> parentKey) {
    if (child.size() != 1
        || parent.size() != 1
        || !child.get(0).getTable().equals(parent.get(0).getTable())) {
      return null;
    }
    return LinkTable.count(
        table(session, child.get(0)),
        name(session, child.get(0)),
        name(session, parent.get(0)),
        table(session, parentKey.get(0)),
        name(session, parentKey.get(0)));
  }

  private static String table(AbstractSession session, DatabaseField column) {
    return column.getTable().getQualifiedNameDelimited(session.getPlatform());
  }

  private static String name(AbstractSession session, DatabaseField column) {
    return column.getNameDelimited(session.getPlatform());
  }

  /** A cascade would wait in each lazy collection, and drop later changes when that is loaded. */
  @Override
  public boolean refresh(EntityManager manager, Object entity) {
    manager.refresh(entity, Map.of("eclipselink.refresh.cascade", "NoCascading"));
    return true;
  }

  /** It would set the record's fields one by one, and fail when the database has committed. */
  @Override
  public boolean withholdRecord(EntityManager manager, Object entity, String attribute) {
    UnitOfWorkChangeSet flushed =
        ((RepeatableWriteUnitOfWork) manager.unwrap(UnitOfWorkImpl.class))
            .getCumulativeUOWChangeSet();
    if (flushed != null
        && flushed.getObjectChangeSetForClone(entity) instanceof ObjectChangeSet own) {
      own.removeChange(attribute);
    }
    return true;
  }

  /** A flush that fails does that. */
  @Override
  public Runnable beforeOwnRollback(EntityManager manager, Runnable action) {
    SessionEventManager events = manager.unwrap(UnitOfWorkImpl.class).getParent().getEventManager();
    SessionEventListener listener =
        new SessionEventAdapter() {
          @Override
          public void preRollbackTransaction(SessionEvent event) {
            action.run();
          }
        };
    events.addListener(listener);
    return () -> events.removeListener(listener);
  }

  private static AbstractSession session(EntityManagerFactory factory) {
    return factory.unwrap(AbstractSession.class);
  }
}
