package io.sprunje.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.sprunje.demo.data.Database;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The demo's page of tracks over HTTP, beside hand-written SQL and the JSON of the same rows. */
final class RenderedPages implements AutoCloseable {
  private static final String SQL = "SQL by hand";

  private final int tracks;
  private final Database store;
  private final List<Unit> units;
  private final Site site;

  RenderedPages(int tracks) throws Exception {
    this.tracks = tracks;
    this.store = Stores.open(tracks);
    this.units = Unit.both(store);
    this.site = new Site(units, Map.of());
  }

  /** With its counts, facets and totals. The same as JSON is what it would take with no markup. */
  void whole(String word, boolean besideJson, Race.Pace pace) throws Exception {
    String query = "size=25" + (word.isEmpty() ? "" : "&search=" + word);
    Race race =
        new Race("Whole page, " + tracks + " rows, " + query, pace)
            .add(SQL, () -> PageSql.reply(store.pool(), word));
    byte[] expected = PageSql.reply(store.pool(), word);
    String summed = query + "&facets=genre,media_type,unit_price&totals=true";
    for (Unit unit : units) {
      Replies.same(unit.name(), expected, json(unit, summed));
      shows(unit, page(unit, query, Map.of()), Replies.read(expected));
      race.add(unit.name(), () -> page(unit, query, Map.of()));
      if (besideJson) {
        race.add(unit.name() + " JSON", () -> json(unit, query))
            .add(unit.name() + " JSON with summaries", () -> json(unit, summed));
      }
    }
    race.run();
    for (Unit unit : units) {
      String name = unit.name();
      race.compare(name, SQL);
      if (besideJson) {
        race.compare(name, name + " JSON").compare(name + " JSON with summaries", name + " JSON");
      }
    }
  }

  /**
   * What the script asks for: {@code counted} to turn a page, and {@code rows} ahead of slow
   * summaries.
   */
  void part(String part, String query, Race.Pace pace) throws Exception {
    Race race = new Race("Sprunje-Parts: " + part + ", " + tracks + " rows, " + query, pace);
    Map<String, String> headers = Map.of("Sprunje-Parts", part);
    String same = query + "&count=" + part.equals("counted");
    for (Unit unit : units) {
      shows(unit, page(unit, query, headers), Replies.read(json(unit, same)));
      race.add(unit.name(), () -> page(unit, query, headers))
          .add(unit.name() + " JSON", () -> json(unit, same));
    }
    race.run();
    units.forEach(unit -> race.compare(unit.name(), unit.name() + " JSON"));
  }

  private byte[] page(Unit unit, String query, Map<String, String> headers) throws IOException {
    return site.get(unit.name() + "/tracks?" + query, headers);
  }

  private byte[] json(Unit unit, String query) throws IOException {
    return site.get(unit.name() + "/api/tracks?listable=false&text_match=loose&" + query, Map.of());
  }

  /** Fails unless a page has each row's size in bytes, the count, and every count of a facet. */
  private static void shows(Unit unit, byte[] page, JsonNode reply) {
    String html = new String(page, UTF_8).replace(",", "");
    Stream.of(
            reply.path("rows").findValues("bytes"),
            reply.path("facets").findValues("count"),
            List.of(reply.path("count_filtered")))
        .flatMap(List::stream)
        .filter(JsonNode::isNumber)
        .forEach(
            number ->
                Replies.check(
                    html.contains(number.asText()),
                    unit.name(),
                    "its page, which lacks " + number));
  }

  @Override
  public void close() {
    site.close();
    store.close();
  }
}
