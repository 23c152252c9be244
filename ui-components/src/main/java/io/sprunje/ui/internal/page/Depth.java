package io.sprunje.ui.internal.page;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.stream.Stream;

/** How much of its tables a rendering reads. The script asks for less where it has the rest. */
public enum Depth {
  /** Only rows, since summaries are slow and will follow. */
  ROWS,
  /** Rows and their counts, since the filters have not changed. */
  COUNTED,
  ALL;

  static final String HEADER = "Sprunje-Parts";

  static Optional<Depth> askedBy(HttpServletRequest request) {
    String asked = request.getHeader(HEADER);
    return Stream.of(values()).filter(depth -> depth.name().equalsIgnoreCase(asked)).findFirst();
  }

  /**
   * Whether the script has left word that this page's summaries were slow, and that it will fetch
   * them.
   */
  static boolean wasSlow(HttpServletRequest request) {
    return Stream.ofNullable(request.getCookies())
        .flatMap(Stream::of)
        .anyMatch(
            cookie -> cookie.getName().equals("sprunje-slow") && cookie.getValue().equals("1"));
  }
}
