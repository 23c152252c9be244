package io.sprunje.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/**
 * Times contenders in turns, round after round, so that whatever disturbs the machine falls on all
 * alike. A ratio is worked out within each round.
 */
final class Race {
  private static final long TURN_NANOS = 100_000_000;
  private static final int WINDOW = 4;
  private static final double STEADY = 0.05;

  private final String name;
  private final Pace pace;
  private final Map<String, Callable<?>> contenders = new LinkedHashMap<>();
  private final Map<String, List<Double>> times = new LinkedHashMap<>();
  private int rounds;

  /**
   * How long a race takes.
   *
   * @param warmUpSeconds after which it starts even if the times are not steady; with 0, one round
   *     warms up
   */
  record Pace(int warmUpSeconds, int rounds) {
    static final Pace QUICK = new Pace(0, 2);

    /** For a case of a few milliseconds, whose code the JIT compiler takes minutes over. */
    static final Pace UNTIL_STEADY = new Pace(300, 20);
  }

  Race(String name, Pace pace) {
    this.name = name;
    this.pace = Boolean.getBoolean(Main.QUICK) ? Pace.QUICK : pace;
  }

  Race add(String contender, Callable<?> reply) {
    contenders.put(contender, reply);
    times.put(contender, new ArrayList<>());
    return this;
  }

  /** Prints each contender's median time. */
  Race run() throws Exception {
    long start = System.nanoTime();
    boolean steady = warmUp(start + pace.warmUpSeconds() * 1_000_000_000L);
    long warm = (System.nanoTime() - start) / 1_000_000_000L;
    times.values().forEach(List::clear);
    for (int i = 0; i < pace.rounds(); i++) {
      round();
    }
    System.out.printf(
        "%n%s (%d rounds, %s %d s)%n",
        name, pace.rounds(), steady ? "steady after" : "warmed up for", warm);
    times.forEach((contender, millis) -> print(contender, millis, " ms"));
    return this;
  }

  /** Prints one contender's time over that of each of some others. */
  Race compare(String contender, String... others) {
    List<Double> own = requireNonNull(times.get(contender));
    for (String other : others) {
      List<Double> theirs = requireNonNull(times.get(other));
      print(
          contender + " / " + other,
          IntStream.range(0, own.size()).mapToObj(i -> own.get(i) / theirs.get(i)).toList(),
          "x");
    }
    return this;
  }

  /** Steady means that no median has moved by 5%, and that the JIT compiler has all but stopped. */
  private boolean warmUp(long deadline) throws Exception {
    round();
    while (System.nanoTime() < deadline) {
      long begun = System.nanoTime();
      long compiled = compilingMillis();
      for (int i = 0; i < WINDOW; i++) {
        round();
      }
      boolean quiet = (compilingMillis() - compiled) * 1e6 < STEADY * (System.nanoTime() - begun);
      if (quiet && rounds > 2 * WINDOW && times.values().stream().allMatch(Race::hasSettled)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasSettled(List<Double> millis) {
    int end = millis.size();
    double now = quantile(millis.subList(end - WINDOW, end), 0.5);
    return Math.abs(now / quantile(millis.subList(end - 2 * WINDOW, end - WINDOW), 0.5) - 1)
        < STEADY;
  }

  private static long compilingMillis() {
    return ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
  }

  /** Each round starts with the next contender. */
  private void round() throws Exception {
    List<Map.Entry<String, Callable<?>>> order = new ArrayList<>(contenders.entrySet());
    Collections.rotate(order, rounds++);
    for (var contender : order) {
      long start = System.nanoTime();
      int replies = 0;
      do {
        requireNonNull(contender.getValue().call());
        replies++;
      } while (System.nanoTime() - start < TURN_NANOS);
      requireNonNull(times.get(contender.getKey()))
          .add((System.nanoTime() - start) / 1e6 / replies);
    }
  }

  private static void print(String label, List<Double> values, String unit) {
    System.out.printf(
        Locale.ROOT,
        "  %-52s %9.2f%s (%.2f-%.2f)%n",
        label,
        quantile(values, 0.5),
        unit,
        quantile(values, 0.1),
        quantile(values, 0.9));
  }

  private static double quantile(List<Double> values, double share) {
    List<Double> sorted = values.stream().sorted().toList();
    double place = share * (sorted.size() - 1);
    double below = sorted.get((int) place);
    return below + (sorted.get((int) Math.ceil(place)) - below) * (place - (int) place);
  }
}
