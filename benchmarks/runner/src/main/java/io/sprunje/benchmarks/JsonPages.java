package io.sprunje.benchmarks;

import io.sprunje.request.CountCache;
import io.sprunje.request.Settings;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** A page of 25 tracks by name, from the request to the bytes of its JSON, with no HTTP. */
record JsonPages(List<Unit> units, int tracks) {
  private static final String SORTED = "sorts%5Bname%5D=asc&size=25";

  /** With both counts, from every contender. */
  void beside(
      Map<String, BiFunction<Integer, String, byte[]>> others,
      String name,
      int index,
      String text,
      Race.Pace pace)
      throws Exception {
    Race race = new Race("JSON page, " + tracks + " rows, " + name, pace);
    String query = SORTED + "&listable=false&page=" + index + "&filters%5Bname%5D=" + text;
    byte[] expected = units.get(0).reply(query);
    for (Unit unit : units) {
      Replies.same(unit.name(), expected, unit.reply(query));
      race.add(unit.name(), () -> unit.reply(query));
    }
    for (var other : others.entrySet()) {
      Replies.same(other.getKey(), expected, other.getValue().apply(index, text));
      race.add(other.getKey(), () -> other.getValue().apply(index, text));
    }
    race.run();
    units.forEach(unit -> race.compare(unit.name(), others.keySet().toArray(String[]::new)));
  }

  /** What only Sprunje does: cursors, lists and the cache. */
  void alone() throws Exception {
    String uncounted = SORTED + "&listable=false&count=false";
    String middle = uncounted + "&after=" + cursor(uncounted, tracks / 50);
    String end = uncounted + "&after=" + cursor(uncounted, tracks / 25 - 2);
    Settings cached = Settings.defaults().withCache(new CountCache(10_000, Duration.ofMinutes(10)));
    Race race = new Race("JSON page, " + tracks + " rows, Sprunje alone", new Race.Pace(6, 7));
    for (Unit unit : units) {
      race.add(unit.name() + " without counts", () -> unit.reply(uncounted))
          .add(unit.name() + " cursor in the middle", () -> unit.reply(middle))
          .add(unit.name() + " cursor at the end", () -> unit.reply(end))
          .add(unit.name() + " with counts and lists", () -> unit.reply(SORTED))
          .add(unit.name() + " the same from the cache", () -> unit.reply(SORTED, cached));
    }
    race.run();
  }

  private String cursor(String query, int page) throws IOException {
    return Replies.read(units.get(0).reply(query + "&page=" + page)).at("/cursors/next").asText();
  }
}
