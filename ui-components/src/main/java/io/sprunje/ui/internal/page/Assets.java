package io.sprunje.ui.internal.page;

import static java.util.Objects.requireNonNull;

import io.sprunje.request.Parameters;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.ui.internal.fetch.Reply;
import io.sprunje.ui.internal.fetch.Search;
import io.sprunje.ui.internal.spring.StaticFiles;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The kit's static files. Each URL has a checksum of them all, so that an upgrade gets past
 * browsers' caches.
 */
final class Assets {
  private static final String FOLDER = "/sprunje/";

  /** What {@code sprunje.js} loads. It finds them by putting their names in its own URL. */
  static final List<String> MODULES =
      Stream.of(
              "address",
              "columns",
              "controls",
              "dates",
              "dropdowns",
              "editing",
              "layout",
              "links",
              "morph",
              "posts",
              "requests",
              "selection",
              "stored",
              "tables",
              "visits")
          .map(name -> name + ".js")
          .toList();

  private static final String VERSION = checksum();

  private Assets() {}

  /**
   * The URL of a file. Where the application serves no static files of jars, the page itself does.
   *
   * @param fromThePage gives the URL at which the page answers to a name
   */
  static String url(String name, HttpServletRequest request, UnaryOperator<String> fromThePage) {
    String target = VERSION + "." + name;
    Search search = Search.within(request);
    if (search != null) {
      search.offer(target, reply -> send(name, reply));
    }
    Optional<String> path =
        request.getAttribute(StaticFiles.PROVIDER) == null
            ? Optional.of(FOLDER + name)
            : StaticFiles.pathOf(FOLDER + name, request);
    return path.map(found -> request.getContextPath() + found + "?v=" + VERSION)
        .orElseGet(() -> fromThePage.apply(target));
  }

  private static void send(String name, Reply reply) throws IOException {
    Exchange exchange = reply.exchange(Parameters.NONE);
    exchange.response().setHeader("Cache-Control", "private, max-age=31536000");
    String type = name.endsWith(".css") ? "text/css" : "text/javascript";
    exchange.send(type + ";charset=UTF-8", out -> out.write(content(name)));
  }

  private static String checksum() {
    CRC32 crc = new CRC32();
    Stream.concat(Stream.of("sprunje.css", "sprunje.js", "widgets.js"), MODULES.stream())
        .forEach(name -> crc.update(content(name)));
    return Long.toHexString(crc.getValue());
  }

  private static byte[] content(String name) {
    try (InputStream in = Assets.class.getResourceAsStream("/META-INF/resources" + FOLDER + name)) {
      return requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
