package io.sprunje.servlet.internal.skeem;

import io.sprunje.change.Change;
import io.sprunje.servlet.internal.http.JsonBody;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates a mutation into changes. In a record, an object or array is a relation's changes. */
final class MutateParser {
  private MutateParser() {}

  static List<Change> changes(@Nullable Object body, String place) {
    if (!JsonBody.isNested(body)) {
      throw JsonBody.wrong(place, "Expected a change, or an array of changes.");
    }
    List<Change> changes = new ArrayList<>();
    for (Object item : JsonBody.items(body)) {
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
                      place + "." + word)));
    }
    return changes;
  }

  private static Change change(Change.Kind kind, @Nullable Object operand, String place) {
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
        change =
            change.through(
                member.getKey(), changes(member.getValue(), place + "." + member.getKey()));
      } else {
        plain.put(member.getKey(), member.getValue());
      }
    }
    return change.with(plain);
  }
}
