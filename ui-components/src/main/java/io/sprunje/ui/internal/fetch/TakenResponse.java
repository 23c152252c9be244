package io.sprunje.ui.internal.fetch;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A response that was meant for a page, made ready for bytes. Cookies and other headers stay. */
final class TakenResponse extends HttpServletResponseWrapper {
  private static final List<String> ABOUT_THE_PAGE =
      List.of("Content-Type", "Content-Length", "Content-Language", "ETag", "Last-Modified");

  private final ServletOutputStream out;

  private TakenResponse(HttpServletResponse response, ServletOutputStream out) {
    super(response);
    this.out = out;
  }

  static TakenResponse from(HttpServletRequest request, HttpServletResponse given)
      throws IOException {
    HttpServletResponse response = given;
    // The wrapper that a container puts around an included page ignores headers.
    while (request.getDispatcherType() == DispatcherType.INCLUDE
        && response instanceof HttpServletResponseWrapper wrapper) {
      response = (HttpServletResponse) wrapper.getResponse();
    }
    if (response.isCommitted()) {
      throw new IllegalStateException(
          "A page cannot send an export or options once its response has begun."
              + " Do not flush the response before the template is rendered.");
    }
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : response.getHeaderNames()) {
      headers.put(name, List.copyOf(response.getHeaders(name)));
    }
    ABOUT_THE_PAGE.forEach(headers::remove);

    // A response gives either its writer or its stream until it is reset. The application may have
    // taken the writer already, or may ask for either once the rendering, now empty, has ended.
    response.reset();
    TakenResponse taken = new TakenResponse(response, response.getOutputStream());
    response.reset();
    headers.forEach(taken::replace);
    return taken;
  }

  /** A container puts some headers back by itself. */
  private void replace(String name, List<String> values) {
    values.stream().limit(1).forEach(value -> setHeader(name, value));
    values.stream().skip(1).forEach(value -> addHeader(name, value));
  }

  @Override
  public ServletOutputStream getOutputStream() {
    return out;
  }
}
