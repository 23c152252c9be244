package io.sprunje.servlet.internal.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Leaves the response untouched until the body is whole or has outgrown a buffer. So an early fault
 * can still become a clean error, and a short reply gets its length. Where only a length can show
 * that a reply is whole, a long one waits in a file.
 */
final class ReplyStream extends OutputStream {
  private static final int HELD_BYTES = 32 * 1024;

  private final HttpServletResponse response;
  private final Map<String, String> headers;
  private final Framing framing;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream(4096);
  private @Nullable OutputStream committed;
  private @Nullable Spool spool;

  ReplyStream(HttpServletResponse response, Map<String, String> headers, Framing framing) {
    this.response = response;
    this.headers = headers;
    this.framing = framing;
  }

  /**
   * Sends one body.
   *
   * @param chunked whether even a short one goes out with no length, where that is safe
   */
  void send(Exchange.Body body, boolean chunked) throws IOException {
    try {
      body.writeTo(this);
      if (committed == null && chunked && framing != Framing.LENGTH) {
        commit();
      } else if (committed == null) {
        response.setContentLengthLong(held.size() + (spool == null ? 0 : spool.size()));
        release();
      }
    } finally {
      if (spool != null) {
        spool.close();
      }
    }
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    (committed == null ? held : committed).write(bytes, offset, length);
    if (committed != null || held.size() <= HELD_BYTES) {
      return;
    }
    if (framing == Framing.LENGTH) {
      spool = spool == null ? new Spool() : spool;
      held.writeTo(spool);
      held.reset();
    } else {
      commit();
    }
  }

  /** Sends what is held, with no length. */
  void commit() throws IOException {
    if (framing == Framing.CHUNKS && !response.isCommitted()) {
      // To a client that asks to close, Jetty sends chunks only if trailers may follow. Without
      // chunks, a reply that breaks off would look whole.
      response.setTrailerFields(Map::of);
    }
    release();
    response.flushBuffer();
  }

  private void release() throws IOException {
    headers.forEach(response::setHeader);
    committed = response.getOutputStream();
    if (spool != null) {
      spool.content().transferTo(committed);
    }
    held.writeTo(committed);
  }
}
