package io.sprunje.servlet.internal.http;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sprunje.change.ChangeRefusedException;
import io.sprunje.internal.text.Names;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.result.UnavailableException;
import io.sprunje.servlet.access.AccessDeniedException;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** An error as the client will see it. */
public final class Failure extends RuntimeException {
  private static final Map<Integer, String> TITLES =
      Map.ofEntries(
          Map.entry(400, "Bad Request"),
          Map.entry(401, "Unauthorized"),
          Map.entry(403, "Forbidden"),
          Map.entry(404, "Not Found"),
          Map.entry(405, "Method Not Allowed"),
          Map.entry(409, "Conflict"),
          Map.entry(412, "Precondition Failed"),
          Map.entry(413, "Content Too Large"),
          Map.entry(415, "Unsupported Media Type"),
          Map.entry(500, "Internal Server Error"),
          Map.entry(503, "Service Unavailable"));

  private final int status;
  private final String detail;
  private final List<Problem> problems;

  public Failure(int status, String detail) {
    this(status, detail, List.of());
  }

  private Failure(int status, String detail, List<Problem> problems) {
    super("HTTP " + status, null, false, false);
    this.status = status;
    this.detail = detail;
    this.problems = problems;
  }

  /** What the client may learn of a fault: of an unexpected one, nothing. */
  public static Failure of(RuntimeException fault) {
    String message = String.valueOf(fault.getMessage());
    if (fault instanceof Failure failure) {
      return failure;
    } else if (fault instanceof BadRequestException bad) {
      return ofMistakes(bad.problems());
    } else if (fault instanceof BadValueException refused) {
      return of(new BadRequestException(refused.at("request")));
    } else if (fault instanceof AccessDeniedException denied) {
      return new Failure(denied.status(), message);
    } else if (fault instanceof ChangeRefusedException refused) {
      int status =
          switch (refused.reason()) {
            case READ_ONLY -> 405;
            case NOT_FOUND -> 404;
            case OUT_OF_SCOPE -> 403;
            case CONFLICT -> 409;
          };
      return new Failure(status, message);
    } else if (fault instanceof UnavailableException) {
      return new Failure(503, message);
    }
    return new Failure(500, "The server could not answer. The cause is in its log.");
  }

  /** An application, or Bean Validation, may have made a list of any length. */
  private static Failure ofMistakes(List<Problem> all) {
    Problems first = new Problems();
    all.forEach(first::add);
    List<Problem> problems = first.list();
    String detail =
        problems.stream()
            .map(p -> (p.omitted() > 0 ? "" : Names.shortened(p.parameter()) + ": ") + p.message())
            .collect(joining(" "));
    return new Failure(400, detail, problems);
  }

  public int status() {
    return status;
  }

  public String title() {
    return TITLES.getOrDefault(status, "Error");
  }

  public String detail() {
    return detail;
  }

  void writeProblemDocument(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("status", status);
    json.writeStringField("title", title());
    json.writeStringField("detail", detail);
    // UserFrosting's clients show this one.
    json.writeStringField("description", detail);
    json.writeArrayFieldStart("errors");
    int omitted = 0;
    for (Problem problem : problems) {
      omitted += problem.omitted();
      if (problem.omitted() == 0) {
        json.writeStartObject();
        json.writeStringField("parameter", Names.shortened(problem.parameter()));
        json.writeStringField("message", problem.message());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    if (omitted > 0) {
      json.writeNumberField("more_errors", omitted);
    }
    json.writeEndObject();
  }
}
