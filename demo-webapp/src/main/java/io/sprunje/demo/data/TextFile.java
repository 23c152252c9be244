package io.sprunje.demo.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Decodes a text file by what it marks of itself, and never guesses a code page. */
final class TextFile {
  private TextFile() {}

  static String read(Path file) {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setPath(file)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      String marked = in.getBOMCharsetName();
      byte[] bytes = in.readAllBytes();
      return decode(file, bytes, marked == null ? unmarked(bytes) : Charset.forName(marked));
    } catch (IOException e) {
      throw new BadFileException(file, "It cannot be read: " + e);
    }
  }

  /** A header starts with an ASCII character, which in UTF-16 has a zero byte. */
  private static Charset unmarked(byte[] bytes) {
    if (bytes.length < 2 || (bytes[0] != 0 && bytes[1] != 0)) {
      return UTF_8;
    }
    return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static String decode(Path file, byte[] bytes, Charset charset) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
    String decoded = text.flip().toString();
    if (result.isError()) {
      throw new BadFileException(
          file,
          (decoded + ".").lines().count(),
          "This is not " + charset + " text. Save the file as CSV UTF-8.");
    }
    // Old DOS tools end a file with Ctrl-Z.
    return decoded.endsWith("\u001a") ? decoded.substring(0, decoded.length() - 1) : decoded;
  }
}
