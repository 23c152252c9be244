package io.sprunje.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** Takes {@code full} or {@code quick}, and a JDBC URL. Loads the stores, checks, and measures. */
public final class Main {
  private static final List<String> OURS = List.of("sprunje");
  private static final List<String> WITH_JDBC = List.of("sprunje", "jdbc");

  private Main() {}

  public static void main(String[] arguments) throws Exception {
    boolean quick = arguments[0].equals("quick");
    System.setProperty(Stores.URL_PROPERTY, arguments[1]);

    int small = 5_000;
    int medium = 100_000;
    int large = quick ? medium : 1_000_000;
    for (int tracks : new TreeSet<>(List.of(small, medium, large))) {
      Stores.load(tracks);
    }
    Checks.sameReplies(small, List.of("first", "filtered"));
    Checks.sameReplies(large, List.of("first", "middle", "last"));
    Checks.sameExports(medium);
    System.out.println("All contenders give the same rows. A ratio is that time over Sprunje's.");

    Measurer measurer = new Measurer(quick);
    measurer.row(
        PageBenchmark.class,
        small,
        16,
        quick ? List.of("first") : List.of("first", "filtered"),
        Contenders.ALL);
    measurer.row(
        PageBenchmark.class,
        large,
        3,
        quick ? List.of("last") : List.of("first", "middle", "last"),
        Contenders.ALL);
    measurer.row(
        ExportBenchmark.class,
        medium,
        4,
        quick ? List.of("csv") : List.of("csv", "json"),
        quick ? WITH_JDBC : OURS);
    if (quick) {
      return;
    }
    measurer.row(ExportBenchmark.class, large, 3, List.of("csv", "json"), WITH_JDBC);
    measurer.row(
        FeatureBenchmark.class,
        large,
        12,
        List.of("uncounted", "cursor-middle", "cursor-end", "cached"),
        OURS);
    measurer.row(FeatureBenchmark.class, large, 5, List.of("no-lists", "lists", "contains"), OURS);
    Stores.addTrigramIndex(large);
    measurer.row(FeatureBenchmark.class, large, 3, List.of("trigram"), OURS);
    System.out.printf(
        Locale.ROOT,
        "Live heap in an export: %.1f MB at %d rows, %.1f MB at %d.%n",
        Checks.liveHeap(medium),
        medium,
        Checks.liveHeap(large),
        large);
  }
}
