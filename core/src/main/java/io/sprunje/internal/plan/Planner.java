package io.sprunje.internal.plan;

import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Format;
import io.sprunje.request.Limit;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.Settings;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.request.Words;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks one request against one table, and reports every mistake at once. */
public final class Planner {
  private final DeclaredTable table;
  private final SprunjeRequest request;
  private final Settings settings;
  private final int maxSize;
  private final Budget budget;
  private final Problems problems;
  private final int depth;
  private final Matching matching;
  private final Criterion bounds;
  private final List<Plan.Filter> filters;

  private Planner(DeclaredTable table, SprunjeRequest request, Settings settings, int maxSize) {
    this(table, request, settings, maxSize, null);
  }

  /** A relation's request shares the limits and the problems of the one that includes it. */
  private Planner(
      DeclaredTable table,
      SprunjeRequest request,
      Settings settings,
      int maxSize,
      @Nullable Planner outer) {
    this.table = table;
    this.request = request;
    this.settings = settings;
    this.maxSize = Math.min(maxSize, settings.get(Limit.PAGE_SIZE));
    this.budget = outer == null ? new Budget(settings) : outer.budget;
    this.problems = outer == null ? new Problems() : outer.problems;
    this.depth = outer == null ? 0 : outer.depth + 1;
    request.problems().forEach(problems::add);
    ZoneId zone = request.zone().orElse(settings.zone());
    this.matching =
        outer == null
            ? new Matching(
                request.textMatch().or(table::textMatch).orElse(settings.textMatch()),
                request.internal())
            : outer.matching;
    ConditionPlanner planner = new ConditionPlanner(table, zone, matching, budget, problems, depth);
    Map<Boolean, List<Condition>> fixed =
        request.conditions().stream()
            .collect(Collectors.partitioningBy(request.internal()::isBound));
    this.bounds =
        Criterion.all(
            planner.filters(fixed.getOrDefault(true, List.of())).stream()
                .map(Plan.Filter::criterion)
                .toList());
    this.filters = planner.filters(fixed.getOrDefault(false, List.of()));
  }

  /**
   * The plan for a request.
   *
   * @throws BadRequestException with every mistake
   */
  public static Plan plan(DeclaredTable table, SprunjeRequest request, Settings settings) {
    return new Planner(table, request, settings, table.maxSize()).rows();
  }

  private Plan rows() {
    List<DeclaredField> output = output();
    List<SortKey> sort = Orders.checked(table, request, budget, problems);
    if (request.distinct()) {
      return finish(Orders.distinct(output, sort, request, problems), output, table.defaultSize());
    }
    return finish(sort.isEmpty() ? table.defaultSort() : sort, output, table.defaultSize());
  }

  private List<DeclaredField> output() {
    List<DeclaredField> declared = table.columns(Use.OUTPUT);
    List<String> chosen = request.fields();
    int width = (chosen.isEmpty() ? declared : chosen).size() + request.includes().size();
    try {
      budget.spendColumns(width, declared.size());
    } catch (BadValueException e) {
      problems.add(e.at(request.parameterName("fields")));
      return declared;
    }
    return chosen.isEmpty() ? declared : columns("fields", chosen, Use.OUTPUT);
  }

  private Plan.Nested nested(SprunjeRequest.Include include) {
    budget.spendRelation(depth + 1);
    if (!include.alias().equals(include.relation())) {
      budget.checkName(include.alias());
    }
    Association association = Rules.relation(table, include.relation());
    if (!include.rows().window().equals(SprunjeRequest.create().window())
        || include.rows().distinct()) {
      throw new BadValueException("Related rows cannot be paged or made distinct.");
    }
    SprunjeRequest rows =
        include.rows().withWindow(Window.all()).withZone(request.zone().orElse(settings.zone()));
    return new Plan.Nested(
        include.alias(),
        association,
        new Planner(table.target(association), rows, settings, maxSize, this).rows());
  }

  /** The plan for a dropdown. Its one output column is the label, or the listable field. */
  public static Plan plan(DeclaredTable table, OptionRequest options, Settings settings) {
    Planner planner = new Planner(table, rowsOnly(options.request()), settings, Integer.MAX_VALUE);
    planner.check("q", () -> planner.checkText(options.text()));
    planner.check(
        "id",
        () -> {
          planner.budget.spendList(options.values().size());
          options.values().forEach(planner::checkText);
        });
    int size = settings.get(Limit.OPTIONS);
    Optional<String> field = options.field();
    if (field.isPresent()) {
      return planner.finish(
          List.of(), planner.columns("field", List.of(field.get()), Use.LIST), size);
    }
    List<DeclaredField> label = table.columns(Use.LABEL);
    if (label.isEmpty()) {
      planner.problems.add(
          "field",
          Problem.Cause.UNKNOWN_FIELD,
          "This table has no label field, so it cannot offer its rows.");
    }
    label.forEach(column -> planner.narrowToOptions(column, options));
    return planner.finish(
        label.stream().map(column -> SortKey.asc(column.name())).toList(), label, size);
  }

  private static SprunjeRequest rowsOnly(SprunjeRequest request) {
    return request
        .withFormat(Format.JSON)
        .withCount(false)
        .withListable(false)
        .withFacets(List.of())
        .withTotals(false);
  }

  private void narrowToOptions(DeclaredField label, OptionRequest options) {
    if (!options.text().isEmpty()) {
      check(
          "q",
          () ->
              matching
                  .eachWord(options.text())
                  .forEach(word -> narrow(new Criterion.Test(label.requireSource(), word))));
    }
    if (!options.values().isEmpty()) {
      check("id", () -> narrow(Keys.among(table, options.values())));
    }
  }

  private void checkText(String text) {
    budget.checkValue(Texts.withoutNul(text));
  }

  private void narrow(Criterion criterion) {
    filters.add(new Plan.Filter(criterion, Set.of()));
  }

  private Plan finish(List<SortKey> sort, List<DeclaredField> output, int defaultSize) {
    List<OrderKey> order = Orders.total(table, sort, Orders.tieBreakers(table));
    CursorCodec codec = new CursorCodec(table.name(), sort, order);
    Slice slice = request.format().isExport() ? Slice.EVERYTHING : slice(codec, defaultSize);
    List<DeclaredField> facets = facets();
    if (!request.format().isAvailable()) {
      problems.add(
          "format", Problem.Cause.NOT_A_CHOICE, "This server does not write xlsx. Use csv.");
    }
    List<Plan.Nested> nested = new ArrayList<>();
    request.includes().forEach(include -> check("include", () -> nested.add(nested(include))));
    if (depth == 0) {
      problems.throwIfAny();
    }
    return new Plan(
        table,
        request,
        settings,
        matching,
        bounds,
        List.copyOf(filters),
        order,
        codec,
        slice,
        output,
        facets,
        List.copyOf(nested));
  }

  private List<DeclaredField> facets() {
    List<DeclaredField> facets = new ArrayList<>();
    check(
        "facets",
        () -> {
          budget.checkList(request.facets().size());
          facets.addAll(columns("facets", request.facets(), Use.LIST));
        });
    return List.copyOf(facets);
  }

  private Slice slice(CursorCodec codec, int defaultSize) {
    Window window = request.window();

    int size =
        window.size() == Window.DEFAULT_SIZE ? Math.min(defaultSize, maxSize) : window.size();
    check("size", () -> Words.atMost(maxSize, size, "rows in this page size"));
    if (window instanceof Window.Offset offset) {
      return new Slice(offset.offset(), size, null, false);
    }
    if (window instanceof Window.Page page) {
      // All rows fit on the first page; and no table reaches a page that would overflow.
      long rowsPerPage = size == Window.ALL ? Integer.MAX_VALUE : size;
      return new Slice(Math.min(page.index(), Integer.MAX_VALUE) * rowsPerPage, size, null, false);
    }
    Window.Keyset keyset = (Window.Keyset) window;
    if (!table.hasKey()) {
      problems.add(
          request.parameterName(keyset.backward() ? "before" : "after"),
          Problem.Cause.CONFLICT,
          "This table has no key, and so no cursors. Ask for a page or an offset.");
      return Slice.EVERYTHING;
    }
    if (size == Window.ALL) {
      problems.add(
          request.parameterName("size"), Problem.Cause.CONFLICT, "A cursor needs a numeric size.");
    }
    String cursor = keyset.cursor();
    try {
      return new Slice(0, size, cursor == null ? null : codec.read(cursor), keyset.backward());
    } catch (BadValueException e) {
      problems.add(e.at(request.parameterName(keyset.backward() ? "before" : "after")));
      return Slice.EVERYTHING;
    }
  }

  private List<DeclaredField> columns(String parameter, List<String> names, Use use) {
    List<DeclaredField> columns = new ArrayList<>();
    names.forEach(name -> check(parameter, () -> columns.add(Rules.column(table, name, use))));
    return List.copyOf(columns);
  }

  private void check(String nativeName, Runnable step) {
    problems.check(request.parameterName(nativeName), step);
  }
}
