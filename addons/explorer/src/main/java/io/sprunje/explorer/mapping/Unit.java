package io.sprunje.explorer.mapping;

import io.sprunje.explorer.database.Database;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.TableModel;
import jakarta.persistence.EntityManagerFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.persistence.internal.jpa.deployment.SEPersistenceUnitInfo;
import org.eclipse.persistence.jpa.PersistenceProvider;
import org.eclipse.persistence.sessions.Session;

/** A persistence unit with an entity for each table. */
public record Unit(EntityManagerFactory factory, ClassLoader classes) implements AutoCloseable {

  /** Generates the entities, and opens the unit. */
  public static Unit open(Database database, Model model) {
    Map<String, byte[]> files = new HashMap<>();
    model
        .tables()
        .forEach(
            table -> files.putAll(Bytecode.of(EntityShape.of(model, table, database.dialect()))));
    ClassLoader classes = new GeneratedClasses(files);
    return new Unit(
        open(
            database,
            classes,
            model.tables().stream().map(table -> Generated.entity(table).binaryName()).toList()),
        classes);
  }

  /** Opens a unit over some entities of the database. */
  static EntityManagerFactory open(Database database, ClassLoader loader, List<String> entities) {
    // As a container does it, since a PersistenceConfiguration takes no class loader.
    SEPersistenceUnitInfo unit = new SEPersistenceUnitInfo();
    unit.setPersistenceUnitName("explorer-" + UUID.randomUUID());
    unit.setPersistenceUnitRootUrl(Unit.class.getProtectionDomain().getCodeSource().getLocation());
    unit.setClassLoader(loader);
    unit.setManagedClassNames(entities);
    unit.setExcludeUnlistedClasses(true);
    unit.setNonJtaDataSource(database.connections());
    unit.setSharedCacheMode("NONE");
    unit.setValidationMode("NONE");
    Map<String, Object> properties =
        new HashMap<>(
            Map.of(
                "eclipselink.target-database",
                database.dialect().platform(database.product()),
                "eclipselink.session.customizer",
                new DottedNames(),
                "eclipselink.weaving",
                "false",
                "eclipselink.logging.level",
                "OFF"));
    EntityManagerFactory factory =
        new PersistenceProvider().createContainerEntityManagerFactory(unit, properties);
    Session session = factory.unwrap(Session.class);
    ParentFirst.applyTo(session);
    // It would wait for a lost database through three retries, five seconds apart.
    session.getLogin().setQueryRetryAttemptCount(0);
    return factory;
  }

  /** A table's entity. */
  public Class<?> entity(TableModel table) {
    try {
      return classes.loadClass(Generated.entity(table).binaryName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    factory.close();
  }
}
