package io.sprunje.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sprunje.demo.data.Database;
import io.sprunje.request.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;

/** What is verified or measured outside JMH. */
final class Checks {
  private Checks() {}

  /** Fails unless every contender gives the same counts and rows. */
  static void sameReplies(int tracks, List<String> variants) throws IOException {
    try (Database store = Stores.open(tracks)) {
      Map<String, List<JsonNode>> first = new HashMap<>();
      for (String contender : Contenders.ALL) {
        BiFunction<Integer, String, byte[]> answer = Contenders.of(contender, store);
        for (String variant : variants) {
          List<JsonNode> parts = essence(PageBenchmark.page(answer, tracks, variant));
          if (parts.get(2).size() != 25
              || !first.computeIfAbsent(variant, key -> parts).equals(parts)) {
            throw new IllegalStateException(contender + " differs on " + variant + ": " + parts);
          }
        }
      }
    }
  }

  static void sameExports(int tracks) throws IOException {
    try (Database store = Stores.open(tracks)) {
      ByteArrayOutputStream csv = new ByteArrayOutputStream();
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      new Jdbc(store.pool()).export(true, csv);
      new Jdbc(store.pool()).export(false, json);
      if (!Arrays.equals(
              csv.toByteArray(), Contenders.sprunje(store, "format=csv", Settings.defaults()))
          || !essence(json.toByteArray())
              .equals(essence(Contenders.sprunje(store, "size=all", Settings.defaults())))) {
        throw new IllegalStateException("The exports differ");
      }
    }
  }

  private static List<JsonNode> essence(byte[] reply) throws IOException {
    JsonNode tree = new ObjectMapper().readTree(reply);
    return List.of(tree.get("count"), tree.get("count_filtered"), tree.get("rows"));
  }

  /** The most heap in use, in megabytes, at five full collections spread over a CSV export. */
  static double liveHeap(int tracks) {
    AtomicLong most = new AtomicLong();
    OutputStream sampler =
        new OutputStream() {
          private long lines;

          @Override
          public void write(int b) {
            if (b == '\n' && ++lines % (tracks / 5) == 0) {
              System.gc();
              most.accumulateAndGet(
                  Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(),
                  Math::max);
            }
          }
        };
    try (Database store = Stores.open(tracks)) {
      Contenders.sprunje(store, "format=csv", Settings.defaults(), sampler);
    }
    return most.get() / 1e6;
  }
}
