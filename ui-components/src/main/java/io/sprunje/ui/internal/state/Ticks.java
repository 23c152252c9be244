package io.sprunje.ui.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.sprunje.request.Condition;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The selected rows, as the parameter {@code selected} holds them. That gets into bookmarks, so it
 * starts with its version: {@code v1*7*9} is the rows 7 and 9, and {@code v1-CHECKSUM*7} is every
 * matching row but 7. Each key is written by {@link #forForm}.
 *
 * <p>The checksum is of the filters. Once they change, "all matching" would be rows that nobody has
 * chosen, so it then selects none.
 *
 * @param keys the selected rows, or with {@code all} those that are left out
 */
public record Ticks(boolean all, Set<String> keys) {
  public static final String PARAMETER = "selected";
  public static final Ticks NONE = new Ticks(false, Set.of());
  public static final Ticks ALL = new Ticks(true, Set.of());

  private static final String VERSION = "v1";

  public static Ticks in(UrlState state) {
    List<String> parts = List.of(state.value(PARAMETER).orElse("").split("\\*", -1));
    boolean all = parts.get(0).startsWith(VERSION + "-") && parts.get(0).equals(head(state));
    if (!all && !parts.get(0).equals(VERSION)) {
      return NONE;
    }
    Set<String> keys = new LinkedHashSet<>();
    parts.stream().skip(1).forEach(part -> keys.add(fromForm(part)));
    return new Ticks(all, keys);
  }

  public UrlState into(UrlState state) {
    if (isEmpty()) {
      return state.without(List.of(PARAMETER));
    }
    Stream<String> parts = keys.stream().map(Ticks::forForm);
    return state.set(
        PARAMETER,
        Stream.concat(Stream.of(all ? head(state) : VERSION), parts).collect(joining("*")));
  }

  /** A key with the separator percent-encoded, and line breaks too, which a form would change. */
  public static String forForm(String key) {
    return key.replace("%", "%25").replace("*", "%2A").replace("\r", "%0D").replace("\n", "%0A");
  }

  public static String fromForm(String sent) {
    return sent.replace("%0A", "\n").replace("%0D", "\r").replace("%2A", "*").replace("%25", "%");
  }

  public boolean isEmpty() {
    return !all && keys.isEmpty();
  }

  public boolean has(String key) {
    return all != keys.contains(key);
  }

  /** A copy in which, of the rows that were shown, just these are selected. */
  public Ticks with(List<String> shown, List<String> ticked) {
    Set<String> changed = new LinkedHashSet<>(keys);
    for (String key : shown) {
      if (ticked.contains(key) == all) {
        changed.remove(key);
      } else {
        changed.add(key);
      }
    }
    return new Ticks(all, changed);
  }

  /**
   * The state and the condition that find just these rows. Ticked rows stay so whatever is
   * filtered.
   */
  public UrlState filtersIn(UrlState state) {
    return all ? state : state.without(List.of("filters", "search", "view"));
  }

  public Condition condition() {
    Condition listed = Condition.keys(List.copyOf(keys));
    return (all ? Condition.not(listed) : listed).from(PARAMETER);
  }

  private static String head(UrlState state) {
    CRC32 checksum = new CRC32();
    state.own().all().stream()
        .filter(p -> UrlState.CONDITIONS.contains(p.base()) && !Operators.isWaiting(p))
        .map(p -> p.name() + "=" + p.value() + "&")
        .sorted()
        .forEach(pair -> checksum.update(pair.getBytes(UTF_8)));
    return VERSION + "-" + Long.toHexString(checksum.getValue());
  }
}
