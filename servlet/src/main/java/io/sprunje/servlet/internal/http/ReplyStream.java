package io.sprunje.servlet.internal.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leaves the response untouched until the body is whole or has outgrown a buffer. So an early fault
 * can still become a clean error, and a short reply gets its length.
 */
final class ReplyStream extends OutputStream {
  private static final int HELD_BYTES = 32 * 1024;

  private final HttpServletResponse response;
  private final Map<String, String> headers;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream(4096);
  private @Nullable OutputStream committed;

  private final boolean chunked;

  ReplyStream(HttpServletResponse response, Map<String, String> headers, boolean chunked) {
    this.chunked = chunked;
    this.response = response;
    this.headers = headers;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    (committed == null ? held : committed).write(bytes, offset, length);
    if (committed == null && held.size() > HELD_BYTES) {
      commit();
    }
  }

  /** Sends what is held, with no length. */
  void commit() throws IOException {
    try {
      // To a client that asks to close, Jetty sends chunks only if trailers may follow. Without
      // chunks, a reply that breaks off would look whole.
      response.setTrailerFields(Map::of);
    } catch (IllegalStateException noChunks) {
      // HTTP/1.0 has neither.
    }
    committed = release();
    response.flushBuffer();
  }

  void finish() throws IOException {
    if (committed == null && chunked) {
      commit();
    } else if (committed == null) {
      response.setContentLength(held.size());
      committed = release();
    }
  }

  private OutputStream release() throws IOException {
    headers.forEach(response::setHeader);
    OutputStream out = response.getOutputStream();
    held.writeTo(out);
    return out;
  }
}
