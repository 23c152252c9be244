package io.sprunje.servlet.internal.slashdb;

import io.sprunje.internal.format.Json;
import io.sprunje.internal.work.Printer;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.internal.http.JsonSchemas;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JSON, and its JSON Schema. */
final class JsonView implements View {
  private static final String HREF = "__href";

  /** One member of a record: how to get it, and its schema. */
  private record Member(
      String name, Function<Row, @Nullable Object> value, Supplier<Map<String, Object>> schema) {}

  @Override
  public void write(Resource resource, SprunjeResult result, OutputStream out) throws IOException {
    List<Member> members = members(resource.shape());
    Function<Row, @Nullable Object> item =
        resource.bare() ? members.get(0).value() : row -> record(members, row);
    Json.write(
        out,
        json -> {
          if (resource.single()) {
            Json.value(json, item.apply(result.rows().get(0)), result.zone());
          } else if (resource.transposed()) {
            Json.value(
                json,
                each(members, member -> result.rows().stream().map(member.value()).toList()),
                result.zone());
          } else {
            json.writeStartArray();
            Printer.print(result, row -> Json.value(json, item.apply(row), result.zone()));
            json.writeEndArray();
          }
        });
  }

  @Override
  public void describe(Resource resource, OutputStream out) throws IOException {
    List<Member> members = members(resource.shape());
    Map<String, Object> item =
        resource.bare() ? members.get(0).schema().get() : recordSchema(members);
    Map<String, Object> schema =
        JsonSchemas.map(
            "$schema",
            "https://json-schema.org/draft/2020-12/schema",
            "title",
            resource.shape().schema().name());
    if (resource.transposed()) {
      schema.putAll(
          JsonSchemas.object(each(members, member -> list(member.schema().get(), resource))));
    } else {
      schema.putAll(resource.single() ? item : list(item, resource));
    }
    Json.write(out, json -> Json.value(json, schema, ZoneOffset.UTC));
  }

  private static List<Member> members(Shape shape) {
    List<Member> members = new ArrayList<>();
    if (shape.hrefs() != null) {
      members.add(new Member(HREF, shape::href, JsonView::hrefSchema));
    }
    shape
        .fields()
        .forEach(
            field ->
                members.add(
                    new Member(
                        field.name(), row -> row.get(field.name()), () -> JsonSchemas.of(field))));
    shape.branches().forEach(branch -> members.add(relation(shape, branch)));
    return members;
  }

  private static Member relation(Shape shape, Shape.Branch branch) {
    String name = branch.name();
    Shape expanded = branch.expanded();
    if (expanded == null) {
      return new Member(
          name,
          row -> Map.of(HREF, shape.href(row, branch)),
          () -> JsonSchemas.object(Map.of(HREF, hrefSchema())));
    }
    List<Member> inner = members(expanded);
    Function<Row, Stream<Object>> records =
        row -> row.related(name).stream().map(related -> record(inner, related));
    return branch.relation().toMany()
        ? new Member(
            name, row -> records.apply(row).toList(), () -> JsonSchemas.array(recordSchema(inner)))
        : new Member(
            name,
            row -> records.apply(row).findFirst().orElse(null),
            () -> JsonSchemas.orNull(recordSchema(inner)));
  }

  private static Object record(List<Member> members, Row row) {
    return each(members, member -> member.value().apply(row));
  }

  private static Map<String, Object> recordSchema(List<Member> members) {
    return JsonSchemas.object(each(members, member -> member.schema().get()));
  }

  private static Map<String, Object> hrefSchema() {
    return JsonSchemas.map("type", "string", "format", "uri-reference");
  }

  private static Map<String, Object> list(Map<String, Object> item, Resource resource) {
    Map<String, Object> list = JsonSchemas.array(item);
    if (resource.modifiers().cardinality > 0) {
      list.put("maxItems", resource.modifiers().cardinality);
    }
    return list;
  }

  private static Map<String, @Nullable Object> each(
      List<Member> members, Function<Member, @Nullable Object> value) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    members.forEach(member -> map.put(member.name(), value.apply(member)));
    return map;
  }
}
