package io.sprunje.explorer.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.page.Paths;
import io.sprunje.explorer.site.Site;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The replies that are neither pages nor a protocol's. */
final class Replies {
  private static final Pattern ASSET = Pattern.compile("/(?:sprunje/)?[a-z-]+\\.(css|js|svg)");
  private static final Map<String, String> TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private Replies() {}

  static void text(HttpServletResponse response, int status, String line) throws IOException {
    response.setStatus(status);
    response.setContentType("text/plain;charset=UTF-8");
    response.getOutputStream().write((line + "\n").getBytes(UTF_8));
  }

  /** Starts a file that a browser saves, and never shows. */
  static OutputStream download(HttpServletResponse response, String name) throws IOException {
    response.setContentType("application/octet-stream");
    // RFC 6266: a plain name for any client, and then the true one.
    response.setHeader(
        "Content-Disposition",
        "attachment; filename=\"%s\"; filename*=UTF-8''%s"
            .formatted(name.replaceAll("[^\\w.-]", "_"), Paths.encoded(name).replace("*", "%2A")));
    return response.getOutputStream();
  }

  /** Sends one of the kit's static files or the explorer's, if the path names one. */
  static boolean asset(String path, HttpServletResponse response) throws IOException {
    Matcher asset = ASSET.matcher(path);
    boolean kit = path.startsWith("/sprunje/");
    try (InputStream file =
        asset.matches()
            ? Replies.class.getResourceAsStream((kit ? "/META-INF/resources" : "/explorer") + path)
            : null) {
      if (file != null) {
        response.setContentType(TYPES.get(asset.group(1)) + ";charset=UTF-8");
        // The kit's URLs have a checksum.
        response.setHeader("Cache-Control", "private, max-age=" + (kit ? 31_536_000 : 600));
        file.transferTo(response.getOutputStream());
      }
      return file != null;
    }
  }

  /** What SlashDB's client asks for to find the databases, or with one the tables. */
  static void reflectStatus(Site site, boolean all, HttpServletResponse response)
      throws IOException {
    response.setContentType("application/json");
    try (JsonGenerator json = new JsonFactory().createGenerator(response.getOutputStream())) {
      if (all) {
        json.writeStartObject();
        json.writeFieldName(site.name());
      }
      json.writeStartObject();
      json.writeStringField("model", "Connected");
      json.writeArrayFieldStart("tables");
      for (TableModel table : site.model().tables()) {
        json.writeStartObject();
        json.writeStringField("table_name", table.name());
        json.writeEndObject();
      }
      // Closing the generator ends what is still open.
    }
  }
}
