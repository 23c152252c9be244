package io.sprunje.benchmarks;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sprunje.internal.database.LooseMatch;
import io.sprunje.internal.format.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.sql.DataSource;

/**
 * All that the demo's page of tracks shows, by the fastest SQL that we could write: the rows, and
 * one scan for the count, the three facets and the two sums. It writes JSON, and renders nothing.
 */
final class PageSql {
  private static final String GROUPS =
      "SELECT genre_id, media_type_id, unit_price, count(*), sum(milliseconds), sum(bytes) FROM track t%s GROUP BY 1, 2, 3";

  /** For the first rows, which are found long before all albums would have been searched. */
  private static final String JOINED =
      " WHERE "
          + String.join(" OR ", has("t.name"), has("al.title"), has("ar.name"), has("t.composer"));

  /** For the scan, so that each album and artist is tested once, and not for each of its tracks. */
  private static final String NESTED =
      " WHERE t.album_id IN (SELECT album_id FROM album al WHERE %s OR artist_id IN (SELECT artist_id FROM artist ar WHERE %s)) OR %s OR %s"
          .formatted(has("al.title"), has("ar.name"), has("t.name"), has("t.composer"));

  private final Map<Object, Long> genres = new HashMap<>();
  private final Map<Object, Long> mediaTypes = new HashMap<>();
  private final Map<BigDecimal, Long> prices = new TreeMap<>();
  private long count;
  private long milliseconds;
  private long bytes;

  private PageSql() {}

  /** The first page, under a loose search for a word in lower case, or under none. */
  static byte[] reply(DataSource pool, String word) throws SQLException, IOException {
    List<Object> values = Collections.nCopies(word.isEmpty() ? 0 : 4, "%" + word + "%");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Connection connection = pool.getConnection();
        PreparedStatement rows =
            Jdbc.prepare(
                connection,
                Jdbc.SELECT + (word.isEmpty() ? "" : JOINED) + " ORDER BY t.track_id LIMIT 25",
                values);
        PreparedStatement groups =
            Jdbc.prepare(connection, GROUPS.formatted(word.isEmpty() ? "" : NESTED), values)) {
      PageSql summary = new PageSql();
      summary.addUp(groups);
      Map<String, Long> genres = named(connection, "genre", summary.genres);
      Map<String, Long> mediaTypes = named(connection, "media_type", summary.mediaTypes);
      long all = word.isEmpty() ? summary.count : Jdbc.count(connection, "", List.of());
      Jdbc.json(
          out,
          all,
          summary.count,
          rows,
          json -> {
            json.writeObjectFieldStart("facets");
            facet(json, "genre", genres);
            facet(json, "media_type", mediaTypes);
            facet(json, "unit_price", summary.prices);
            json.writeEndObject();
            Json.member(
                json,
                "totals",
                Map.of(
                    "milliseconds",
                    Map.of("sum", summary.milliseconds),
                    "bytes",
                    Map.of("sum", summary.bytes)));
          });
    }
    return out.toByteArray();
  }

  static String folded(String column) {
    return "(" + new LooseMatch.ByFold().prepared().replace("?", column) + ")";
  }

  private static String has(String column) {
    return folded(column) + " LIKE ?";
  }

  private void addUp(PreparedStatement statement) throws SQLException {
    try (ResultSet groups = statement.executeQuery()) {
      while (groups.next()) {
        long rows = groups.getLong(4);
        genres.merge(groups.getInt(1), rows, Long::sum);
        mediaTypes.merge(groups.getInt(2), rows, Long::sum);
        prices.merge(groups.getBigDecimal(3), rows, Long::sum);
        count += rows;
        milliseconds += groups.getLong(5);
        bytes += groups.getLong(6);
      }
    }
  }

  private static Map<String, Long> named(
      Connection connection, String table, Map<Object, Long> byKey) throws SQLException {
    Map<String, Long> byName = new LinkedHashMap<>();
    try (PreparedStatement statement =
            connection.prepareStatement(
                "SELECT " + table + "_id, name FROM " + table + " ORDER BY name");
        ResultSet rows = statement.executeQuery()) {
      while (rows.next()) {
        Long count = byKey.get(rows.getInt(1));
        if (count != null) {
          byName.put(rows.getString(2), count);
        }
      }
    }
    return byName;
  }

  private static void facet(JsonGenerator json, String name, Map<?, Long> counts)
      throws IOException {
    Json.member(
        json,
        name,
        counts.entrySet().stream()
            .map(
                each ->
                    Map.of(
                        "value",
                        each.getKey().toString(),
                        "text",
                        each.getKey().toString(),
                        "count",
                        each.getValue()))
            .toList());
  }
}
