package io.sprunje.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * Runs one case under JMH, each contender in a JVM of its own, and prints a row of the table.
 *
 * @param quick whether to trade accuracy for time
 */
record Measurer(boolean quick) {
  /** Prints the median of the iterations' mean times, their range, and its ratio to the first's. */
  void row(
      Class<?> benchmark,
      int tracks,
      int warmUpSeconds,
      List<String> variants,
      List<String> contenders)
      throws RunnerException {
    boolean export = benchmark == ExportBenchmark.class;
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(benchmark.getName())
                    .param("tracks", String.valueOf(tracks))
                    .param("variant", variants.toArray(String[]::new))
                    .param("contender", contenders.toArray(String[]::new))
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .forks(1)
                    .jvmArgs(
                        export ? "-Xmx64m" : "-Xmx512m",
                        "-D" + Stores.URL_PROPERTY + "=" + System.getProperty(Stores.URL_PROPERTY))
                    .warmupIterations(1)
                    .warmupTime(TimeValue.seconds(quick ? 1 : warmUpSeconds))
                    .measurementIterations(quick ? 1 : 5)
                    .measurementTime(TimeValue.seconds(1))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run();
    for (String variant : variants) {
      List<String> cells = new ArrayList<>();
      double ours = statistics(results, variant, contenders.get(0)).getPercentile(50);
      for (String contender : contenders) {
        var times = statistics(results, variant, contender);
        String ratio =
            cells.isEmpty()
                ? ""
                : String.format(Locale.ROOT, ", %.2f×", times.getPercentile(50) / ours);
        cells.add(
            String.format(
                Locale.ROOT,
                "%s %.2f ms (%.2f–%.2f)%s",
                contender,
                times.getPercentile(50),
                times.getMin(),
                times.getMax(),
                ratio));
      }
      System.out.println("| " + tracks + " " + variant + " | " + String.join(" | ", cells) + " |");
    }
  }

  private static Statistics statistics(
      Collection<RunResult> results, String variant, String contender) {
    return results.stream()
        .filter(
            result ->
                variant.equals(result.getParams().getParam("variant"))
                    && contender.equals(result.getParams().getParam("contender")))
        .findFirst()
        .orElseThrow()
        .getPrimaryResult()
        .getStatistics();
  }
}
