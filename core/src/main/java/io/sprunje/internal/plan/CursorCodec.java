package io.sprunje.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.sprunje.internal.value.StoredText;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.request.SortKey;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the cursors of one order.
 *
 * <p>Cursors live in bookmarks, so every version must stay readable. Version 1 is {@code 1.} and
 * then unpadded base64url of a JSON array: the hexadecimal CRC-32 of {@code
 * table;field:direction;…}, followed by each sort value and key part as text, or null.
 *
 * <p>Version 2 starts with {@code 2.}, and a value may also be an array of one text: the database's
 * own text for a value that would lose something on its way to Java. A cursor that has no such
 * value is written as version 1.
 */
public final class CursorCodec {
  private static final String PLAIN = "1.";
  private static final String WITH_STORED_TEXT = "2.";
  private static final JsonFactory JSON = new JsonFactory();

  private final String table;
  private final List<SortKey> sort;
  private final List<OrderKey> order;

  CursorCodec(String table, List<SortKey> sort, List<OrderKey> order) {
    this.table = table;
    this.sort = sort;
    this.order = order;
  }

  public String write(List<@Nullable Object> place) {
    List<@Nullable Object> values = new ArrayList<>(place);
    for (int i = 0; i < values.size(); i++) {
      // Such a double stands for a decimal that is no number, which only the database can read.
      if (values.get(i) instanceof Double odd
          && order.get(i).source().type().floatBytes() == 0
          && !Double.isFinite(odd)) {
        values.set(i, new StoredText(odd.toString()));
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartArray();
      json.writeString(fingerprint());
      for (Object value : values) {
        if (value instanceof StoredText stored) {
          json.writeArray(new String[] {stored.text()}, 0, 1);
        } else {
          json.writeString(value == null ? null : Texts.of(value, ZoneOffset.UTC));
        }
      }
      json.writeEndArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (values.stream().anyMatch(StoredText.class::isInstance) ? WITH_STORED_TEXT : PLAIN)
        + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  List<@Nullable Object> read(String cursor) {
    List<@Nullable Object> texts = texts(cursor);
    if (texts.size() != order.size() + 1 || !fingerprint().equals(texts.get(0))) {
      throw refusal("This cursor belongs to another sort or table.");
    }
    List<@Nullable Object> values = new ArrayList<>();
    try {
      for (int i = 0; i < order.size(); i++) {
        Object value = texts.get(i + 1);
        values.add(
            value instanceof String text ? order.get(i).source().type().decode(text) : value);
      }
    } catch (BadValueException e) {
      throw damaged();
    }
    return values;
  }

  private static List<@Nullable Object> texts(String cursor) {
    if (!cursor.startsWith(PLAIN) && !cursor.startsWith(WITH_STORED_TEXT)) {
      throw damaged();
    }
    try (JsonParser json =
        JSON.createParser(Base64.getUrlDecoder().decode(cursor.substring(PLAIN.length())))) {
      List<@Nullable Object> texts = new ArrayList<>();
      expect(json, JsonToken.START_ARRAY);
      for (JsonToken token = json.nextToken();
          token != JsonToken.END_ARRAY;
          token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NULL) {
          texts.add(json.getValueAsString());
        } else if (token == JsonToken.START_ARRAY && cursor.startsWith(WITH_STORED_TEXT)) {
          expect(json, JsonToken.VALUE_STRING);
          texts.add(new StoredText(json.getText()));
          expect(json, JsonToken.END_ARRAY);
        } else {
          throw damaged();
        }
      }
      return texts;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private static void expect(JsonParser json, JsonToken token) throws IOException {
    if (json.nextToken() != token) {
      throw damaged();
    }
  }

  private String fingerprint() {
    CRC32 crc = new CRC32();
    crc.update(table.getBytes(UTF_8));
    sort.forEach(key -> crc.update((";" + key.field() + ":" + key.direction()).getBytes(UTF_8)));
    return Long.toHexString(crc.getValue());
  }

  public static BadValueException damaged() {
    return refusal("This is not a cursor, or it has been damaged.");
  }

  private static BadValueException refusal(String fault) {
    return new BadValueException(
        Problem.Cause.BAD_CURSOR, fault + " Start again from the first page.", List.of());
  }
}
