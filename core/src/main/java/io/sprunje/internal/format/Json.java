package io.sprunje.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.sprunje.internal.text.Audience;
import io.sprunje.internal.value.JsonValues;
import io.sprunje.internal.work.Printer;
import io.sprunje.result.SprunjeResult;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes values as JSON, alike in every protocol. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private Json() {}

  /** Writes one value. */
  @FunctionalInterface
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Not try-with-resources: closing after a fault would add the brackets that are missing. */
  public static void write(OutputStream out, Content content) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(out);
    content.writeTo(json);
    json.close();
  }

  /** Writes a value, or a collection, array or map of them. */
  public static void value(JsonGenerator json, @Nullable Object value, ZoneId zone)
      throws IOException {
    JsonValues.write(json, value, zone);
  }

  /** Writes a member of an object. */
  public static void member(JsonGenerator json, String name, @Nullable Object value)
      throws IOException {
    json.writeFieldName(name);
    value(json, value instanceof OptionalLong count ? orNull(count) : value, ZoneOffset.UTC);
  }

  /** Writes a member that is an array with an object for each row. */
  public static void rows(
      JsonGenerator json, String name, SprunjeResult result, UnaryOperator<@Nullable Object> cell)
      throws IOException {
    SerializableString[] names =
        result.fields().stream()
            .map(field -> new SerializedString(field.name()))
            .toArray(SerializableString[]::new);
    ZoneId zone = result.zone();
    Audience audience = result.request().internal();
    json.writeArrayFieldStart(name);
    Printer.print(
        result,
        row -> {
          List<@Nullable Object> values = row.values();
          json.writeStartObject();
          for (int i = 0; i < names.length; i++) {
            json.writeFieldName(names[i]);
            value(json, cell.apply(audience.labelled(names[i].getValue(), values.get(i))), zone);
          }
          json.writeEndObject();
        });
    json.writeEndArray();
  }

  private static @Nullable Long orNull(OptionalLong count) {
    return count.isPresent() ? count.getAsLong() : null;
  }
}
