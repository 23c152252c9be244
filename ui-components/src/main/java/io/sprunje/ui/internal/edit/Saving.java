package io.sprunje.ui.internal.edit;

import static java.util.Objects.requireNonNull;

import io.sprunje.change.Change;
import io.sprunje.change.ChangeRefusedException;
import io.sprunje.change.ChangeRequest;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Words;
import io.sprunje.result.Row;
import io.sprunje.result.UnavailableException;
import io.sprunje.schema.ValueKind;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.servlet.internal.http.Failure;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.state.UrlState;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Saves what a visitor has changed in a row, and no other field. If somebody else has changed one
 * of those meanwhile, or the row's version, it saves nothing and shows both.
 */
public final class Saving {
  private static final int NOT_FOUND = 404;
  private static final int CONFLICT = 409;
  private static final int INVALID = 422;

  private final Layout layout;
  private final UrlState state;
  private final Messages messages;
  private final ZoneId zone;
  private final Optional<String> version;
  private final List<EditedField> fields = new ArrayList<>();
  private final Map<String, String> marks = new HashMap<>();
  private final Map<String, String> changed = new LinkedHashMap<>();

  /** Takes the table as it may be changed. */
  public Saving(Layout layout, UrlState state, Parameters sent) {
    this.layout = layout;
    this.state = state;
    this.messages = layout.messages();
    this.zone = layout.request(state).zone().orElse(layout.page().settings().zone());
    this.version = EditedField.version(layout);
    version.ifPresent(name -> marks.put(name, String.join("", sent.values(Editor.MARK + name))));
    for (EditedField field : EditedField.of(layout, zone)) {
      List<String> typed = sent.values(Editor.VALUE + field.name());
      if (!typed.isEmpty()) {
        fields.add(field);
        marks.put(field.name(), String.join("", sent.values(Editor.MARK + field.name())));
        if (!field.mark(typed.get(0)).equals(marks.get(field.name()))) {
          changed.put(field.name(), typed.get(0));
        }
      }
    }
  }

  /** Gives what to show again, or nothing if the row is saved. */
  public Optional<Draft> save(String key) {
    try {
      return attempt(key);
    } catch (AccessDeniedException e) {
      return Optional.of(refused(messages.get("refused.READ_ONLY"), e.status()));
    } catch (UnavailableException e) {
      return Optional.of(refused(messages.get("unavailable"), Failure.of(e).status()));
    }
  }

  private Optional<Draft> attempt(String key) {
    Row current = Editor.find(layout, state, key).orElse(null);
    if (current == null) {
      return Optional.of(refused(messages.get("edit.gone"), NOT_FOUND));
    } else if (changed.isEmpty()) {
      return Optional.empty();
    } else if (isOvertaken(current)) {
      return Optional.of(conflict(current));
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    fields.stream()
        .filter(field -> changed.containsKey(field.name()))
        .forEach(
            field ->
                values.put(
                    field.name(), field.value(requireNonNull(changed.get(field.name())), current)));
    version.ifPresent(name -> values.put(name, current.get(name)));
    ChangeRequest request = ChangeRequest.of(Change.of(Change.Kind.UPDATE, key).with(values));
    try {
      layout
          .page()
          .read(manager -> layout.table().change(manager, request, layout.page().settings()));
      return Optional.empty();
    } catch (BadRequestException e) {
      return Optional.of(invalid(e.problems()));
    } catch (ChangeRefusedException e) {
      return Optional.of(
          Editor.find(layout, state, key)
              .filter(this::isOvertaken)
              .map(this::conflict)
              .orElseGet(
                  () -> refused(messages.get("refused." + e.reason()), Failure.of(e).status())));
    }
  }

  /** What was typed, for a save that never began. */
  public Draft refused(String notice, int status) {
    return new Draft(changed, marks, Map.of(), Set.of(), notice, status);
  }

  private boolean isOvertaken(Row current) {
    return version
            .filter(name -> !Texts.orEmpty(current.get(name), zone).equals(marks.get(name)))
            .isPresent()
        || fields.stream()
            .anyMatch(field -> changed.containsKey(field.name()) && hasMoved(field, current));
  }

  private boolean hasMoved(EditedField field, Row current) {
    return !field.mark(field.text(current)).equals(marks.get(field.name()));
  }

  /**
   * With no marks of its own, the draft takes the row's present ones, so that saving again goes
   * through.
   */
  private Draft conflict(Row current) {
    Map<String, String> notes = new HashMap<>();
    for (EditedField field : fields) {
      if (hasMoved(field, current)) {
        String theirs = layout.formats(zone).value(field.field(), current.get(field.name()));
        notes.put(
            field.name(),
            messages.get("edit.theirs", theirs.isEmpty() ? messages.get("none") : theirs));
      }
    }
    return new Draft(changed, Map.of(), notes, Set.of(), messages.get("edit.conflict"), CONFLICT);
  }

  private Draft invalid(List<Problem> problems) {
    Map<String, String> notes = new HashMap<>();
    List<String> others = new ArrayList<>();
    for (Problem problem : problems) {
      String name = problem.parameter();
      if (fields.stream().anyMatch(field -> field.name().equals(name))) {
        notes.putIfAbsent(name, describe(problem));
      } else {
        others.add(messages.describe(problem));
      }
    }
    return new Draft(changed, marks, notes, notes.keySet(), String.join(" ", others), INVALID);
  }

  private String describe(Problem problem) {
    String name = problem.parameter();
    if (changed.getOrDefault(name, "x").isBlank() && problem.cause() != Problem.Cause.REFUSED) {
      return messages.get("edit.required");
    } else if (problem.cause() == Problem.Cause.OVER_LIMIT) {
      long limit = Words.natural(problem.choices().get(0));
      if (problem.message().contains("decimal places")) {
        return messages.get("edit.places", limit);
      } else if (layout.output(name).orElseThrow().kind() == ValueKind.TEXT) {
        return messages.count("edit.long", limit);
      }
    }
    return messages.describe(problem);
  }
}
