package io.sprunje.harness;

import io.sprunje.aviary.IgnitePlatform;
import io.sprunje.eclipselink.SqlitePlatform;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.SharedCacheMode;
import jakarta.persistence.ValidationMode;
import jakarta.persistence.spi.ClassTransformer;
import jakarta.persistence.spi.PersistenceProvider;
import jakarta.persistence.spi.PersistenceUnitInfo;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** Opens persistence units as a container does, which Persistence 3.1 and 3.2 both allow. */
public final class Units {
  public static final boolean HIBERNATE =
      "hibernate".equals(System.getProperty("sprunje.test.provider"));

  /** With this property set to true, the unit is a JTA one. */
  public static final String JTA = "sprunje.test.jta";

  /** Names a mapping file for the unit. */
  public static final String MAPPING_FILE = "sprunje.test.mapping";

  private static final AtomicInteger OPENED = new AtomicInteger();

  /**
   * EclipseLink 4 maps no records, instants or years. For the last two, applications bring
   * converters.
   */
  public static final boolean OLD_ECLIPSELINK =
      !HIBERNATE && org.eclipse.persistence.Version.getVersion().startsWith("4.");

  @Converter(autoApply = true)
  public static class AsTimestamp implements AttributeConverter<Instant, Timestamp> {
    @Override
    public Timestamp convertToDatabaseColumn(Instant instant) {
      return instant == null ? null : Timestamp.from(instant);
    }

    @Override
    public Instant convertToEntityAttribute(Timestamp timestamp) {
      return timestamp == null ? null : timestamp.toInstant();
    }
  }

  @Converter(autoApply = true)
  public static class AsNumber implements AttributeConverter<Year, Integer> {
    @Override
    public Integer convertToDatabaseColumn(Year year) {
      return year == null ? null : year.getValue();
    }

    @Override
    public Year convertToEntityAttribute(Integer number) {
      return number == null ? null : Year.of(number);
    }
  }

  private Units() {}

  public static EntityManagerFactory open(
      DataSource source, Map<String, Object> properties, List<Class<?>> classes) {
    Map<String, Object> all = new HashMap<>(Map.of("eclipselink.weaving", "false"));
    all.putAll(properties);
    Stream<Class<?>> converters =
        OLD_ECLIPSELINK ? Stream.of(AsTimestamp.class, AsNumber.class) : Stream.empty();
    return open(
        source,
        all,
        Stream.concat(classes.stream(), converters).map(Class::getName).toList(),
        Units.class.getClassLoader(),
        transformer -> {});
  }

  /**
   * Opens a unit whose classes are not loaded yet, and hands over what the provider does to them.
   */
  public static EntityManagerFactory open(
      DataSource source,
      Map<String, Object> properties,
      List<String> classes,
      ClassLoader loader,
      Consumer<ClassTransformer> weaver) {
    boolean jta = properties.containsKey(JTA);
    String name = "unit" + OPENED.incrementAndGet();
    InvocationHandler answers =
        (self, method, arguments) ->
            switch (method.getName()) {
              case "getPersistenceUnitName", "toString" -> name;
              case "getTransactionType" ->
                  method.getReturnType().getField(jta ? "JTA" : "RESOURCE_LOCAL").get(null);
              case "getJtaDataSource" -> jta ? source : null;
              case "getNonJtaDataSource" -> jta ? null : source;
              case "getMappingFileNames" ->
                  Stream.ofNullable(properties.get(MAPPING_FILE)).toList();
              case "getManagedClassNames" -> classes;
              case "getPersistenceUnitRootUrl" -> emptyFolder();
              case "excludeUnlistedClasses" -> true;
              case "getSharedCacheMode" -> SharedCacheMode.UNSPECIFIED;
              case "getValidationMode" -> ValidationMode.AUTO;
              case "getProperties" -> new Properties();
              case "getClassLoader" -> loader;
              case "getNewTempClassLoader" ->
                  new URLClassLoader(new URL[0], Units.class.getClassLoader());
              case "addTransformer" -> {
                weaver.accept((ClassTransformer) arguments[0]);
                yield null;
              }
              default -> method.getReturnType() == List.class ? new ArrayList<>() : null;
            };
    Map<String, Object> all = new HashMap<>(Map.of("eclipselink.logging.level", "OFF"));
    String url = url(source);
    if (url.startsWith("jdbc:sqlite:")) {
      all.put("eclipselink.target-database", SqlitePlatform.class.getName());
    } else if (url.startsWith("jdbc:ignite:")) {
      all.put("eclipselink.target-database", IgnitePlatform.class.getName());
    }
    all.putAll(properties);
    PersistenceProvider provider =
        HIBERNATE
            ? new org.hibernate.jpa.HibernatePersistenceProvider()
            : new org.eclipse.persistence.jpa.PersistenceProvider();
    EntityManagerFactory factory =
        provider.createContainerEntityManagerFactory(
            (PersistenceUnitInfo)
                Proxy.newProxyInstance(
                    Units.class.getClassLoader(),
                    new Class<?>[] {PersistenceUnitInfo.class},
                    answers),
            all);
    // EclipseLink makes its tables only when it is first used.
    factory.getMetamodel();
    return factory;
  }

  public static void inTransaction(EntityManagerFactory factory, Consumer<EntityManager> work) {
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      try {
        work.accept(manager);
        manager.getTransaction().commit();
      } finally {
        if (manager.getTransaction().isActive()) {
          manager.getTransaction().rollback();
        }
      }
    }
  }

  private static String url(DataSource source) {
    try (Connection connection = source.getConnection()) {
      return connection.getMetaData().getURL();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static URL emptyFolder() throws IOException {
    return Files.createDirectories(java.nio.file.Path.of("target", "empty-unit")).toUri().toURL();
  }
}
