package io.sprunje.request;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Keeps counts, lists, facets and totals for a while; never a table's rows. Needs Caffeine on the
 * class path. Safe for many threads.
 *
 * <p>An entry is found by its whole statement and every value in it. So two callers share one only
 * if their scopes come to the same SQL, however the hooks decided on it.
 */
public final class CountCache {
  /** About the memory that one value takes. */
  private static final int VALUE_BYTES = 100;

  private static final int USUAL_KEY_BYTES = 4_000;

  private final Cache<Object, List<?>> entries;
  private final AtomicLong generation = new AtomicLong();

  /**
   * An empty cache.
   *
   * @param values roughly how many values it may hold, where a count is one and a list has many. A
   *     very long statement counts as many too.
   */
  public CountCache(long values, Duration lifetime) {
    entries =
        Caffeine.newBuilder()
            .maximumWeight(values)
            .<Object, List<?>>weigher((key, rows) -> Math.max(1, rows.size()) + extraWeight(key))
            .expireAfterWrite(lifetime)
            // No thread of its own, which would outlive a redeployed application.
            .executor(Runnable::run)
            .build();
  }

  private static int extraWeight(Object key) {
    return Math.max(0, bytes(key) - USUAL_KEY_BYTES) / VALUE_BYTES;
  }

  private static int bytes(Object key) {
    return key instanceof List<?> parts
        ? parts.stream().mapToInt(CountCache::bytes).sum()
        : key instanceof String text ? text.length() : 2 * Long.BYTES;
  }

  /** Forgets everything. Sprunje's own writes do this; call it after yours. */
  public void clear() {
    // A statement that began before now may yet store its rows, under a key that nobody asks for.
    generation.incrementAndGet();
    entries.invalidateAll();
  }

  /** For the engine: the rows under a key, loaded first if they are not there. */
  @SuppressWarnings("unchecked") // One key always stands for one statement.
  public <R> List<R> get(Object key, Supplier<List<R>> load) {
    Object dated = List.of(generation.get(), key);
    // Loaded outside the cache, whose lock would hold up other keys and clear().
    List<?> rows = entries.getIfPresent(dated);
    if (rows == null) {
      rows = load.get();
      entries.put(dated, rows);
    }
    return (List<R>) rows;
  }
}
