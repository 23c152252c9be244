package io.sprunje.demo.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decodes a text file by what it marks of itself, or else as UTF-8 or Windows-1252. */
final class TextFile {
  private static final Logger LOG = LoggerFactory.getLogger(TextFile.class);

  /** What Excel saves a plain CSV in, in western Europe and the Americas. */
  private static final Charset WINDOWS = Charset.forName("windows-1252");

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
      return decode(file, bytes, marked == null ? unmarked(file, bytes) : Charset.forName(marked));
    } catch (IOException e) {
      throw new BadFileException(file, "It cannot be read: " + e);
    }
  }

  /** A header starts with an ASCII character, which in UTF-16 has a zero byte. */
  private static Charset unmarked(Path file, byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    String text = new String(bytes, UTF_8);
    long broken = text.chars().filter(c -> c == 0xfffd).count();
    long whole = text.chars().filter(c -> c > 0x7f && c != 0xfffd).count();
    // Where most of it is UTF-8, the file is damaged, and another code page would garble the rest.
    if (broken <= whole || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return UTF_8;
    }
    LOG.warn(
        "{} is not UTF-8, so it is read as Windows-1252. If its letters look wrong, save it as CSV UTF-8.",
        file);
    return WINDOWS;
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
