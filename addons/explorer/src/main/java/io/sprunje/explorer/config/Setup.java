package io.sprunje.explorer.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings, each of which is a variable that starts with {@code SPRUNJE_EXPLORER_}. */
public final class Setup {
  private static final String PREFIX = "SPRUNJE_EXPLORER_";

  private final Function<String, @Nullable String> values;

  /** Takes each setting's value by its name without the prefix, such as {@code JDBC_URL}. */
  public Setup(Function<String, @Nullable String> values) {
    this.values = values;
  }

  /**
   * Reads a system property, as written or as {@code sprunje.explorer.jdbc.url}, and else the
   * environment.
   */
  public static Setup fromEnvironment() {
    return new Setup(
        name -> {
          String variable = PREFIX + name;
          String dotted = variable.toLowerCase(Locale.ROOT).replace('_', '.');
          return System.getProperty(variable, System.getProperty(dotted, System.getenv(variable)));
        });
  }

  /** A copy with another value for one setting. */
  public Setup with(String name, String value) {
    return new Setup(asked -> asked.equals(name) ? value : values.apply(asked));
  }

  /** A setting, unless it is absent or empty. */
  public Optional<String> get(String name) {
    return Optional.ofNullable(values.apply(name)).filter(value -> !value.isEmpty());
  }

  /** The items of a setting that is a list with commas. */
  public List<String> list(String name) {
    return get(name).stream()
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
