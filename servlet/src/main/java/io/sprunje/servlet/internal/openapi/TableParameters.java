package io.sprunje.servlet.internal.openapi;

import static io.sprunje.servlet.internal.http.JsonSchemas.array;
import static io.sprunje.servlet.internal.http.JsonSchemas.map;

import io.sprunje.request.Format;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.request.SortKey;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.schema.ValueKind;
import io.sprunje.servlet.internal.http.JsonSchemas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The query parameters of one table. */
final class TableParameters {
  private static final Map<String, Object> TEXT = map("type", "string");
  private static final Map<String, Object> FLAG = map("type", "boolean");

  private final List<Object> all = new ArrayList<>();

  private TableParameters() {}

  static List<Object> of(TableSchema schema, Settings settings) {
    TableParameters parameters = new TableParameters();
    schema.fields().forEach(parameters::addField);
    if (!schema.searchable().isEmpty()) {
      String where = String.join(", ", schema.searchable());
      parameters.add(
          "search", TEXT, "Words or quoted phrases, each of which matches one of: " + where);
      parameters.add("filters[_all]", TEXT, "A match on any of: " + where);
    }
    Map<String, Object> number =
        map(
            "type",
            "integer",
            "minimum",
            0,
            "maximum",
            Math.min(schema.maxSize(), settings.get(Limit.PAGE_SIZE)));
    parameters.add(
        "size", map("oneOf", List.of(number, choice(List.of("all")))), "The rows in a page");
    parameters.add("page", map("type", "integer", "minimum", 0), "The page, from 0");
    parameters.add("after", TEXT, "The next cursor of an earlier reply");
    parameters.add("before", TEXT, "The previous cursor of an earlier reply");
    parameters.addList(
        "fields", schema.names(FieldSchema::output), "Only these fields, in this order");
    parameters.addList(
        "facets",
        schema.names(FieldSchema::listable),
        "Counts the rows for each value of these fields");
    parameters.add("count", FLAG, "False skips the counts");
    parameters.add("listable", FLAG, "False skips the lists");
    parameters.add("totals", FLAG, "True adds the declared totals");
    parameters.add(
        "text_match",
        choice(List.of("strict", "loose")),
        "Loose also ignores accents and the form of punctuation");
    parameters.add(
        "large_integers",
        choice(List.of("number", "text")),
        "Text keeps integers from 2^53 on exact in JavaScript");
    parameters.add("export_locale", TEXT, "Writes an export for a spreadsheet in this locale");
    parameters.add("tz", TEXT, "The time zone of instants");
    parameters.add(
        "format",
        choice(
            Stream.of(Format.values()).filter(Format::isAvailable).map(Format::extension).toList()),
        "An export ignores paging");
    return parameters.all;
  }

  private void addField(FieldSchema field) {
    if (field.sortable()) {
      add(
          "sorts[" + field.name() + "]",
          choice(SortKey.DIRECTIONS),
          "Earlier sort parameters come first");
    }
    if (!field.filterable()) {
      return;
    }
    String filter = "filters[" + field.name() + "]";
    add(filter, TEXT, "A match that suits the type; a||b is either");
    add(filter + "[not]", TEXT, "The rows that the same match leaves out");
    if (field.hasCustomFilter()) {
      return;
    }
    ValueKind kind = field.kind();
    // A date may also be a period, such as 2021-03.
    Map<String, Object> value = kind.hasDate() ? TEXT : JsonSchemas.value(field);
    add(filter + "[eq]", value, "Equals");
    add(filter + "[in]", array(value), "Equals one of these");
    add(filter + "[not_in]", array(value), "Equals none of these, or is null");
    add(filter + "[empty]", FLAG, "Has no value");
    if (kind == ValueKind.TEXT) {
      add(filter + "[starts]", TEXT, "Starts with, ignoring case");
      add(filter + "[ends]", TEXT, "Ends with, ignoring case");
    }
    if (kind == ValueKind.TEXT || kind.isNumber() || kind.hasDate() || kind == ValueKind.TIME) {
      Stream.of("lt", "lte", "gt", "gte")
          .forEach(operator -> add(filter + "[" + operator + "]", value, "A comparison"));
    }
  }

  private void addList(String name, List<String> choices, String description) {
    if (!choices.isEmpty()) {
      all.add(
          map(
              "name",
              name,
              "in",
              "query",
              "description",
              description,
              "explode",
              false,
              "schema",
              array(choice(choices))));
    }
  }

  private void add(String name, Map<String, Object> schema, String description) {
    all.add(map("name", name, "in", "query", "description", description, "schema", schema));
  }

  private static Map<String, Object> choice(List<String> choices) {
    return map("type", "string", "enum", choices);
  }
}
