package io.sprunje.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.List;

/**
 * Strict percent-decoding. {@code URLDecoder} turns bytes that are not UTF-8 into U+FFFD and reads
 * {@code %+1} as an escape, so a search would quietly look for something else.
 */
final class PercentCoding {
  private PercentCoding() {}

  static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    byte[] encoded = text.getBytes(UTF_8);
    ByteBuffer decoded = ByteBuffer.allocate(encoded.length);
    int at = 0;
    while (at < encoded.length) {
      if (encoded[at] != '%') {
        decoded.put(encoded[at]);
        at++;
      } else if (at + 2 < encoded.length
          && HexFormat.isHexDigit(encoded[at + 1])
          && HexFormat.isHexDigit(encoded[at + 2])) {
        int high = HexFormat.fromHexDigit(encoded[at + 1]);
        decoded.put((byte) (high * 16 + HexFormat.fromHexDigit(encoded[at + 2])));
        at += 3;
      } else {
        throw malformed("A % must be followed by two hex digits. Send a percent sign as %25.");
      }
    }
    try {
      return UTF_8.newDecoder().decode(decoded.flip()).toString();
    } catch (CharacterCodingException e) {
      throw malformed("The percent-escapes are not UTF-8. Encode the text as UTF-8.");
    }
  }

  private static BadValueException malformed(String message) {
    return new BadValueException(Problem.Cause.MALFORMED, message, List.of());
  }
}
