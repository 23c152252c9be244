package io.sprunje.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.sprunje.demo.data.Database;
import io.sprunje.request.CountCache;
import io.sprunje.request.Settings;
import java.io.IOException;
import java.time.Duration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** What only Sprunje does: cursors, lists, the cache, and a search that an index can serve. */
@State(Scope.Benchmark)
public class FeatureBenchmark {
  @Param("1000000")
  public int tracks;

  @Param("uncounted")
  public String variant;

  @Param("sprunje")
  public String contender;

  private Database store;
  private String query;
  private Settings settings;

  @Setup
  public void open() throws IOException {
    store = Stores.open(tracks);
    settings =
        variant.equals("cached")
            ? Settings.defaults().withCache(new CountCache(10_000, Duration.ofMinutes(10)))
            : Settings.defaults();
    String uncounted = Contenders.SORTED + "&listable=false&count=false";
    query =
        switch (variant) {
          case "uncounted" -> uncounted;
          case "cursor-middle" -> uncounted + "&after=" + cursor(uncounted, tracks / 50);
          case "cursor-end" -> uncounted + "&after=" + cursor(uncounted, tracks / 25 - 2);
          case "no-lists" -> Contenders.SORTED + "&listable=false";
          case "contains", "trigram" ->
              Contenders.SORTED + "&listable=false&filters%5Bname%5D=jade+kite";
          default -> Contenders.SORTED;
        };
  }

  private String cursor(String request, int page) throws IOException {
    return new ObjectMapper()
        .readTree(Contenders.sprunje(store, request + "&page=" + page, settings))
        .at("/cursors/next")
        .asText();
  }

  @TearDown
  public void close() {
    store.close();
  }

  @Benchmark
  public byte[] reply() {
    return Contenders.sprunje(store, query, settings);
  }
}
