package io.sprunje.request;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;

/** The limits and the time zone that requests run under. Immutable. */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(Map.of(), ZoneOffset.UTC);

  private final Map<Limit, Integer> limits;
  private final ZoneId zone;

  private Settings(Map<Limit, Integer> limits, ZoneId zone) {
    this.limits = limits;
    this.zone = zone;
  }

  /** The limits that {@link Limit} lists, and UTC. */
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
    return new Settings(Map.copyOf(changed), zone);
  }

  /** A copy that reads and writes instants in this zone when a request names none. */
  public Settings withZone(ZoneId zone) {
    return new Settings(limits, requireNonNull(zone));
  }

  /** The value of a limit. */
  public int get(Limit limit) {
    return limits.getOrDefault(limit, limit.standard);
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
