package io.sprunje.internal.change;

import io.sprunje.change.Change;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.provider.Writability.Effect;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problems;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the values of one step into its entity, and makes sure that they reach the row. */
final class RowValues {
  private final Workspace workspace;
  private final Step step;
  private final Object entity;
  private final boolean isNew;
  private final List<Slot> slots;

  /** Those that ask for no change: the entity had the value already, or a new one gets none. */
  private final List<Slot> unchanged = new ArrayList<>();

  RowValues(Workspace workspace, Step step, Object entity) {
    this.workspace = workspace;
    this.step = step;
    this.entity = entity;
    this.isNew = step.kind() == Change.Kind.CREATE;
    this.slots = step.values().keySet().stream().map(each -> Slot.of(step.table(), each)).toList();
  }

  void checkVersion() {
    if (slots.stream().anyMatch(slot -> slot.isVersion() && !slot.holds(entity, value(slot)))) {
      throw Refusals.staleVersion();
    }
  }

  void write() {
    Map<String, List<Slot>> together = new LinkedHashMap<>();
    for (Slot slot : slots) {
      if (isNew ? value(slot) == null : workspace.get(() -> slot.holds(entity, value(slot)))) {
        unchanged.add(slot);
      }
      if (!slot.isVersion() && effect(slot) != Effect.FORBIDDEN) {
        // A record's constructor may refuse one new value without the others.
        String group = slot.isInRecord() ? slot.path().names().get(0) : slot.path().toString();
        together.computeIfAbsent(group, absent -> new ArrayList<>()).add(slot);
      }
    }
    Problems refused = new Problems();
    for (List<Slot> group : together.values()) {
      refused.check(place(group.get(0)), () -> workspace.edit(() -> write(group)));
    }
    refused.throwIfAny();
  }

  private void write(List<Slot> group) {
    if (!isNew && !unchanged.containsAll(group)) {
      workspace.altering(entity);
    }
    try {
      workspace.edits.set(entity, group.stream().map(s -> s.assignment(value(s))).toList());
    } catch (IllegalArgumentException | ArithmeticException | NullPointerException e) {
      // This is how setters and constructors refuse a value. Their words are not for clients.
      throw Fit.invalid();
    }
  }

  /** After the flush, reads back the values that may not have arrived. */
  void verify() {
    slots.stream()
        .filter(Slot::isInRecord)
        .forEach(slot -> workspace.wroteRecord(entity, slot.path().names().get(0)));
    List<Slot> doubtful = slots.stream().filter(this::isDoubtful).toList();
    if (doubtful.isEmpty()) {
      return;
    }
    List<Source> sources = doubtful.stream().map(slot -> slot.column().requireSource()).toList();
    List<@Nullable Object> row = workspace.entities.stored(entity, sources);
    Problems refused = new Problems();
    for (int i = 0; i < row.size(); i++) {
      Slot slot = doubtful.get(i);
      Object value = value(slot);
      if (Values.same(value, row.get(i))) {
        continue;
      }
      if (unchanged.contains(slot)) {
        throw Refusals.staleVersion();
      } else if (effect(slot) != Effect.STORED) {
        String message =
            isNew ? "A new row cannot be given this field." : "This field cannot be changed.";
        refused.add(new BadValueException(message).at(place(slot)));
      } else if (value != null && Values.isRounding(row.get(i), value)) {
        refused.add(Fit.rounded().at(place(slot)));
      }
    }
    refused.throwIfAny();
  }

  /** A field that the mapping does not write may be sent back as it is, with the rest of a row. */
  private boolean isDoubtful(Slot slot) {
    if (slot.isVersion() || unchanged.contains(slot)) {
      return !slot.isVersion() && workspace.mayLag(entity) && effect(slot) == Effect.STORED;
    }
    Object value = value(slot);
    Source source = slot.column().requireSource();
    // A provider or a driver may drop digits that the column could hold.
    return effect(slot) != Effect.STORED
        || (value != null
            && Values.hasFraction(value)
            && !workspace.work.storage(step.table().entity(), source).column().isDecimal());
  }

  private Effect effect(Slot slot) {
    if (slot.path().isInKey()) {
      return slot.path().last().isGenerated() ? Effect.IGNORED : Effect.STORED;
    }
    return workspace.effect(slot.path(), isNew);
  }

  private @Nullable Object value(Slot slot) {
    return step.values().get(slot.column());
  }

  private String place(Slot slot) {
    return step.place() + slot.column().name();
  }
}
