package io.sprunje.explorer.survey;

import static java.util.stream.Collectors.joining;

import io.sprunje.explorer.database.Database;
import io.sprunje.explorer.database.Dialect;
import io.sprunje.explorer.database.Kind;
import io.sprunje.explorer.database.Outline;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Learns a table's types, size and repetitive columns from its first rows. It never reads them all.
 *
 * @param viewNanos the time that is left for running views
 */
record Probe(Database database, ScheduledExecutorService timer, AtomicLong viewNanos) {
  private static final int SAMPLE = 500;
  private static final int COUNTED = 10_000;
  private static final int FEW_VALUES = 30;
  private static final Duration FOR_A_VIEW = Duration.ofSeconds(1);
  private static final Duration FOR_A_TABLE = Duration.ofSeconds(5);

  /** Each column's values that are not null, in so many rows. */
  private record Sample(int rows, List<List<Object>> columns) {}

  private interface Reader<V> {
    V read(ResultSet rows) throws SQLException;
  }

  Surveyed survey(Connection connection, Outline table) throws SQLException {
    Dialect dialect = database.dialect();
    List<Kind> declared = describe(connection, table);
    Optional<Sample> sample = sample(connection, table, declared);
    Map<String, Kind> kinds = new HashMap<>();
    Set<String> repetitive = new HashSet<>();
    for (int i = 0; i < declared.size(); i++) {
      List<Object> values = sample.isPresent() ? sample.get().columns().get(i) : List.of();
      String name = table.columns().get(i).name();
      Kind kind = dialect.refine(declared.get(i), values);
      if (kind.isTemporal() && table.primaryKey().contains(name) && hasSeveralForms(values)) {
        // Two keys could be one moment.
        kind = Kind.TEXT;
      }
      kinds.put(name, kind);
      if (canBeChosen(kind) && isRepetitive(values)) {
        repetitive.add(name);
      }
    }
    Size size = sample.isPresent() ? size(connection, table, sample.get().rows()) : Size.UNKNOWN;
    return new Surveyed(table, kinds, repetitive, key(connection, table), size);
  }

  private List<Kind> describe(Connection connection, Outline table) throws SQLException {
    Dialect dialect = database.dialect();
    String columns =
        table.columns().stream()
            .map(column -> dialect.quoted(column.name()))
            .collect(joining(", "));
    String sql =
        "SELECT "
            + (columns.isEmpty() ? "1" : columns)
            + " FROM "
            + dialect.quoted(table.id())
            + " WHERE 1 = 0 LIMIT 0";
    List<Kind> kinds =
        within(
                FOR_A_TABLE,
                connection,
                sql,
                none -> {
                  List<Kind> found = new ArrayList<>();
                  for (Outline.Column column : table.columns()) {
                    found.add(dialect.kind(column.type(), none.getMetaData(), found.size() + 1));
                  }
                  return found;
                })
            .orElseThrow(() -> new SQLException("It did not answer in time, and may be locked."));
    if (kinds.isEmpty()) {
      throw new SQLException("It has no column to show.");
    }
    return kinds;
  }

  /** Nothing if the first rows are slow to come, which a page may still have the time for. */
  private Optional<Sample> sample(Connection connection, Outline table, List<Kind> kinds)
      throws SQLException {
    if (table.view() && viewNanos.get() <= 0) {
      return Optional.empty();
    }
    Dialect dialect = database.dialect();
    String sql =
        IntStream.range(0, kinds.size())
            .mapToObj(
                i -> dialect.sampled(dialect.quoted(table.columns().get(i).name()), kinds.get(i)))
            .collect(
                joining(
                    ", ", "SELECT ", " FROM " + dialect.quoted(table.id()) + " LIMIT " + SAMPLE));
    long start = System.nanoTime();
    Optional<Sample> sample =
        within(
            table.view() ? FOR_A_VIEW : FOR_A_TABLE,
            connection,
            sql,
            rows -> read(rows, kinds.size()));
    viewNanos.addAndGet(table.view() ? start - System.nanoTime() : 0);
    return sample;
  }

  private static Sample read(ResultSet rows, int width) throws SQLException {
    List<List<Object>> columns =
        Stream.<List<Object>>generate(ArrayList::new).limit(width).toList();
    int count = 0;
    for (; rows.next(); count++) {
      for (int i = 0; i < width; i++) {
        Optional.ofNullable(rows.getObject(i + 1)).ifPresent(columns.get(i)::add);
      }
    }
    return new Sample(count, columns);
  }

  /** Only a database that keeps times as they were written gives a sample of them. */
  private static boolean hasSeveralForms(List<Object> times) {
    return times.stream()
            .map(time -> time.toString().replaceFirst("\\.\\d+", "").replaceAll("\\d", "0"))
            .distinct()
            .count()
        > 1;
  }

  private static boolean canBeChosen(Kind kind) {
    return kind == Kind.TEXT || kind == Kind.BOOLEAN || kind.isWhole();
  }

  private static boolean isRepetitive(List<Object> values) {
    Set<Object> distinct = new HashSet<>(values);
    return distinct.size() > 1
        && distinct.size() <= FEW_VALUES
        && 2 * distinct.size() <= values.size()
        && distinct.stream().allMatch(value -> value.toString().length() < Dialect.SAMPLED_LENGTH);
  }

  private Size size(Connection connection, Outline table, int sampled) throws SQLException {
    if (sampled < SAMPLE || table.view()) {
      return sampled < SAMPLE ? new Size(sampled, Size.Certainty.COUNTED) : Size.UNKNOWN;
    }
    String sql =
        "SELECT count(*) FROM (SELECT 1 AS one FROM %s LIMIT %s) first_rows"
            .formatted(database.dialect().quoted(table.id()), COUNTED + 1);
    Optional<Long> counted =
        within(FOR_A_TABLE, connection, sql, row -> row.next() ? row.getLong(1) : 0L);
    if (counted.isEmpty()) {
      return new Size(SAMPLE, Size.Certainty.AT_LEAST);
    } else if (counted.get() <= COUNTED) {
      return new Size(counted.get(), Size.Certainty.COUNTED);
    }
    long estimate = database.dialect().estimate(connection, table.id());
    return estimate > COUNTED
        ? new Size(estimate, Size.Certainty.ESTIMATED)
        : new Size(COUNTED, Size.Certainty.AT_LEAST);
  }

  /** A key that is null in some row tells no rows apart. */
  private List<String> key(Connection connection, Outline table) throws SQLException {
    Dialect dialect = database.dialect();
    for (String column : dialect.allowsNullKeys() ? table.primaryKey() : List.<String>of()) {
      String sql =
          "SELECT 1 FROM %s WHERE %s IS NULL LIMIT 1"
              .formatted(dialect.quoted(table.id()), dialect.quoted(column));
      if (within(FOR_A_TABLE, connection, sql, ResultSet::next).orElse(false)) {
        return List.of();
      }
    }
    return table.primaryKey();
  }

  /** Cancels the statement itself, since SQLite's driver does not keep a timeout. */
  private <V> Optional<V> within(
      Duration limit, Connection connection, String sql, Reader<V> reader) throws SQLException {
    AtomicBoolean late = new AtomicBoolean();
    try (Statement statement = connection.createStatement()) {
      Future<?> alarm =
          timer.schedule(
              () -> {
                late.set(true);
                statement.cancel();
                return true;
              },
              limit.toMillis(),
              TimeUnit.MILLISECONDS);
      try (ResultSet rows = statement.executeQuery(sql)) {
        return Optional.of(reader.read(rows));
      } finally {
        alarm.cancel(false);
      }
    } catch (SQLException e) {
      if (late.get()) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
