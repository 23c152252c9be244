package io.sprunje.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sprunje.internal.value.LargeIntegers;
import io.sprunje.result.Cursors;
import io.sprunje.result.Facet;
import io.sprunje.result.Option;
import io.sprunje.result.Options;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The native protocol's JSON reply. */
public final class NativeJson {
  private NativeJson() {}

  public static void write(SprunjeResult result, OutputStream out) throws IOException {
    Json.write(out, json -> reply(json, result));
  }

  private static void reply(JsonGenerator json, SprunjeResult result) throws IOException {
    json.writeStartObject();
    Json.member(json, "count", result.count());
    Json.member(json, "count_filtered", result.countFiltered());
    Json.rows(json, "rows", result, cell -> exact(result, cell));
    json.writeFieldName("listable");
    listable(json, result.listable());
    truncated(json, "listable_truncated", result.listable(), Options::more);
    Json.member(json, "sortable", result.schema().names(FieldSchema::sortable));
    Json.member(json, "filterable", result.schema().names(FieldSchema::filterable));
    Cursors cursors = result.cursors().orElse(null);
    if (cursors != null) {
      json.writeObjectFieldStart("cursors");
      Json.member(json, "next", cursors.next());
      Json.member(json, "previous", cursors.previous());
      json.writeEndObject();
    }
    if (!result.facets().isEmpty()) {
      facets(json, result.facets());
      truncated(json, "facets_truncated", result.facets(), Facet::more);
    }
    if (result.request().totals()) {
      totals(json, result);
    }
    json.writeEndObject();
  }

  /** Every property is a string: anything else stops UserFrosting's table from drawing. */
  public static void listable(JsonGenerator json, Map<String, Options> lists) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Options> list : lists.entrySet()) {
      json.writeArrayFieldStart(list.getKey());
      for (Option option : list.getValue().items()) {
        startOption(json, option);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void facets(JsonGenerator json, Map<String, Facet> facets) throws IOException {
    json.writeObjectFieldStart("facets");
    for (Map.Entry<String, Facet> facet : facets.entrySet()) {
      json.writeArrayFieldStart(facet.getKey());
      for (Map.Entry<Option, Long> count : facet.getValue().counts().entrySet()) {
        startOption(json, count.getKey());
        json.writeNumberField("count", count.getValue());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void totals(JsonGenerator json, SprunjeResult result) throws IOException {
    json.writeObjectFieldStart("totals");
    for (var field : result.totals().entrySet()) {
      json.writeObjectFieldStart(field.getKey());
      for (var total : field.getValue().entrySet()) {
        json.writeFieldName(total.getKey().key());
        Json.value(json, exact(result, total.getValue()), result.zone());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static @Nullable Object exact(SprunjeResult result, @Nullable Object value) {
    return result.request().largeIntegersAsText() ? LargeIntegers.asText(value) : value;
  }

  private static void startOption(JsonGenerator json, Option option) throws IOException {
    json.writeStartObject();
    json.writeStringField("value", option.value());
    json.writeStringField("text", option.text());
  }

  private static <V> void truncated(
      JsonGenerator json, String name, Map<String, V> lists, Predicate<V> cut) throws IOException {
    List<String> names =
        lists.entrySet().stream()
            .filter(list -> cut.test(list.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (!names.isEmpty()) {
      Json.member(json, name, names);
    }
  }
}
