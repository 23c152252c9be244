package io.sprunje.servlet.internal.http;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A reply in a temporary file, which only its owner can read and which is deleted on closing. A
 * fault of the disk is a {@link Failure}, since an {@link IOException} would be taken for the
 * client's.
 */
final class Spool extends OutputStream {
  private static final Logger LOG = LoggerFactory.getLogger("io.sprunje.servlet");

  private final SeekableByteChannel file;
  private final OutputStream out;

  Spool() {
    try {
      file = open(Files.createTempFile("sprunje-", ".reply"));
    } catch (IOException e) {
      throw noRoom(e);
    }
    out = Channels.newOutputStream(file);
  }

  private static SeekableByteChannel open(Path path) throws IOException {
    try {
      // On Unix this unlinks the file at once, so that not even a crash leaves it behind.
      return Files.newByteChannel(path, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      Files.deleteIfExists(path);
      throw e;
    }
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  long size() throws IOException {
    return file.size();
  }

  /** All that was written. It is closed with this spool. */
  InputStream content() throws IOException {
    return Channels.newInputStream(file.position(0));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static Failure noRoom(IOException cause) {
    LOG.error("A reply could not be kept in a temporary file", cause);
    return new Failure(503, "The server has no room for this reply. Try again shortly.");
  }
}
