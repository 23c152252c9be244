package io.sprunje.aviary;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteCheckedException;
import org.apache.ignite.Ignition;
import org.apache.ignite.cache.CachePeekMode;
import org.apache.ignite.cache.affinity.rendezvous.RendezvousAffinityFunction;
import org.apache.ignite.cache.query.annotations.QuerySqlFunction;
import org.apache.ignite.calcite.CalciteQueryEngineConfiguration;
import org.apache.ignite.configuration.CacheConfiguration;
import org.apache.ignite.configuration.ClientConnectorConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.configuration.SqlConfiguration;
import org.apache.ignite.failure.FailureContext;
import org.apache.ignite.internal.IgniteEx;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;

/** Two nodes on loopback, with a copy of the test data partitioned between them by key. */
public final class IgniteCluster {
  private static final long QUOTA = 64L << 20;
  private static final String LOOPBACK = "127.0.0.1";
  private static final List<String> TABLES =
      List.of(
          "PERSON",
          "KEEPER",
          "OWL",
          "HABITAT",
          "OWL_HABITAT",
          "OWL_NICKNAMES",
          "SIGHTING",
          "FEEDING",
          "FEEDING_FOODS",
          "FEATHER");

  /** The plans that these make give wrong rows and counts, or fail. */
  static final String[] UNSOUND_RULES = {
    "MergeJoinConverter",
    "ColocatedSortAggregateConverterRule",
    "MapReduceSortAggregateConverterRule",
    "MapReduceHashAggregateConverterRule"
  };

  /** What would have halted a node. */
  static final List<FailureContext> FAILURES = new CopyOnWriteArrayList<>();

  private IgniteCluster() {}

  public static void start(DataSource source) throws Exception {
    List<Ignite> nodes = List.of(node(0), node(1));
    disableRules(UNSOUND_RULES);
    // A table has 1,024 partitions by default, and each scan visits them all.
    nodes
        .get(0)
        .addCacheConfiguration(
            new CacheConfiguration<>("PARTITIONED*")
                .setAffinity(new RendezvousAffinityFunction(false, 16)));
    nodes
        .get(0)
        .createCache(
            new CacheConfiguration<>("functions")
                .setAffinity(new RendezvousAffinityFunction(false, 1))
                .setSqlSchema("PUBLIC")
                .setSqlFunctionClasses(Functions.class));
    try (Connection from = source.getConnection();
        Connection to = DriverManager.getConnection(System.getProperty("sprunje.test.url"))) {
      for (String table : TABLES) {
        copy(table, from, to);
      }
      try (Statement ddl = to.createStatement()) {
        ddl.execute("CREATE INDEX feather_id ON FEATHER (ID)");
      }
    }
    for (Ignite node : nodes) {
      assertThat(node.cache("SQL_PUBLIC_OWL").localSize(CachePeekMode.ALL))
          .as("the owls on one node")
          .isBetween(60, 180);
    }
  }

  static void disableRules(String... rules) throws IgniteCheckedException {
    ((IgniteEx) Ignition.ignite("node0"))
        .context()
        .distributedConfiguration()
        .<String[]>property("sql.calcite.disabledRules")
        .propagate(rules);
  }

  /** For a slow statement that leaves the processors to the other tests. */
  public static final class Functions {
    static final AtomicInteger PAUSED = new AtomicInteger();
    static final Semaphore WAKE_UPS = new Semaphore(0);

    @QuerySqlFunction
    public static int pause(double seconds) throws InterruptedException {
      if (seconds > 0) {
        PAUSED.incrementAndGet();
        WAKE_UPS.tryAcquire((long) (seconds * 1_000), TimeUnit.MILLISECONDS);
        PAUSED.decrementAndGet();
      }
      return 0;
    }
  }

  private static Ignite node(int number) {
    return Ignition.start(
        new IgniteConfiguration()
            .setIgniteInstanceName("node" + number)
            .setLocalHost(LOOPBACK)
            .setWorkDirectory(Path.of("target/ignite" + number).toAbsolutePath().toString())
            .setGridLogger(new NullLogger())
            .setConnectorConfiguration(null)
            // By default a critical error halts the JVM, and with it the report of which test met
            // it.
            .setFailureHandler((node, failure) -> !FAILURES.add(failure))
            .setClientConnectorConfiguration(
                new ClientConnectorConfiguration().setHost(LOOPBACK).setPort(10_877 + number))
            .setCommunicationSpi(
                new TcpCommunicationSpi().setLocalAddress(LOOPBACK).setLocalPort(47_177 + number))
            .setDiscoverySpi(
                new TcpDiscoverySpi()
                    .setLocalAddress(LOOPBACK)
                    .setLocalPort(47_577 + number)
                    .setIpFinder(
                        new TcpDiscoveryVmIpFinder()
                            .setAddresses(List.of(LOOPBACK + ":47577..47578"))))
            .setSqlConfiguration(
                new SqlConfiguration()
                    .setQueryEnginesConfiguration(
                        new CalciteQueryEngineConfiguration()
                            .setDefault(true)
                            .setQueryMemoryQuota(QUOTA)
                            .setGlobalMemoryQuota(4 * QUOTA))));
  }

  /** Every table gets a key of its own, so a row and its relations land on different nodes. */
  private static void copy(String table, Connection from, Connection to) throws SQLException {
    try (Statement read = from.createStatement();
        ResultSet rows = read.executeQuery("SELECT * FROM " + table);
        Statement ddl = to.createStatement()) {
      ResultSetMetaData shape = rows.getMetaData();
      List<String> columns = new ArrayList<>(List.of("PLACE INT PRIMARY KEY"));
      for (int i = 1; i <= shape.getColumnCount(); i++) {
        columns.add(shape.getColumnName(i) + " " + type(shape, i));
      }
      ddl.execute(
          "CREATE TABLE "
              + table
              + " ("
              + String.join(", ", columns)
              + ") WITH \"template=PARTITIONED\"");
      try (PreparedStatement insert =
          to.prepareStatement(
              "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(shape.getColumnCount()) + ")")) {
        for (int place = 1; rows.next(); place++) {
          insert.setInt(1, place);
          for (int i = 1; i <= shape.getColumnCount(); i++) {
            insert.setObject(
                i + 1,
                type(shape, i).equals("UUID") ? rows.getObject(i, UUID.class) : rows.getObject(i));
          }
          insert.addBatch();
        }
        insert.executeBatch();
      }
    }
  }

  private static String type(ResultSetMetaData shape, int column) throws SQLException {
    return switch (shape.getColumnTypeName(column)) {
      case "BINARY" -> "UUID";
      case "CHARACTER VARYING" -> "VARCHAR";
      case "DOUBLE PRECISION" -> "DOUBLE";
      case "NUMERIC" -> "DECIMAL(10, 2)";
      default -> shape.getColumnTypeName(column);
    };
  }
}
