package io.sprunje.ui.internal.page;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;

/** A checksum of each static file, so that an upgrade gets past browsers' caches. */
final class Assets {
  private static final Map<String, String> VERSIONS = new ConcurrentHashMap<>();

  private Assets() {}

  static String version(String name) {
    return VERSIONS.computeIfAbsent(name, Assets::checksum);
  }

  private static String checksum(String name) {
    try (InputStream in = Assets.class.getResourceAsStream("/META-INF/resources/sprunje/" + name)) {
      CRC32 crc = new CRC32();
      crc.update(requireNonNull(in, name).readAllBytes());
      return Long.toHexString(crc.getValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
