package io.sprunje.benchmarks;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import javax.sql.DataSource;

/**
 * Every row over HTTP, to a client that throws the bytes away. It runs in a JVM with a small heap.
 */
final class Exports {
  private static final String JDBC = "JDBC";

  private Exports() {}

  static void run(DataSource pool, Unit unit, int tracks) throws Exception {
    HttpServlet byHand =
        new HttpServlet() {
          @Override
          protected void doGet(HttpServletRequest request, HttpServletResponse response)
              throws IOException {
            new Jdbc(pool)
                .export("csv".equals(request.getParameter("format")), response.getOutputStream());
          }
        };
    try (Site site = new Site(List.of(unit), Map.of(JDBC, byHand))) {
      for (String format : List.of("csv", "json")) {
        String path = "/api/tracks?size=all&listable=false&format=" + format;
        Replies.check(
            checksum(site, JDBC + path) == checksum(site, unit.name() + path), unit.name(), format);
        new Race(
                "Export, %d rows, %s, heap of %d MB"
                    .formatted(tracks, format, Runtime.getRuntime().maxMemory() >> 20),
                new Race.Pace(0, 5))
            .add(JDBC, () -> drain(site, JDBC + path))
            .add(unit.name(), () -> drain(site, unit.name() + path))
            .run()
            .compare(unit.name(), JDBC);
      }
    }
  }

  private static long drain(Site site, String path) throws IOException {
    try (InputStream in = site.open(path, Map.of())) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  /** Of all up to the first closing square bracket, which in these replies ends the rows. */
  private static long checksum(Site site, String path) throws IOException {
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    boolean ended = false;
    try (InputStream in = site.open(path, Map.of())) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        int length = 0;
        while (!ended && length < read) {
          ended = buffer[length++] == ']';
        }
        sum.update(buffer, 0, length);
      }
    }
    return sum.getValue();
  }
}
