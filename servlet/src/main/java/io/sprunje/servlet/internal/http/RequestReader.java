package io.sprunje.servlet.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.sprunje.internal.budget.Budget;
import io.sprunje.request.Limit;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads parameters in order and as UTF-8. Containers do not: Tomcat drops a malformed parameter
 * without a word, and reads a form as Latin-1.
 */
public final class RequestReader {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String TOMCAT_DROPPED_ONE = "org.apache.catalina.parameter_parse_failed";

  private final HttpServletRequest request;
  private final int mostBytes;
  private final Budget budget;

  public RequestReader(HttpServletRequest request, Settings settings, Budget budget) {
    this.budget = budget;
    this.request = request;
    this.mostBytes = settings.get(Limit.BODY_BYTES);
  }

  /** Leaves a body that is no form to the application. */
  public Parameters queryAndAnyForm(Problems problems) throws IOException {
    return hasType(FORM)
        ? parameters(problems)
        : Parameters.parse(request.getQueryString(), problems);
  }

  Parameters parameters(Problems problems) throws IOException {
    Parameters query = Parameters.parse(request.getQueryString(), problems);
    if (!request.getMethod().equals("POST")) {
      return query;
    }
    byte[] body = body();
    if (!hasType(FORM)) {
      if (body.length > 0 || request.getContentLengthLong() > 0) {
        throw new Failure(415, "Send the parameters as " + FORM + ".");
      }
      return query;
    }
    if (body.length == 0) {
      return query.plus(alreadyParsed(query, problems));
    }
    Optional<String> form = utf8(body);
    if (form.isEmpty()) {
      problems.add("body", Problem.Cause.MALFORMED, "The form is not UTF-8. Encode it as UTF-8.");
    }
    String pairs = form.orElse("");
    Budget.require("body", () -> budget.checkPieces(pairs.chars().filter(c -> c == '&').count()));
    return query.plus(Parameters.parse(pairs, problems));
  }

  boolean hasType(String mediaType) {
    String type = requireNonNullElse(request.getContentType(), "");
    return type.split(";", 2)[0].strip().equalsIgnoreCase(mediaType);
  }

  /** The body, or nothing if an earlier filter has taken it. */
  byte[] body() throws IOException {
    if (request.getContentLengthLong() > mostBytes) {
      throw tooLarge();
    }
    try {
      InputStream in = request.getInputStream();
      byte[] body = in.readNBytes(mostBytes);
      if (in.read() >= 0) {
        throw tooLarge();
      }
      return body;
    } catch (IllegalStateException takenAsReader) {
      return new byte[0];
    }
  }

  /** The container's map has each name's values from the query string first. */
  private Parameters alreadyParsed(Parameters query, Problems problems) {
    Map<String, Long> inQuery =
        query.all().stream().collect(groupingBy(Parameter::name, counting()));
    List<Parameter> form = new ArrayList<>();
    request
        .getParameterMap()
        .forEach(
            (name, values) ->
                Stream.of(values)
                    .skip(inQuery.getOrDefault(name, 0L))
                    .forEach(value -> form.add(new Parameter(asUtf8(name), asUtf8(value)))));
    boolean lost = form.isEmpty() && request.getContentLengthLong() > 0;
    if (lost || request.getAttribute(TOMCAT_DROPPED_ONE) != null) {
      problems.add(
          "body",
          Problem.Cause.MALFORMED,
          "The form could not be read in full. Check its escapes.");
    }
    return new Parameters(form);
  }

  /** Undoes a reading of UTF-8 as Latin-1. Real Latin-1 text is almost never valid UTF-8. */
  private static String asUtf8(String text) {
    return ISO_8859_1.newEncoder().canEncode(text)
        ? utf8(text.getBytes(ISO_8859_1)).orElse(text)
        : text;
  }

  static Optional<String> utf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private Failure tooLarge() {
    return new Failure(413, "The body is too large. The limit is " + mostBytes + " bytes.");
  }
}
