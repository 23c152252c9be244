package io.sprunje.servlet.internal.openapi;

import static io.sprunje.servlet.internal.http.JsonSchemas.array;
import static io.sprunje.servlet.internal.http.JsonSchemas.map;
import static io.sprunje.servlet.internal.http.JsonSchemas.object;
import static io.sprunje.servlet.internal.http.JsonSchemas.orNull;

import io.sprunje.internal.text.Names;
import io.sprunje.request.Format;
import io.sprunje.request.Settings;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.schema.Total;
import io.sprunje.servlet.internal.http.JsonSchemas;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The two paths of one table, and their replies. */
record TablePaths(String name, TableSchema schema, Settings settings) {
  private static final Map<String, Object> TEXT = map("type", "string");
  private static final Map<String, Object> WHOLE = map("type", "integer");

  /** The schemas that all tables refer to. */
  static Map<String, Object> shared() {
    Map<String, Object> errors = array(object(map("parameter", TEXT, "message", TEXT)));
    Map<String, Object> members =
        map("status", WHOLE, "title", TEXT, "detail", TEXT, "description", TEXT, "errors", errors);
    List<String> always = List.copyOf(members.keySet());
    members.put("more_errors", WHOLE);
    Map<String, Object> problem = object(members);
    problem.put("required", always);
    return map(
        "Option",
        object(map("value", TEXT, "text", TEXT)),
        "Facet",
        object(map("value", TEXT, "text", TEXT, "count", WHOLE)),
        "Problem",
        problem);
  }

  Map<String, Object> paths() {
    Map<String, Object> content = map(Format.JSON.mediaType(), map("schema", reply()));
    Stream.of(Format.values())
        .filter(format -> format.isExport() && format.isAvailable())
        .forEach(format -> content.put(format.mediaType(), map()));
    return map(
        "/" + Names.encoded(name),
            get(name, "The rows of " + name, TableParameters.of(schema, settings), content),
        "/" + Names.encoded(name) + "/listable",
            get(
                name + ".listable",
                "The values of the listable fields",
                List.of(),
                map(Format.JSON.mediaType(), map("schema", lists("Option")))));
  }

  private Map<String, Object> get(
      String id, String summary, List<Object> parameters, Map<String, Object> content) {
    Map<String, Object> problem =
        map(
            "description",
            "An error",
            "content",
            map("application/problem+json", map("schema", reference("Problem"))));
    Map<String, Object> responses =
        map("200", map("description", summary, "content", content), "default", problem);
    return map(
        "get",
        map(
            "operationId",
            id,
            "summary",
            summary,
            "tags",
            List.of(name),
            "parameters",
            parameters,
            "responses",
            responses));
  }

  private Map<String, Object> reply() {
    Map<String, Object> members =
        map(
            "count", orNull(WHOLE),
            "count_filtered", orNull(WHOLE),
            "rows", array(someOf(FieldSchema::output, JsonSchemas::of)),
            "listable", lists("Option"),
            "sortable", array(TEXT),
            "filterable", array(TEXT));
    List<String> always = List.copyOf(members.keySet());
    members.putAll(
        map(
            "cursors", object(map("next", orNull(TEXT), "previous", orNull(TEXT))),
            "facets", lists("Facet"),
            "totals", someOf(field -> !field.totals().isEmpty(), TablePaths::totals),
            "listable_truncated", array(TEXT),
            "facets_truncated", array(TEXT)));
    return map(
        "type", "object", "properties", members, "required", always, "additionalProperties", false);
  }

  private Map<String, Object> lists(String item) {
    return someOf(FieldSchema::listable, field -> array(reference(item)));
  }

  /** An object with a member for some fields, none of which it must have. */
  private Map<String, Object> someOf(
      Predicate<FieldSchema> test, Function<FieldSchema, Object> member) {
    Map<String, Object> members = map();
    schema.fields().stream()
        .filter(test)
        .forEach(field -> members.put(field.name(), member.apply(field)));
    return map("type", "object", "properties", members, "additionalProperties", false);
  }

  private static Map<String, Object> totals(FieldSchema field) {
    Map<String, Object> members = map();
    field
        .totals()
        .forEach(
            total ->
                members.put(
                    total.key(),
                    total == Total.AVG ? orNull(map("type", "number")) : JsonSchemas.of(field)));
    return object(members);
  }

  private static Map<String, Object> reference(String shared) {
    return map("$ref", "#/components/schemas/" + shared);
  }
}
