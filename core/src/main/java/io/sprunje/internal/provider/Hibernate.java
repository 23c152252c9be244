package io.sprunje.internal.provider;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import java.sql.Blob;
import java.sql.Clob;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hibernate.Filter;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.hibernate.SessionBuilder;
import org.hibernate.SessionEventListener;
import org.hibernate.SessionFactory;
import org.hibernate.Version;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.transaction.jta.platform.spi.JtaPlatform;
import org.hibernate.internal.FilterImpl;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.metamodel.model.domain.ManagedDomainType;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.persister.entity.JoinedSubclassEntityPersister;
import org.hibernate.persister.entity.UnionSubclassEntityPersister;
import org.hibernate.resource.jdbc.spi.PhysicalJdbcTransaction;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.hibernate.resource.transaction.spi.TransactionCoordinator.TransactionDriver;
import org.hibernate.resource.transaction.spi.TransactionStatus;
import org.hibernate.type.CustomType;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.format.FormatMapper;
import org.jspecify.annotations.Nullable;

/** Hibernate's sessions and mappings. */
final class Hibernate implements Provider {
  /** {@code SqlTypes.JSON}, and {@code JSON_ARRAY}, which Hibernate 6 does not have. */
  private static final Set<Integer> JSON_TYPES = Set.of(3001, 3018);

  @Override
  public Queries queries() {
    return new HibernateQueries();
  }

  @Override
  public Writability writability() {
    return new HibernateWritability();
  }

  @Override
  public Attribute<?, ?> concrete(ManagedType<?> owner, Attribute<?, ?> attribute) {
    return owner instanceof ManagedDomainType<?> type
        ? requireNonNullElse(type.findConcreteGenericAttribute(attribute.getName()), attribute)
        : attribute;
  }

  @Override
  public Mapping mapping(EntityManagerFactory factory, Class<?> entity, List<String> path) {
    SessionFactoryImplementor own = factory.unwrap(SessionFactoryImplementor.class);
    EntityPersister root = own.getMappingMetamodel().getEntityDescriptor(entity);
    if (!(follow(root, path) instanceof BasicValuedModelPart column)) {
      return Mapping.UNKNOWN;
    }
    JdbcMapping type = column.getJdbcMapping();
    String table = column.getContainingTableExpression();
    // Unless the mapping has SQL of its own around the column, this is an alias and the name.
    String read = column.getCustomReadExpression();
    boolean plain =
        !column.isFormula()
            && (read == null
                || (read.indexOf('(') < 0 && read.endsWith("." + column.getSelectionExpression())));
    return new Mapping(
        plain ? Mapping.select(table, column.getSelectionExpression()) : null,
        isInEveryRow(table, root),
        type.getValueConverter() != null || type instanceof CustomType,
        form(type),
        type instanceof CustomType ? null : type.getJdbcJavaType().getJavaTypeClass(),
        type::convertToRelationalValue,
        type::convertToDomainValue,
        toJson(type, own));
  }

  /** In a joined hierarchy, Hibernate names the column without joining its table. */
  @Override
  public Optional<String> keyColumn(
      EntityManagerFactory factory, Class<?> entity, List<String> path) {
    EntityPersister root =
        factory
            .unwrap(SessionFactoryImplementor.class)
            .getMappingMetamodel()
            .getEntityDescriptor(entity);
    return follow(root, path) instanceof ToOneAttributeMapping relation
            && relation.isReferenceToPrimaryKey()
            && !relation.hasJoinTable()
            && !(relation.findContainingEntityMapping() instanceof JoinedSubclassEntityPersister)
            && relation.getForeignKeyDescriptor().getKeyPart()
                instanceof BasicValuedModelPart column
            && !column.isFormula()
        ? Optional.of(
            Mapping.select(column.getContainingTableExpression(), column.getSelectionExpression()))
        : Optional.empty();
  }

  private static @Nullable ModelPart follow(EntityPersister root, List<String> path) {
    ModelPart part = root;
    for (String name : path) {
      ModelPart owner =
          part instanceof EntityValuedModelPart related ? related.getEntityMappingType() : part;
      part = owner instanceof ModelPartContainer parts ? parts.findSubPart(name, null) : null;
      part = part instanceof PluralAttributeMapping many ? many.getElementDescriptor() : part;
    }
    return part;
  }

  /** Where each class has a table of its own, one table says nothing of the others. */
  private static boolean isInEveryRow(String table, EntityPersister entity) {
    return !(entity instanceof UnionSubclassEntityPersister && entity.hasSubclasses())
        && (table.equals(entity.getMappedTableDetails().getTableName())
            || table.equals(entity.getIdentifierTableDetails().getTableName()));
  }

  /** With the application's own mapper, so that it leaves out and renames what the column does. */
  @SuppressWarnings("unchecked") // Only values of the attribute's own class are given to it.
  private static Mapping.@Nullable Conversion toJson(
      JdbcMapping type, SessionFactoryImplementor factory) {
    FormatMapper mapper =
        JSON_TYPES.contains(type.getJdbcType().getDefaultSqlTypeCode())
            ? factory.getSessionFactoryOptions().getJsonFormatMapper()
            : null;
    JavaType<Object> own = (JavaType<Object>) type.getJavaTypeDescriptor();
    return mapper == null || type.getValueConverter() != null
        ? null
        : value -> mapper.toString(value, own, factory.getWrapperOptions());
  }

  private static Mapping.Form form(JdbcMapping type) {
    if (!type.getJdbcType().isLob()) {
      return Mapping.Form.PLAIN;
    }
    Class<?> stored = type.getJdbcJavaType().getJavaTypeClass();
    if (stored == byte[].class || stored == Blob.class) {
      return Mapping.Form.LARGE_BYTES;
    }
    return stored == String.class || stored == char[].class || Clob.class.isAssignableFrom(stored)
        ? Mapping.Form.LARGE_TEXT
        : Mapping.Form.PLAIN;
  }

  /**
   * An entity's filters, its tenant among them, do not hold for a join along a relation. And the
   * key of a deleted row is still read from a link table.
   */
  @Override
  public boolean joinsHiddenRows(EntityManager manager, Class<?> target, boolean many) {
    SessionImplementor session = session(manager);
    EntityPersister entity =
        session.getSessionFactory().getMappingMetamodel().findEntityDescriptor(target);
    return entity != null
        && (entity.isAffectedByEnabledFilters(session.getLoadQueryInfluencers(), false)
            || (many && (entity.getSoftDeleteMapping() != null || entity.hasWhereRestrictions())));
  }

  /** Hibernate 6 does that to the tables of a joined hierarchy. */
  @Override
  public boolean dropsTableOf(EntityManagerFactory factory, Supplier<Path<?>> column) {
    if (!Version.getVersionString().startsWith("6.")) {
      return false;
    }
    Path<?> owner = column.get().getParentPath();
    while (owner != null
        && owner.getModel() instanceof Attribute<?, ?> step
        && step.getPersistentAttributeType() == Attribute.PersistentAttributeType.EMBEDDED) {
      owner = owner.getParentPath();
    }
    return owner != null
        && factory
                .unwrap(SessionFactoryImplementor.class)
                .getMappingMetamodel()
                .findEntityDescriptor(owner.getJavaType())
            instanceof JoinedSubclassEntityPersister;
  }

  @Override
  public <V> V withConnection(EntityManager manager, JdbcWork<V> work) {
    SessionImplementor session = session(manager);
    try {
      return session.doReturningWork(work::on);
    } finally {
      // Outside a transaction this gives the connection back, as the end of a query does.
      session.afterOperation(true);
    }
  }

  @Override
  public boolean isJta(EntityManager manager) {
    return session(manager).getTransactionCoordinator().getTransactionCoordinatorBuilder().isJta();
  }

  @Override
  public Optional<Jta> jta(EntityManager manager) {
    JtaPlatform platform =
        session(manager).getSessionFactory().getServiceRegistry().getService(JtaPlatform.class);
    return Optional.ofNullable(platform).map(JtaPlatform::retrieveTransactionManager).map(Jta::new);
  }

  @Override
  public void markForRollback(EntityManager manager) {
    session(manager).markForRollbackOnly();
  }

  @Override
  public void afterCommit(EntityManager manager, Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    session(manager)
        .addEventListeners(
            new SessionEventListener() {
              @Override
              public void transactionCompletion(boolean successful) {
                if (!done.getAndSet(true)) {
                  action.run();
                }
              }
            });
  }

  @Override
  public OwnTransaction beginReading(EntityManager manager, Supplier<OwnTransaction> usual) {
    Session session = session(manager);
    if (!session.isDirty()) {
      return usual.get();
    }
    FlushMode before = session.getHibernateFlushMode();
    OwnTransaction transaction = usual.get();
    session.setHibernateFlushMode(FlushMode.MANUAL);
    return OwnTransaction.of(
        () -> {
          transaction.commit();
          session.setHibernateFlushMode(before);
        },
        () -> {
          session.setHibernateFlushMode(before);
          transaction.rollback();
        });
  }

  @Override
  public boolean canGoBack(EntityManager manager) {
    Session session = session(manager);
    return session.getHibernateFlushMode() == FlushMode.MANUAL || !session.isDirty();
  }

  /** The session's own rollback would detach every entity, so only its connection has one. */
  @Override
  public OwnTransaction beginStatement(EntityManager manager, Supplier<OwnTransaction> usual) {
    SessionImplementor session = session(manager);
    PhysicalJdbcTransaction physical =
        session.getJdbcCoordinator().getLogicalConnection().getPhysicalJdbcTransaction();
    FlushMode before = session.getHibernateFlushMode();
    // Until this has been asked for, the session sees no transaction, and lets the connection go.
    TransactionDriver driver = session.getTransactionCoordinator().getTransactionDriverControl();
    physical.begin();
    session.setHibernateFlushMode(FlushMode.MANUAL);
    return OwnTransaction.of(
        () -> {
          session.setHibernateFlushMode(before);
          physical.commit();
        },
        () -> {
          session.setHibernateFlushMode(before);
          physical.rollback();
          // Hibernate 6 keeps its mark for rollback apart, and only this takes that away.
          if (driver.getStatus() == TransactionStatus.MARKED_ROLLBACK) {
            driver.rollback();
          }
        });
  }

  @Override
  public Supplier<EntityManager> successors(EntityManager manager) {
    View view = new View(session(manager));
    return () -> view.open(builder -> builder);
  }

  @Override
  public Object unproxied(Object entity) {
    return org.hibernate.Hibernate.unproxy(entity);
  }

  /**
   * No text that Hibernate gives of a query has all of it: its HQL drops a negation, and writes an
   * entity by {@code toString}. So the query is run against a connection that leads nowhere.
   */
  @Override
  public Optional<Object> fingerprint(
      EntityManager manager, Function<EntityManager, TypedQuery<?>> query) {
    View view = new View(session(manager));
    DryRun dryRun = new DryRun();
    try (Session session = view.open(builder -> builder.connection(dryRun.connection()))) {
      return dryRun.sent(() -> query.apply(session).getResultList());
    }
  }

  private static SessionImplementor session(EntityManager manager) {
    return manager.unwrap(SessionImplementor.class);
  }

  /** What decides which rows a session sees. */
  private static final class View {
    private final SessionFactory factory;
    private final @Nullable Object tenant;
    private final StatementInspector inspector;
    private final Map<String, Map<String, Object>> filters = new HashMap<>();

    View(SessionImplementor session) {
      factory = session.getSessionFactory();
      tenant = session.getTenantIdentifierValue();
      inspector = session.getJdbcSessionContext().getStatementInspector();
      session
          .getLoadQueryInfluencers()
          .getEnabledFilters()
          .forEach(
              (name, filter) ->
                  filters.put(name, new HashMap<>(((FilterImpl) filter).getParameters())));
    }

    @SuppressWarnings({
      "deprecation",
      "removal"
    }) // Hibernate 6 has no other way to set an inspector.
    Session open(UnaryOperator<SessionBuilder> options) {

      Session session =
          options
              .apply(factory.withOptions().tenantIdentifier(tenant).statementInspector(inspector))
              .openSession();
      List.copyOf(session(session).getLoadQueryInfluencers().getEnabledFilterNames())
          .forEach(session::disableFilter);
      filters.forEach(
          (name, parameters) -> {
            Filter filter = session.enableFilter(name);
            parameters.forEach((parameter, value) -> set(filter, parameter, value));
          });
      return session;
    }

    private static void set(Filter filter, String parameter, Object value) {
      if (value instanceof Collection<?> values) {
        filter.setParameterList(parameter, values);
      } else {
        filter.setParameter(parameter, value);
      }
    }
  }
}
