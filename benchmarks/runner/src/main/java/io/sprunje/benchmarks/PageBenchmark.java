package io.sprunje.benchmarks;

import io.sprunje.demo.data.Database;
import java.util.function.BiFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A page of 25 by name, with its counts, from every contender. */
@State(Scope.Benchmark)
public class PageBenchmark {
  @Param("5000")
  public int tracks;

  @Param("first")
  public String variant;

  @Param("sprunje")
  public String contender;

  private Database store;
  private BiFunction<Integer, String, byte[]> answer;

  static byte[] page(BiFunction<Integer, String, byte[]> answer, int tracks, String variant) {
    int pages = tracks / 25;
    return answer.apply(
        variant.equals("middle") ? pages / 2 : variant.equals("last") ? pages - 1 : 0,
        variant.equals("filtered") ? "love" : "");
  }

  @Setup
  public void open() {
    store = Stores.open(tracks);
    answer = Contenders.of(contender, store);
  }

  @TearDown
  public void close() {
    store.close();
  }

  @Benchmark
  public byte[] reply() {
    return page(answer, tracks, variant);
  }
}
