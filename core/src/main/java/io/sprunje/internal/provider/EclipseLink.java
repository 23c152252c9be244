package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.exceptions.DatabaseException;
import org.eclipse.persistence.internal.databaseaccess.Accessor;
import org.eclipse.persistence.internal.helper.DatabaseField;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.internal.sessions.UnitOfWorkImpl;
import org.eclipse.persistence.jpa.JpaQuery;
import org.eclipse.persistence.mappings.DatabaseMapping;
import org.eclipse.persistence.mappings.DirectCollectionMapping;
import org.eclipse.persistence.mappings.OneToOneMapping;
import org.eclipse.persistence.mappings.converters.Converter;
import org.eclipse.persistence.mappings.converters.ConverterClass;
import org.eclipse.persistence.mappings.converters.SerializedObjectConverter;
import org.eclipse.persistence.mappings.foundation.AbstractDirectMapping;
import org.eclipse.persistence.queries.DatabaseQuery;
import org.eclipse.persistence.sessions.DatabaseRecord;
import org.eclipse.persistence.sessions.SessionEvent;
import org.eclipse.persistence.sessions.SessionEventAdapter;
import org.eclipse.persistence.sessions.server.ServerSession;
import org.eclipse.persistence.transaction.JTATransactionController;
import org.jspecify.annotations.Nullable;

/** EclipseLink's sessions and mappings. */
final class EclipseLink implements Provider {
  @Override
  public Queries queries() {
    return new EclipseLinkQueries();
  }

  @Override
  public Writability writability() {
    return new EclipseLinkWritability();
  }

  @Override
  public Mapping mapping(EntityManagerFactory factory, Class<?> entity, List<String> path) {
    AbstractSession session = factory.unwrap(AbstractSession.class);
    ClassDescriptor root = session.getDescriptor(entity);
    DatabaseMapping mapping = follow(root, path);
    if (mapping instanceof AbstractDirectMapping direct) {
      return new Mapping(
          select(direct.getField(), session),
          !root.hasTablePerClassPolicy()
              && direct.getField().getTable().equals(root.getDefaultTable()),
          isTheApplications(direct.getConverter()),
          form(direct.getConverter()),
          Object.class,
          value -> direct.getFieldValue(value, session),
          value ->
              direct.getObjectValue(
                  session.getPlatform().convertObject(value, direct.getField().getType()), session),
          null);
    } else if (mapping instanceof DirectCollectionMapping elements) {
      return new Mapping(
          select(elements.getDirectField(), session),
          false,
          isTheApplications(elements.getValueConverter()),
          form(elements.getValueConverter()),
          Object.class,
          value -> elements.getFieldValue(value, session),
          value -> elements.getObjectValue(value, session),
          null);
    }
    return Mapping.UNKNOWN;
  }

  /** A join to a subclass does not test the class, as a query from it does. */
  @Override
  public Optional<String> keyColumn(
      EntityManagerFactory factory, Class<?> entity, List<String> path) {
    AbstractSession session = factory.unwrap(AbstractSession.class);
    if (follow(session.getDescriptor(entity), path) instanceof OneToOneMapping relation
        && !relation.hasRelationTableMechanism()
        && !relation.getReferenceDescriptor().isChildDescriptor()) {
      Map<DatabaseField, DatabaseField> columns = relation.getSourceToTargetKeyFields();
      if (columns.size() == 1
          && relation
              .getReferenceDescriptor()
              .getPrimaryKeyFields()
              .equals(List.copyOf(columns.values()))) {
        return Optional.of(select(columns.keySet().iterator().next(), session));
      }
    }
    return Optional.empty();
  }

  private static @Nullable DatabaseMapping follow(ClassDescriptor root, List<String> path) {
    ClassDescriptor owner = root;
    DatabaseMapping mapping = null;
    for (String name : path) {
      mapping = owner == null ? null : owner.getObjectBuilder().getMappingForAttributeName(name);
      owner = mapping == null ? null : mapping.getReferenceDescriptor();
    }
    return mapping;
  }

  private static String select(DatabaseField field, AbstractSession session) {
    return Mapping.select(
        field.getTable().getQualifiedNameDelimited(session.getPlatform()),
        field.getNameDelimited(session.getPlatform()));
  }

  private static Mapping.Form form(@Nullable Converter converter) {
    return converter instanceof SerializedObjectConverter
        ? Mapping.Form.SERIALISED
        : Mapping.Form.PLAIN;
  }

  /** EclipseLink has converters of its own for enums, dates and large objects. */
  private static boolean isTheApplications(@Nullable Converter converter) {
    return converter instanceof ConverterClass
        || (converter != null
            && !converter.getClass().getName().startsWith("org.eclipse.persistence."));
  }

  /** Until it writes, a manager has no connection, and borrows one for each statement. */
  @Override
  public <V> V withConnection(EntityManager manager, JdbcWork<V> work) {
    UnitOfWorkImpl unit = manager.unwrap(UnitOfWorkImpl.class);
    try {
      if (unit.isInTransaction()) {
        return through(unit.getAccessor(), unit.getParent(), work);
      }
      ServerSession server = manager.unwrap(ServerSession.class);
      Accessor borrowed = server.allocateReadConnection();
      try {
        return through(borrowed, server, work);
      } finally {
        server.releaseReadConnection(borrowed);
      }
    } catch (SQLException e) {
      throw DatabaseException.sqlException(e);
    }
  }

  private static <V> V through(Accessor accessor, AbstractSession session, JdbcWork<V> work)
      throws SQLException {
    try {
      accessor.incrementCallCount(session);
      return work.on(accessor.getConnection());
    } finally {
      accessor.decrementCallCount();
    }
  }

  /** EclipseLink begins the database's transaction only at the first write, unless it is asked. */
  @Override
  public void pinConnection(EntityManager manager) {
    manager.unwrap(Connection.class);
  }

  @Override
  public boolean isJta(EntityManager manager) {
    return manager.unwrap(AbstractSession.class).hasExternalTransactionController();
  }

  @Override
  public Optional<Jta> jta(EntityManager manager) {
    return manager.unwrap(AbstractSession.class).getExternalTransactionController()
            instanceof JTATransactionController jta
        ? Optional.of(new Jta(jta.getTransactionManager()))
        : Optional.empty();
  }

  @Override
  public void markForRollback(EntityManager manager) {
    if (isJta(manager)) {
      manager
          .unwrap(AbstractSession.class)
          .getExternalTransactionController()
          .markTransactionForRollback();
    } else {
      manager.getTransaction().setRollbackOnly();
    }
  }

  @Override
  public void afterCommit(EntityManager manager, Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    manager
        .unwrap(UnitOfWorkImpl.class)
        .getEventManager()
        .addListener(
            new SessionEventAdapter() {
              @Override
              public void postCommitUnitOfWork(SessionEvent event) {
                if (!done.getAndSet(true)) {
                  action.run();
                }
              }
            });
  }

  /** A commit would write the changes and a rollback lose them, so only the database has one. */
  @Override
  public OwnTransaction beginReading(EntityManager manager, Supplier<OwnTransaction> usual) {
    UnitOfWorkImpl unit = manager.unwrap(UnitOfWorkImpl.class);
    if (unit.wasTransactionBegunPrematurely()) {
      // A reading that is under way has begun one.
      return OwnTransaction.of(() -> {}, () -> {});
    } else if (!unit.hasChanges()) {
      return usual.get();
    }
    unit.beginEarlyTransaction();
    Runnable end =
        () -> {
          if (unit.wasTransactionBegunPrematurely()) {
            unit.setWasTransactionBegunPrematurely(false);
            unit.getParent().rollbackTransaction();
          }
        };
    return OwnTransaction.of(end, end);
  }

  @Override
  public boolean canGoBack(EntityManager manager) {
    UnitOfWorkImpl unit = manager.unwrap(UnitOfWorkImpl.class);
    return unit.isInTransaction() && !unit.hasChanges();
  }

  /** A parameter that is an expression, as for a tenant, has no value yet, and rules a key out. */
  @Override
  public Optional<Object> fingerprint(
      EntityManager manager, Function<EntityManager, TypedQuery<?>> query) {
    DatabaseQuery own = query.apply(manager).unwrap(JpaQuery.class).getDatabaseQuery();
    own.prepareCall(manager.unwrap(UnitOfWorkImpl.class), new DatabaseRecord());
    return SentValues.frozen(Arrays.asList(own.getSQLString(), own.getCall().getParameters()));
  }
}
