package io.sprunje.explorer.mapping;

import java.util.Base64;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;

/** The texts for a few bytes. Sixteen are mostly a UUID, which people know in that form. */
public final class Identifiers {
  private static final int UUID_BYTES = 16;
  private static final Pattern UUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private Identifiers() {}

  /** What a page shows. */
  public static String shown(byte[] bytes) {
    return bytes.length == UUID_BYTES
        ? HexFormat.of().formatHex(bytes).replaceFirst("(.{8})(.{4})(.{4})(.{4})", "$1-$2-$3-$4-")
        : Base64.getEncoder().encodeToString(bytes);
  }

  /** Reads either form. Base64 has no hyphen. */
  static byte[] read(String text) {
    return UUID.matcher(text).matches()
        ? HexFormat.of().parseHex(text.replace("-", ""))
        : Base64.getDecoder().decode(text);
  }
}
