package io.sprunje.flop;

import io.sprunje.Sprunje;
import io.sprunje.ValidRequest;
import io.sprunje.internal.budget.Budget;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Limit;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.Supplier;

/**
 * A valid request, from which to take the rows, the count or the meta, each with no more statements
 * than it needs. Use it while its entity manager is open, from one thread.
 *
 * <pre>{@code
 * Flop flop = Flop.validate(pets, manager, Flop.parse(parameters, settings), settings);
 * List<Row> rows = flop.all();
 * }</pre>
 */
public final class Flop {
  private static final int DEFAULT_SIZE = 50;

  private final ValidRequest valid;
  private final Supplier<ValidRequest> counted;
  private final Window window;

  /** A page, and where it lies. */
  public record Page(SprunjeResult data, Meta meta) {}

  private Flop(ValidRequest valid, Supplier<ValidRequest> counted, Window window) {
    this.counted = counted;
    this.valid = valid;
    this.window = window;
  }

  /** Reads Flop's parameters, and leaves all limits to {@link #validate}. Never throws. */
  public static SprunjeRequest parse(Parameters parameters) {
    return parse(parameters, Settings.defaults().with(Limit.EXPRESSION_NODES, Integer.MAX_VALUE));
  }

  /**
   * Reads Flop's parameters, and builds no more of a filter than the limits allow. Never throws.
   */
  public static SprunjeRequest parse(Parameters parameters, Settings settings) {
    return new FlopParser(parameters, new Budget(settings)).parse();
  }

  /**
   * One of Flop's filters, for a request that is built in code.
   *
   * @param operator as in a URL, such as {@code =~} or {@code not_in}
   * @throws BadValueException if there is no such operator, or it does not take these values
   */
  public static Condition filter(String field, String operator, Object... values) {
    return FlopFilters.condition(field, operator, List.of(values), () -> {});
  }

  /**
   * Checks a request, parsed or built in code. With no size it gets the table's default, or 50.
   *
   * @throws BadRequestException with every mistake, in Flop's words
   */
  public static Flop validate(
      Sprunje<?> table, EntityManager manager, SprunjeRequest request, Settings settings) {
    Window window = request.window();
    if (window.size() < 1) {
      int declared = table.schema(manager.getEntityManagerFactory()).defaultSize();
      window =
          window.withSize(
              Math.min(
                  declared == Window.ALL ? DEFAULT_SIZE : declared, settings.get(Limit.PAGE_SIZE)));
    }
    SprunjeRequest rows = request.withWindow(window).withCount(false).withListable(false);
    try {
      return new Flop(
          table.validate(manager, rows, settings),
          () -> table.validate(manager, rows.withFilteredCountOnly(), settings),
          window);
    } catch (BadRequestException e) {
      throw new BadRequestException(
          e.problems().stream()
              .map(p -> p.omitted() > 0 || request.problems().contains(p) ? p : reword(p))
              .toList());
    }
  }

  /** The rows of the page. */
  public List<Row> all() {
    return valid.run().rows();
  }

  /** The number of rows that pass the filters, on all pages. */
  public long count() {
    return valid.count();
  }

  /** Where the page lies. With cursors that takes reading it; otherwise only the count. */
  public Meta meta() {
    return window instanceof Window.Keyset ? run().meta() : Meta.counted(window, count());
  }

  /** The rows and the meta. */
  public Page run() {
    if (window instanceof Window.Keyset) {
      SprunjeResult data = valid.run();
      return new Page(data, Meta.of(data.cursors().orElseThrow(), window.size()));
    }
    SprunjeResult data = counted.get().run();
    return new Page(data, Meta.counted(window, data.countFiltered().orElseThrow()));
  }

  private static Problem reword(Problem problem) {
    String parameter = problem.parameter();
    String words = "is invalid";
    if (parameter.equals("order_by") && problem.cause() == Problem.Cause.UNKNOWN_FIELD) {
      words = "has an invalid entry";
    } else if (problem.cause() == Problem.Cause.UNKNOWN_FIELD) {
      parameter = parameter.replace("[value]", "[field]");
    } else if (problem.cause() == Problem.Cause.OVER_LIMIT
        && FlopParser.SIZES.contains(parameter)) {
      words = "must be less than or equal to " + problem.choices().get(0);
    }
    return new Problem(
        parameter, problem.cause(), words + ". " + problem.message(), problem.choices());
  }
}
