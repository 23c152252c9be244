package io.sprunje.depot;

import static java.util.stream.Collectors.joining;

import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A second application, with entities and a schema as others write them, and seeded rows. */
public final class Depot implements AutoCloseable {
  public static final List<String> TEAMS = List.of("red", "green", "blue");
  private static final int ROWS = 48;

  /** A client. Their names and ages ascend with their ids. */
  public record Payer(long id, boolean vip, boolean archived) {}

  /**
   * What a row holds.
   *
   * @param client null if it has none, or one that is archived
   * @param values by path; a null value is left out
   */
  public record Fact(
      int serial,
      String team,
      Payer client,
      Map<String, Mapped.Sample> values,
      List<Integer> bays) {}

  /** An entity, with its rows in the order of their key. */
  public record Kind(
      String name, Class<? extends Owned> entity, List<Mapped> fields, List<Fact> rows) {
    @Override
    public String toString() {
      return name;
    }
  }

  public final List<Payer> clients =
      LongStream.rangeClosed(1, 6).mapToObj(id -> new Payer(id, id % 2 == 0, id == 3)).toList();
  public final List<Kind> kinds = new ArrayList<>();
  public final Schema schema = new Schema("depot");
  public final EntityManagerFactory factory;
  private final Random random = new Random(20);

  public Depot() {
    if (Schema.POSTGRESQL) {
      schema.sql("CREATE EXTENSION IF NOT EXISTS citext SCHEMA public");
    }
    schema.sql(
        "CREATE TABLE client (id BIGINT PRIMARY KEY, name VARCHAR(9) NOT NULL, age INT NOT NULL, vip BOOLEAN, archived BOOLEAN, grade CHAR(1) DEFAULT 'A' NOT NULL)",
        "CREATE TABLE parcel_stop (parcel_id BIGINT, depot VARCHAR(9), bay INT)");
    clients.forEach(
        c ->
            schema.sql(
                "INSERT INTO client (id, name, age, vip, archived) VALUES ("
                    + c.id()
                    + ", 'c"
                    + c.id()
                    + "', "
                    + (c.id() - 1)
                    + ", "
                    + c.vip()
                    + ", "
                    + c.archived()
                    + ")"));
    add(
        "parcel",
        Parcel.class,
        "zip VARCHAR(9), id BIGINT PRIMARY KEY",
        n -> "NULL, " + n,
        Mapped.OF_PARCELS);
    add(
        "voucher",
        Voucher.class,
        "code VARCHAR(9) PRIMARY KEY",
        n -> "'V" + (100 + n) + "'",
        List.of());
    add(
        "scan",
        Scan.class,
        "id " + (Schema.POSTGRESQL ? "BYTEA" : "VARBINARY(16)") + " PRIMARY KEY",
        n ->
            (Schema.POSTGRESQL ? "'\\x" : "X'")
                + HexFormat.of().toHexDigits((short) (n * 999))
                + "'",
        List.of());
    add(
        "shift",
        Shift.class,
        "gate INT, began " + Mapped.TIMESTAMP + ", PRIMARY KEY (gate, began)",
        n -> n / 10 + ", '2021-06-01 08:00:00.00010" + n % 10 + "'",
        List.of());
    factory =
        schema.open(
            schema.pool(),
            Units.OLD_ECLIPSELINK
                ? Map.of(Units.MAPPING_FILE, "depot-without-records.xml")
                : Map.of(),
            Owned.class,
            BaseEntity.class,
            Client.class,
            Parcel.class,
            Parcel.Route.class,
            Parcel.Stop.class,
            Client.Graded.class,
            Parcel.Cents.class,
            Parcel.Prefixed.class,
            Voucher.class,
            Voucher.Key.class,
            Voucher.AsText.class,
            Scan.class,
            Shift.class);
  }

  private void add(
      String table,
      Class<? extends Owned> entity,
      String key,
      IntFunction<String> keyOf,
      List<Mapped> own) {
    boolean parcels = entity == Parcel.class;
    schema.sql(
        "CREATE TABLE "
            + table
            + " (serial INT NOT NULL, team VARCHAR(9), client_id BIGINT, recipient_id BIGINT, "
            + own.stream().map(field -> field.column() + ", ").collect(joining())
            + key
            + ")");
    List<Fact> rows = new ArrayList<>();
    for (int serial = 1; serial <= ROWS; serial++) {
      Payer client = pick(clients);
      Payer recipient = pick(clients);
      String team = TEAMS.get(random.nextInt(TEAMS.size()));
      Map<String, Mapped.Sample> values = new HashMap<>();
      StringBuilder sql =
          new StringBuilder(
              serial + ", '" + team + "', " + idOf(client) + ", " + idOf(recipient) + ", ");
      for (Mapped field : own) {
        Mapped.Sample sample = pick(field.samples());
        values.put(field.path(), sample);
        sql.append(sample == null ? "NULL" : sample.sql()).append(", ");
      }
      schema.sql("INSERT INTO " + table + " VALUES (" + sql + keyOf.apply(serial) + ")");
      putClient(values, "client", client);
      putClient(values, "route.recipient", recipient);
      List<Integer> bays = IntStream.range(0, parcels ? random.nextInt(3) : 0).boxed().toList();
      for (int bay : bays) {
        schema.sql(
            "INSERT INTO parcel_stop VALUES ("
                + serial
                + ", "
                + (bay == 0 ? "NULL" : "'d'")
                + ", "
                + bay
                + ")");
      }
      rows.add(
          new Fact(
              serial, team, client == null || client.archived() ? null : client, values, bays));
    }
    Stream<String> related =
        parcels
            ? Stream.of(
                "client.name", "client.age", "client.vip", "client.graded", "route.recipient.name")
            : Stream.of("client.age");
    kinds.add(
        new Kind(
            table + "s",
            entity,
            Stream.concat(
                    own.stream()
                        .filter(
                            field -> !Units.OLD_ECLIPSELINK || !field.path().startsWith("address")),
                    related.map(path -> Mapped.of(path, null)))
                .toList(),
            rows));
  }

  private static void putClient(Map<String, Mapped.Sample> values, String path, Payer client) {
    if (client != null && !client.archived()) {
      int rank = (int) client.id();
      values.put(path + ".name", new Mapped.Sample("", "c" + rank, rank));
      values.put(path + ".age", new Mapped.Sample("", rank - 1, rank));
      values.put(path + ".graded", new Mapped.Sample("", true, 0));
      values.put(path + ".vip", new Mapped.Sample("", client.vip(), client.vip() ? 1 : 0));
    }
  }

  /** One of some things, or now and then null. */
  private <V> V pick(List<V> things) {
    return random.nextInt(5) == 0 ? null : things.get(random.nextInt(things.size()));
  }

  private static String idOf(Payer client) {
    return client == null ? "NULL" : String.valueOf(client.id());
  }

  public <V> V with(Function<EntityManager, V> work) {
    try (EntityManager manager = factory.createEntityManager()) {
      return work.apply(manager);
    }
  }

  @Override
  public void close() {
    schema.close();
  }
}
