package io.sprunje.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;

/** Checks that contenders give the same answer, before they are timed. */
final class Replies {
  private Replies() {}

  static JsonNode read(byte[] reply) throws IOException {
    return new ObjectMapper().readTree(reply);
  }

  /** Fails unless both have rows, and the same counts, rows, facets and totals. */
  static void same(String contender, byte[] expected, byte[] actual) throws IOException {
    JsonNode first = read(expected);
    JsonNode second = read(actual);
    check(!first.path("rows").isEmpty(), contender, "rows");
    for (String part : List.of("count", "count_filtered", "rows", "facets", "totals")) {
      check(first.path(part).equals(second.path(part)), contender, part);
    }
  }

  static void check(boolean right, String contender, String part) {
    if (!right) {
      throw new IllegalStateException(contender + " differs in " + part);
    }
  }
}
