package io.sprunje.benchmarks;

import com.fasterxml.jackson.core.io.SerializedString;
import io.sprunje.internal.format.Csv;
import io.sprunje.internal.format.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The obvious SQL, by hand, through the same JSON and CSV writers that Sprunje uses.
 *
 * @param tuned whether a page's limit is written into the SQL, so that PostgreSQL keeps its plan
 */
record Jdbc(DataSource pool, boolean tuned) implements BiFunction<Integer, String, byte[]> {
  private static final List<String> FIELDS =
      List.of(
          "id",
          "name",
          "album",
          "artist",
          "genre",
          "media_type",
          "composer",
          "milliseconds",
          "bytes",
          "unit_price",
          "length");
  private static final List<SerializedString> NAMES =
      FIELDS.stream().map(SerializedString::new).toList();
  static final String SELECT =
      """
      SELECT t.track_id, t.name, al.title, ar.name, g.name, m.name, t.composer, t.milliseconds, t.bytes, t.unit_price
      FROM track t LEFT JOIN album al ON al.album_id = t.album_id LEFT JOIN artist ar ON ar.artist_id = al.artist_id
      LEFT JOIN genre g ON g.genre_id = t.genre_id JOIN media_type m ON m.media_type_id = t.media_type_id
      """;

  private interface Sink {
    void accept(List<@Nullable Object> row) throws IOException;
  }

  Jdbc(DataSource pool) {
    this(pool, false);
  }

  @Override
  public byte[] apply(Integer index, String text) {
    String where = text.isEmpty() ? "" : " WHERE lower(t.name) LIKE ?";
    List<Object> values = text.isEmpty() ? List.of() : List.of("%" + text + "%");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Connection connection = pool.getConnection();
        PreparedStatement page =
            prepare(
                connection,
                SELECT
                    + where
                    + " ORDER BY t.name, t.track_id"
                    + (tuned ? " LIMIT 25 OFFSET " + index * 25 : " LIMIT ? OFFSET ?"),
                tuned
                    ? values
                    : Stream.concat(values.stream(), Stream.of(25, index * 25)).toList())) {
      long count = count(connection, "", List.of());
      json(out, count, text.isEmpty() ? count : count(connection, where, values), page, json -> {});
    } catch (SQLException | IOException e) {
      throw new IllegalStateException(e);
    }
    return out.toByteArray();
  }

  void export(boolean asCsv, OutputStream out) throws IOException {
    try (Connection connection = pool.getConnection();
        PreparedStatement all = prepare(connection, SELECT + " ORDER BY t.track_id", List.of())) {
      connection.setAutoCommit(false);
      all.setFetchSize(1_000);
      if (asCsv) {
        Csv csv = new Csv(out, ZoneOffset.UTC);
        csv.byteOrderMark();
        csv.record(FIELDS);
        each(all, csv::record);
        csv.flush();
      } else {
        long count = count(connection, "", List.of());
        json(out, count, count, all, json -> {});
      }
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  static void json(
      OutputStream out, long count, long filtered, PreparedStatement rows, Json.Content more)
      throws IOException {
    Json.write(
        out,
        json -> {
          json.writeStartObject();
          json.writeNumberField("count", count);
          json.writeNumberField("count_filtered", filtered);
          json.writeArrayFieldStart("rows");
          each(
              rows,
              row -> {
                json.writeStartObject();
                for (int i = 0; i < row.size(); i++) {
                  json.writeFieldName(NAMES.get(i));
                  Json.value(json, row.get(i), ZoneOffset.UTC);
                }
                json.writeEndObject();
              });
          json.writeEndArray();
          more.writeTo(json);
          json.writeEndObject();
        });
  }

  private static void each(PreparedStatement statement, Sink sink) throws IOException {
    try (ResultSet rows = statement.executeQuery()) {
      while (rows.next()) {
        int seconds = rows.getInt(8) / 1000;
        sink.accept(
            Arrays.<@Nullable Object>asList(
                rows.getInt(1),
                rows.getString(2),
                rows.getString(3),
                rows.getString(4),
                rows.getString(5),
                rows.getString(6),
                rows.getString(7),
                rows.getInt(8),
                rows.getObject(9),
                rows.getBigDecimal(10),
                seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60));
      }
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  static long count(Connection connection, String where, List<Object> values) throws SQLException {
    try (PreparedStatement statement =
            prepare(connection, "SELECT count(*) FROM track t" + where, values);
        ResultSet row = statement.executeQuery()) {
      row.next();
      return row.getLong(1);
    }
  }

  static PreparedStatement prepare(Connection connection, String sql, List<Object> values)
      throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < values.size(); i++) {
      statement.setObject(i + 1, values.get(i));
    }
    return statement;
  }
}
