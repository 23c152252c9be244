package io.sprunje.internal.engine.select;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Problem;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import java.util.List;
import java.util.stream.Stream;

/** The database, or the way in which a value is stored, rules out a part of a request. */
public final class RefusedStatement extends RuntimeException {
  private static final int MOST_NAMED = 5;

  private final Part part;
  private final Problem problem;

  /** What of the request is to blame. */
  public enum Part {
    /** Some condition. */
    FILTERS,
    /** Some condition whose text goes beyond ASCII. */
    FOREIGN_TEXT,
    SORTS,
    CURSOR,
    TOTALS
  }

  RefusedStatement(Part part, BadValueException refusal) {
    super("A statement was refused: " + part, null, false, false);
    this.part = part;
    this.problem = refusal.at("");
  }

  /** The refusal, laid at the parameters by the names that the client used. */
  public BadRequestException in(SprunjeRequest request) {
    return new BadRequestException(
        parameters(request).stream()
            .map(name -> new Problem(name, problem.cause(), problem.message()))
            .toList());
  }

  private List<String> parameters(SprunjeRequest request) {
    boolean backward = request.window() instanceof Window.Keyset keyset && keyset.backward();
    List<String> suspects =
        switch (part) {
          case CURSOR -> List.of(request.parameterName(backward ? "before" : "after"));
          case SORTS -> List.of(request.parameterName("sorts"));
          case TOTALS -> List.of(request.parameterName("totals"));
          case FILTERS, FOREIGN_TEXT ->
              suspects(new Condition.And(request.conditions()), "filters")
                  .distinct()
                  .limit(MOST_NAMED)
                  .toList();
        };
    return suspects.isEmpty() ? List.of(request.parameterName("q")) : suspects;
  }

  /** The database does not say which value it could not take. */
  private Stream<String> suspects(Condition condition, String parameter) {
    if (condition instanceof Condition.And and) {
      return and.conditions().stream().flatMap(each -> suspects(each, parameter));
    } else if (condition instanceof Condition.FromParameter from) {
      return suspects(from.condition(), from.parameter());
    } else if (part == Part.FOREIGN_TEXT && US_ASCII.newEncoder().canEncode(condition.toString())) {
      return Stream.empty();
    }
    return Stream.of(
        condition instanceof Condition.Search && parameter.equals("filters")
            ? "search"
            : parameter);
  }
}
