package io.sprunje.benchmarks;

import static java.util.stream.Collectors.joining;

import io.sprunje.Sprunje;
import io.sprunje.demo.data.Database;
import io.sprunje.demo.store.Track;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import java.util.List;
import java.util.stream.IntStream;

/** Searches on PostgreSQL, each beside the same request with one of the server's features off. */
final class Searches {
  private static final String COMMON = "love";
  private static final String RARE = "%22jade+kite%22";

  private Searches() {}

  /**
   * Over two own and two related columns. A trigram index serves only a bitmap scan, so with those
   * off it is as if it were not there. "Matches alone" leaves out the count of all rows.
   */
  static void byIndex(int tracks, boolean loose) throws Exception {
    Stores.addTrigramIndexes(tracks, loose);
    try (Database with = Stores.open(tracks);
        Database without = Stores.open(tracks, "enable_bitmapscan")) {
      List<Unit> indexed = Unit.both(with);
      Unit plain = Unit.eclipseLink(without);
      for (String words : List.of(RARE, COMMON)) {
        String query =
            "size=25&listable=false&text_match="
                + (loose ? "loose" : "strict")
                + "&search="
                + words;
        Race race =
            new Race("Search, " + tracks + " rows, " + query, new Race.Pace(0, 5))
                .add("no indexes", () -> plain.reply(query));
        byte[] expected = plain.reply(query);
        for (Unit unit : indexed) {
          Replies.same(unit.name(), expected, unit.reply(query));
          race.add(unit.name(), () -> unit.reply(query));
        }
        SprunjeRequest matches = SprunjeRequest.parse(query).withFilteredCountOnly();
        race.add("matches alone, no indexes", () -> plain.reply(matches))
            .add("matches alone", () -> indexed.get(0).reply(matches))
            .run()
            .compare("no indexes", indexed.stream().map(Unit::name).toArray(String[]::new))
            .compare("matches alone, no indexes", "matches alone");
      }
    } finally {
      Stores.dropTrigramIndexes(tracks);
    }
  }

  /** As many words as a request may have, over a to-many field. */
  static void ofManyWords(int tracks) throws Exception {
    Sprunje<Track> table =
        Sprunje.of(
            "tracks",
            Track.class,
            fields -> {
              fields.add("name").searchable();
              fields.add("playlists", "playlists.name").searchable();
            });
    String query =
        "size=25&search=" + IntStream.range(0, 100).mapToObj(i -> "word" + i).collect(joining("+"));
    try (Database usual = Stores.open(tracks);
        Database off = Stores.open(tracks, "jit")) {
      Race race = new Race("Search of 100 words, " + tracks + " rows", new Race.Pace(0, 5));
      Unit plain = Unit.eclipseLink(off);
      Unit.both(usual)
          .forEach(
              unit -> race.add(unit.name(), () -> unit.reply(table, query, Settings.defaults())));
      race.add("EclipseLink with jit=off", () -> plain.reply(table, query, Settings.defaults()))
          .run()
          .compare("EclipseLink", "EclipseLink with jit=off");
    }
  }
}
