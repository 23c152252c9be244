package io.sprunje.demo.data;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where the demo's data comes from and goes.
 *
 * @param data a folder of CSV files, or null to use the generator
 * @param tracks how many tracks the generator makes
 * @param url a JDBC URL, or null for H2 in memory
 */
public record DemoSettings(
    @Nullable Path data,
    int tracks,
    @Nullable String url,
    @Nullable String user,
    @Nullable String password) {
  private static final int MOST_TRACKS = 100_000_000;

  /**
   * Reads system properties such as {@code sprunje.demo.data}, or else {@code SPRUNJE_DEMO_DATA}.
   */
  public static DemoSettings fromEnvironment() {
    String data = setting("data");
    String tracks = requireNonNullElse(setting("tracks"), "5000").strip();
    if (!tracks.matches("[1-9]\\d{0,8}") || Integer.parseInt(tracks) > MOST_TRACKS) {
      throw new IllegalArgumentException(
          "SPRUNJE_DEMO_TRACKS must be a whole number from 1 to "
              + MOST_TRACKS
              + ", but is "
              + tracks);
    }
    return new DemoSettings(
        data == null ? null : Path.of(data),
        Integer.parseInt(tracks),
        setting("jdbc.url"),
        setting("jdbc.user"),
        setting("jdbc.password"));
  }

  private static @Nullable String setting(String name) {
    String property = "sprunje.demo." + name;
    String value =
        System.getProperty(
            property, System.getenv(property.toUpperCase(Locale.ROOT).replace('.', '_')));
    return value == null || value.isBlank() ? null : value;
  }
}
