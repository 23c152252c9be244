package io.sprunje.ui.internal.dropdown;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Condition;
import io.sprunje.request.Limit;
import io.sprunje.request.Operator;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Option;
import io.sprunje.result.Options;
import io.sprunje.schema.FieldSchema;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.internal.select2.Select2Endpoint;
import io.sprunje.ui.internal.fetch.Reply;
import io.sprunje.ui.internal.fetch.Search;
import io.sprunje.ui.internal.page.Formats;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.page.Visitor;
import io.sprunje.ui.internal.spring.BoundField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that a dropdown's template prints. */
public final class DropdownModel {
  private static final int FIRST_OPTIONS = 30;

  private final Page page;
  private final DropdownOptions options;
  private final String id;
  private final String target;
  private final Selection selection;
  private final List<Entry> entries = new ArrayList<>();
  private final @Nullable String refusal;
  private @Nullable String error;
  private boolean more;
  private boolean whole;

  /** One option. */
  public record Entry(String value, String text, boolean chosen) {}

  /** Reads the options. For select2, which fetches its own, only the selected ones. */
  public DropdownModel(Page page, DropdownOptions options, boolean select2) {
    this.page = page;
    this.options = options;
    this.id = page.uniqueId("sprunje-dropdown-" + options.name.replaceAll("[^\\w-]", "-"));
    if (select2 || options.remote || !options.parents.isEmpty()) {
      page.require(options.source, Protocol.select2(), "select2");
    }
    this.selection = new Selection(page, options, page.bound(options.name));
    this.target = page.uniqueKey(options.name + ".options");
    Search search = page.search();
    if (search != null) {
      search.offer(target, this::answer);
    }
    this.refusal =
        search == null ? page.attempt(() -> read(page.table(options.source), select2)) : null;
    page.choices()
        .put(options.name, entries.stream().filter(Entry::chosen).map(Entry::value).toList());
  }

  private void answer(Reply reply) throws IOException {
    Sprunje<?> table = page.table(options.source);
    Select2Endpoint.answer(
        table, all(), request -> ask(table, request), reply.exchange(reply.asked()));
  }

  private SprunjeRequest ask(Sprunje<?> table, SprunjeRequest request) {
    return page.ask(request, new Visitor(page.schema(table), formats()));
  }

  private Formats formats() {
    return new Formats(page.messages(), options.table, Map.of(), page.settings().zone());
  }

  private OptionRequest all() {
    return options.field == null ? OptionRequest.ofRows() : OptionRequest.ofField(options.field);
  }

  private void read(Sprunje<?> table, boolean onlySelected) {
    Optional<FieldSchema> field =
        Optional.ofNullable(options.field).flatMap(page.schema(table)::field);
    whole =
        page.isWhole(options.source, table)
            && (page.posted() || field.filter(Visitor::needsLabels).isEmpty());
    OptionRequest all = all();
    List<String> wanted = selection.values();
    // Asked for apart, as they may lie beyond the first options; what no longer fits is dropped.
    List<Option> chosen =
        wanted.isEmpty() ? List.of() : fetch(table, all.among(wanted), Window.DEFAULT_SIZE).items();
    Options listed =
        onlySelected
            ? new Options(List.of(), false)
            : fetch(table, all.containing(query()), size());
    more = listed.more();
    Formats formats = formats();
    Stream.concat(
            chosen.stream().filter(option -> !listed.items().contains(option)),
            listed.items().stream())
        .filter(option -> !option.value().isEmpty())
        .forEach(
            option ->
                entries.add(
                    new Entry(
                        option.value(),
                        field.map(f -> formats.option(f, option)).orElse(option.text()),
                        chosen.contains(option))));
  }

  private Options fetch(Sprunje<?> table, OptionRequest request, int size) {
    SprunjeRequest within = SprunjeRequest.create().withWindow(Window.page(0, size));
    for (Map.Entry<String, String> parent : options.parents.entrySet()) {
      List<String> values = page.choices().getOrDefault(parent.getKey(), sent(parent.getKey()));
      if (!values.isEmpty()) {
        within = within.where(Condition.compare(parent.getValue(), Operator.IN, values.toArray()));
      }
    }
    OptionRequest narrowed = request.within(ask(table, within));
    try {
      return page.read(manager -> table.options(manager, narrowed, page.settings()));
    } catch (BadRequestException e) {
      Problem problem = e.problems().get(0);
      if (problem.cause() == Problem.Cause.UNKNOWN_FIELD && page.schema(table).hidden().isEmpty()) {
        throw new DeclarationException("The dropdown " + options.name + ": " + problem.message());
      }
      error = page.messages().describe(problem);
      return new Options(List.of(), false);
    }
  }

  private List<String> sent(String name) {
    return page.parameters().values(name).stream().filter(value -> !value.isEmpty()).toList();
  }

  public String id() {
    return id;
  }

  public DropdownOptions options() {
    return options;
  }

  public String label() {
    if (options.label != null) {
      return options.label;
    }
    return options.field == null
        ? page.messages().title(options.table)
        : page.messages().title(options.table, options.field);
  }

  public List<Entry> entries() {
    return entries;
  }

  /** Whether there are options that only a search would show. */
  public boolean more() {
    return more;
  }

  public boolean searchable() {
    return options.remote || more || !query().isEmpty();
  }

  /** What a visitor with no script has searched for. */
  public String query() {
    return Stream.of(options.name + ".q", queryName())
        .flatMap(name -> sent(name).stream())
        .findFirst()
        .orElse("");
  }

  /** After a dot, Spring would take the q for a property of the bound value, and fail on a null. */
  public String queryName() {
    return options.name + (selection.bound() == null ? ".q" : "-q");
  }

  /** None for a list that could not be read, as that would clear values which nobody has seen. */
  public @Nullable String marker() {
    return options.multiple && refusal == null ? selection.marker() : null;
  }

  public boolean invalid() {
    return !fieldErrors().isEmpty();
  }

  private List<String> fieldErrors() {
    BoundField bound = selection.bound();
    return bound == null ? List.of() : bound.errors();
  }

  public int size() {
    return options.remote
        ? FIRST_OPTIONS
        : Math.min(page.settings().get(Limit.OPTIONS), page.settings().get(Limit.PAGE_SIZE));
  }

  /** Whether the page is the answer to a form, so that a GET of its URL may be another page. */
  public boolean posted() {
    return page.posted();
  }

  public String url() {
    if (!whole) {
      return page.fetchUrl(page.parameters(), target);
    }
    return page.api(
        "select2/" + options.table + (options.field == null ? "" : "/" + options.field),
        Parameters.NONE);
  }

  /** The field that each parent narrows, as a query string for the script. */
  public String parents() {
    return new Parameters(
            options.parents.entrySet().stream()
                .map(p -> new Parameter(p.getKey(), p.getValue()))
                .toList())
        .encode();
  }

  public @Nullable String error() {
    if (refusal != null) {
      return refusal;
    }
    return invalid() ? String.join(" ", fieldErrors()) : error;
  }

  public String css(String part) {
    return options.classes.getOrDefault(part, "");
  }

  public String text(String key) {
    return page.messages().get(key, label());
  }
}
