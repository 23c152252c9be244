package io.sprunje.request;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The limits, time zone, cache and listener that requests run under. Immutable. */
public final class Settings {
  private static final Settings DEFAULTS =
      new Settings(Map.of(), ZoneOffset.UTC, TextMatch.STRICT, null, report -> {});

  private final Map<Limit, Integer> limits;
  private final ZoneId zone;
  private final TextMatch textMatch;
  private final @Nullable CountCache cache;
  private final Consumer<Report> listener;

  private Settings(
      Map<Limit, Integer> limits,
      ZoneId zone,
      TextMatch textMatch,
      @Nullable CountCache cache,
      Consumer<Report> listener) {
    this.limits = limits;
    this.zone = zone;
    this.textMatch = textMatch;
    this.cache = cache;
    this.listener = listener;
  }

  /** The limits that {@link Limit} lists, UTC, and strict matching. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** A copy with another value, 1 or more, for one limit. */
  public Settings with(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(limit + " must be 1 or more, but is " + value);
    }
    Map<Limit, Integer> changed = new HashMap<>(limits);
    changed.put(limit, value);
    return new Settings(Map.copyOf(changed), zone, textMatch, cache, listener);
  }

  /** A copy that reads and writes instants in this zone when a request names none. */
  public Settings withZone(ZoneId zone) {
    return new Settings(limits, requireNonNull(zone), textMatch, cache, listener);
  }

  /** A copy that matches text in this way when neither a request nor its table says how. */
  public Settings withTextMatch(TextMatch match) {
    return new Settings(limits, zone, requireNonNull(match), cache, listener);
  }

  /** A copy that keeps counts, lists, facets and totals in a cache. */
  public Settings withCache(CountCache cache) {
    return new Settings(limits, zone, textMatch, requireNonNull(cache), listener);
  }

  /** A copy that tells a listener of each request, on that request's thread. It must not throw. */
  public Settings withListener(Consumer<Report> listener) {
    return new Settings(limits, zone, textMatch, cache, requireNonNull(listener));
  }

  /** How text is matched when neither a request nor its table says how. */
  public TextMatch textMatch() {
    return textMatch;
  }

  /** The cache, if there is one. */
  public Optional<CountCache> cache() {
    return Optional.ofNullable(cache);
  }

  /** The listener. */
  public Consumer<Report> listener() {
    return listener;
  }

  /** The value of a limit. */
  public int get(Limit limit) {
    Integer chosen = limits.get(limit);
    if (chosen != null) {
      return chosen;
    }
    // A total follows the limit on its parts, so that raising that one alone has its effect.
    long least =
        switch (limit) {
          case TOTAL_VALUES -> get(Limit.LIST_VALUES);
          case EXPRESSION_NODES -> 10L * get(Limit.CONDITIONS);
          default -> 0;
        };
    return (int) Math.min(Math.max(limit.standard, least), Integer.MAX_VALUE);
  }

  /**
   * For a protocol's parser: refuses a number that is past a limit.
   *
   * @param what what there would be too many of, such as "sort keys"
   * @throws BadValueException naming the limit
   */
  public void check(Limit limit, long actual, String what) {
    Words.atMost(get(limit), actual, what);
  }

  /** The zone for instants when a request names none. */
  public ZoneId zone() {
    return zone;
  }
}
