package io.sprunje.ui.internal.table;

import io.sprunje.declare.DeclarationException;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.result.Row;
import io.sprunje.ui.action.Action;
import io.sprunje.ui.internal.edit.Draft;
import io.sprunje.ui.internal.edit.Editor;
import io.sprunje.ui.internal.fetch.Search;
import io.sprunje.ui.internal.grid.Rows;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.read.TableOptions;
import io.sprunje.ui.internal.state.Form;
import io.sprunje.ui.internal.state.Link;
import io.sprunje.ui.internal.state.Ticks;
import io.sprunje.ui.internal.work.Exports;
import io.sprunje.ui.internal.work.Outcome;
import io.sprunje.ui.internal.work.Rights;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a table prints for selecting, acting and editing. */
public final class Workbench {
  private final String id;
  private final String key;
  private final Reading reading;
  private final Messages messages;
  private final TableOptions options;
  private final @Nullable Outcome outcome;
  private final boolean allowed;
  private final @Nullable Editor editor;

  /** A button of the selection's form. */
  public record Button(String text, String command) {}

  Workbench(String id, String key, Reading reading, @Nullable Outcome outcome) {
    this.id = id;
    this.key = key;
    this.reading = reading;
    this.messages = reading.layout.messages();
    this.options = reading.layout.options();
    this.outcome = outcome;
    if ((options.selectable || options.changesRows()) && !reading.layout.schema().hasKey()) {
      throw new DeclarationException(
          "The table " + options.table + " has no key, so its rows cannot be selected or changed.");
    }
    Optional<Layout> writable = Rights.of(reading.layout);
    this.allowed = writable.isPresent();
    this.editor =
        writable
            .flatMap(
                table ->
                    reading
                        .state
                        .value("edit")
                        .flatMap(row -> Editor.of(id, reading, table, row, draft())))
            .orElse(null);
  }

  private Draft draft() {
    return outcome == null ? Draft.NONE : outcome.draft();
  }

  Rows.Tools tools() {
    return new Rows.Tools(
        allowed && options.editable != null, editor, allowed ? options.rowActions : List.of());
  }

  /** Whether it has a form for ticks or for rows' buttons. */
  public boolean hasForm() {
    return options.selectable || !options.rowActions.isEmpty();
  }

  /** A table with no actions needs no POST. */
  public boolean posts() {
    return !options.actions.isEmpty() || !options.rowActions.isEmpty();
  }

  public boolean isEditing() {
    return editor != null;
  }

  /** Where a posted form goes: {@code selection} or {@code edit}. */
  public String url(String form) {
    return reading.layout.page().fetchUrl(new Parameters(reading.state.inUrl()), key + form);
  }

  /** The hidden inputs of the selection's form. */
  public Form form() {
    List<Parameter> kept = new ArrayList<>();
    if (!posts()) {
      kept.addAll(reading.state.inUrl());
      kept.add(new Parameter(Search.TARGET, key + "selection"));
    }
    Stream<Row> rows =
        Stream.concat(reading.result.rows().stream(), Stream.ofNullable(editor).map(Editor::row));
    List<String> shown = rows.map(row -> Ticks.forForm(row.key())).distinct().toList();
    if (options.selectable && !shown.isEmpty()) {
      kept.add(new Parameter("sprunje.shown", String.join("*", shown)));
    }
    return new Form(id + "-selection-form", kept);
  }

  /** The rows that match, where "all matching" is selected and they have been counted. */
  public @Nullable Long matching() {
    OptionalLong count = reading.result.countFiltered();
    return reading.ticks.all() && count.isPresent() ? count.getAsLong() : null;
  }

  /** How many ticked rows are not on this page, or nothing. */
  public String elsewhere() {
    Set<String> unseen = new HashSet<>(reading.ticks.all() ? Set.of() : reading.ticks.keys());
    reading.result.rows().forEach(row -> unseen.remove(row.key()));
    return unseen.isEmpty() ? "" : messages.get("select.elsewhere", unseen.size());
  }

  public String count() {
    Long matching = matching();
    int listed = reading.ticks.keys().size();
    if (reading.ticks.all() && matching == null) {
      return messages.get("select.everything");
    }
    return messages.get("select.count", matching == null ? listed : Math.max(0, matching - listed));
  }

  /** The link that selects every matching row, unless there is none. */
  public @Nullable Link all() {
    OptionalLong count = reading.result.countFiltered();
    if (reading.result.rows().isEmpty()) {
      return null;
    }
    String text =
        count.isPresent()
            ? messages.get("select.all", count.getAsLong())
            : messages.get("select.all.uncounted");
    return new Link(text, Ticks.ALL.into(reading.state).href(), null);
  }

  public String none() {
    return Ticks.NONE.into(reading.state).href();
  }

  public List<Button> actions() {
    return (allowed ? options.actions : List.<Action>of())
        .stream()
            .map(action -> new Button(messages.action(action.name()), "rows*" + action.name()))
            .toList();
  }

  public List<Button> exports() {
    return Exports.files(reading.layout.options()).stream()
        .map(
            format ->
                new Button(
                    messages.get("select.export", messages.get("export." + format.extension())),
                    format.extension()))
        .toList();
  }

  public Outcome.@Nullable Question question() {
    return outcome == null ? null : outcome.question();
  }

  /**
   * What the last form has done, or nothing. The URL can say only which action it was, and for how
   * many rows.
   */
  public String done() {
    String[] done = reading.typed.value("done").orElse("").split("\\*", -1);
    if (outcome != null || done.length != 2 || !done[1].matches("\\d{1,18}")) {
      return "";
    }
    long count = Long.parseLong(done[1]);
    return done[0].isEmpty()
        ? messages.get("edit.saved")
        : Stream.concat(options.actions.stream(), options.rowActions.stream())
            .filter(action -> action.name().equals(done[0]))
            .findFirst()
            .map(
                action ->
                    messages
                        .own("action." + done[0] + ".done", count)
                        .orElseGet(() -> messages.count("done", count, messages.action(done[0]))))
            .orElse("");
  }

  /** Why the last form has done nothing, or nothing. */
  public String refusal() {
    return outcome == null ? "" : outcome.notice();
  }

  /** Why a row that was to be edited has no inputs, and then what had been typed into them. */
  List<String> lost() {
    if (editor != null || reading.state.value("edit").isEmpty()) {
      return List.of();
    }
    Stream<String> typed =
        draft().typed().entrySet().stream()
            .map(
                each ->
                    messages.get(
                        "chip.is", reading.layout.heading(each.getKey()), each.getValue()));
    return Stream.concat(
            Stream.of(messages.get(allowed ? "edit.gone" : "refused.READ_ONLY")), typed)
        .toList();
  }
}
