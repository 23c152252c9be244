package io.sprunje.explorer.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** A schema with the names, keys, types and values that trouble a tool, for each database. */
public final class Awkward {
  private Awkward() {}

  public static Sample on(Engine engine, String name) throws IOException {
    return engine.create(
        name,
        script("common"),
        script(engine.isMySql() ? "mysql" : engine.name().toLowerCase(Locale.ROOT)));
  }

  private static String script(String name) throws IOException {
    try (InputStream in = Awkward.class.getResourceAsStream("/awkward/" + name + ".sql")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
