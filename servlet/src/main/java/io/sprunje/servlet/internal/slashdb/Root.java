package io.sprunje.servlet.internal.slashdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Parameters;
import io.sprunje.servlet.internal.http.Exchange;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The part of a request's path that comes before the table.
 *
 * @param url as links write it, with no slash at its end
 */
record Root(String url) {
  /** A container adds this to URLs for a client that has no cookies. */
  private static final Pattern SESSION = Pattern.compile("(?i);jsessionid=[^/;]*");

  /** Tomcat gives the context path as it was sent, and Jetty with these characters decoded. */
  private static final Pattern UNESCAPED = Pattern.compile("[^!-~]+");

  /**
   * The root of one request.
   *
   * @param database the database's name, if the request gave it
   */
  static Root of(Exchange exchange, Optional<String> database) {
    String path =
        exchange.request().getContextPath()
            + exchange.base()
            + "/db"
            + database.map(name -> "/" + name).orElse("");
    return new Root(
        UNESCAPED
            .matcher(withoutSession(path))
            .replaceAll(text -> URLEncoder.encode(text.group(), UTF_8).replace("+", "%20")));
  }

  /** The segments of a raw URI below this root, still encoded; none if it starts in another way. */
  List<String> segmentsOf(String uri) {
    List<String> own = List.of(url.split("/", -1));
    List<String> sent = List.of(withoutSession(uri).replaceFirst("/$", "").split("/", -1));
    for (int i = 0; i < own.size(); i++) {
      if (i == sent.size() || !decoded(own.get(i)).equals(decoded(sent.get(i)))) {
        return List.of();
      }
    }
    return sent.subList(own.size(), sent.size());
  }

  private static String withoutSession(String path) {
    return SESSION.matcher(path).replaceAll("");
  }

  private static String decoded(String segment) {
    try {
      return Parameters.decodeSegment(segment);
    } catch (BadValueException notEncoded) {
      return segment;
    }
  }
}
