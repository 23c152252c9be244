package io.sprunje.servlet.internal.skeem;

import io.sprunje.change.Change;
import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.text.Names;
import io.sprunje.servlet.internal.http.JsonBody;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates a mutation into changes. In a record, an object or array is a relation's changes. */
record MutateParser(Budget budget) {

  List<Change> changes(@Nullable Object body, String place, int depth) {
    Budget.require(place, () -> budget.checkRelationDepth(depth));
    if (!JsonBody.isNested(body)) {
      throw JsonBody.wrong(place, "Expected a change, or an array of changes.");
    }
    List<Change> changes = new ArrayList<>();
    for (Object item : JsonBody.items(body)) {
      Budget.require("changes", budget::spendChange);
      Map<String, @Nullable Object> one =
          JsonBody.object(item, place, "create", "update", "destroy", "add", "set", "remove");
      if (one.size() != 1) {
        throw JsonBody.wrong(
            place,
            "A change has one key. Put several changes in an array, which keeps their order.");
      }
      one.forEach(
          (word, operand) ->
              changes.add(
                  change(
                      Change.Kind.valueOf(word.toUpperCase(Locale.ROOT)),
                      operand,
                      place + "." + word,
                      depth)));
    }
    return changes;
  }

  private Change change(Change.Kind kind, @Nullable Object operand, String place, int depth) {
    if (kind != Change.Kind.CREATE && kind != Change.Kind.UPDATE) {
      return Change.of(
          kind,
          kind == Change.Kind.SET && operand == null ? null : JsonBody.scalar(operand, place));
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>(JsonBody.object(operand, place));
    if (kind == Change.Kind.UPDATE && values.get("id") == null) {
      throw JsonBody.wrong(place + ".id", "An update needs the id of its row.");
    }
    Change change =
        Change.of(
            kind,
            kind == Change.Kind.UPDATE
                ? JsonBody.scalar(values.remove("id"), place + ".id")
                : null);
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> member : values.entrySet()) {
      // An empty array names no change, so the table says whether it is a relation's or a mistake.
      if (JsonBody.isNested(member.getValue()) && !JsonBody.items(member.getValue()).isEmpty()) {
        String inner = place + "." + Names.shortened(member.getKey());
        change = change.through(member.getKey(), changes(member.getValue(), inner, depth + 1));
      } else {
        plain.put(member.getKey(), member.getValue());
      }
    }
    return change.with(plain);
  }
}
