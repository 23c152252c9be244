package io.sprunje.servlet.internal.http;

import static java.util.Objects.requireNonNull;

import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.ValueKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** JSON Schema 2020-12 as plain maps. */
public final class JsonSchemas {
  private JsonSchemas() {}

  /** A map in this order, from names and values in turn. */
  public static Map<String, Object> map(Object... namesAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      map.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return map;
  }

  /** What a row holds for a field. */
  public static Map<String, Object> of(FieldSchema field) {
    if (field.toMany()) {
      return array(value(field));
    }
    // A transformation may give a field of another type any shape.
    return field.kind() == ValueKind.OTHER ? map() : orNull(value(field));
  }

  /** One value of a field, which is not null. */
  public static Map<String, Object> value(FieldSchema field) {
    return switch (field.kind()) {
      case INTEGER -> map("type", "integer");
      case DECIMAL -> map("type", "number");
      case BOOLEAN -> map("type", "boolean");
      case ENUM -> map("type", "string", "enum", field.constants());
      case UUID -> map("type", "string", "format", "uuid");
      case DATE -> map("type", "string", "format", "date");
      case INSTANT -> map("type", "string", "format", "date-time");
      default -> map("type", "string");
    };
  }

  public static Map<String, Object> array(Object items) {
    return map("type", "array", "items", items);
  }

  /** An object with exactly these members. */
  public static Map<String, Object> object(Map<String, ?> members) {
    return map(
        "type",
        "object",
        "properties",
        members,
        "required",
        List.copyOf(members.keySet()),
        "additionalProperties",
        false);
  }

  public static Map<String, Object> orNull(Map<String, Object> schema) {
    if (schema.containsKey("enum")) {
      return map("anyOf", List.of(schema, map("type", "null")));
    }
    Map<String, Object> wider = new LinkedHashMap<>(schema);
    wider.put("type", List.of(requireNonNull(schema.get("type")), "null"));
    return wider;
  }
}
