package io.sprunje.benchmarks;

import io.sprunje.demo.data.Database;
import java.util.function.Function;

/** Runs one part of the benchmarks, which is its argument. System properties give the rest. */
public final class Main {
  /** If true, the large store has 100,000 tracks, and nothing is warmed up. */
  static final String QUICK = "sprunje.benchmark.quick";

  private static final int SMALL = 5_000;
  private static final int LARGE = Boolean.getBoolean(QUICK) ? 100_000 : 1_000_000;

  private Main() {}

  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "load" -> {
        Stores.load(SMALL);
        Stores.load(LARGE);
      }
      case "json" -> json();
      case "pages" -> pages();
      case "search" -> {
        Searches.ofManyWords(SMALL);
        Searches.byIndex(LARGE, false);
        Searches.byIndex(LARGE, true);
      }
      case "export-eclipselink" -> export(Unit::eclipseLink);
      case "export-hibernate" -> export(Unit::hibernate);
      default -> throw new IllegalArgumentException("There is no part named " + arguments[0]);
    }
  }

  private static void json() throws Exception {
    try (Database store = Stores.open(SMALL)) {
      JsonPages pages = new JsonPages(Unit.both(store), SMALL);
      var others = Contenders.over(store.pool());
      others.put("tuned JDBC", new Jdbc(store.pool(), true));
      pages.beside(others, "first", 0, "", Race.Pace.UNTIL_STEADY);
      pages.beside(others, "filtered", 0, "love", Race.Pace.UNTIL_STEADY);
    }
    try (Database store = Stores.open(LARGE)) {
      JsonPages pages = new JsonPages(Unit.both(store), LARGE);
      var others = Contenders.over(store.pool());
      pages.beside(others, "first", 0, "", new Race.Pace(0, 9));
      pages.alone();
      // These come last, since after a deep offset every count takes twice as long for a while.
      pages.beside(others, "middle", LARGE / 50, "", new Race.Pace(0, 3));
      pages.beside(others, "last", LARGE / 25 - 1, "", new Race.Pace(0, 3));
    }
  }

  private static void pages() throws Exception {
    try (RenderedPages pages = new RenderedPages(SMALL)) {
      pages.whole("", true, Race.Pace.UNTIL_STEADY);
    }
    try (RenderedPages pages = new RenderedPages(LARGE)) {
      pages.part("rows", "size=25", Race.Pace.UNTIL_STEADY);
      pages.part("rows", "size=25&search=love", Race.Pace.UNTIL_STEADY);
      pages.part("counted", "size=25&sorts%5Bname%5D=asc&page=1", new Race.Pace(0, 11));
      pages.whole("", false, new Race.Pace(0, 11));
      pages.whole("love", false, new Race.Pace(0, 5));
    }
  }

  private static void export(Function<Database, Unit> provider) throws Exception {
    try (Database store = Stores.open(LARGE)) {
      Exports.run(store.pool(), provider.apply(store), LARGE);
    }
  }
}
