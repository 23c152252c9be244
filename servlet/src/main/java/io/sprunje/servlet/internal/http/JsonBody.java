package io.sprunje.servlet.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.sprunje.internal.budget.Budget;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a JSON body as plain values, and takes them apart with errors that say where. */
public final class JsonBody {
  /** Far more than the limits on filters and relations let through, and far less than the stack. */
  private static final int DEPTH = 250;

  /** An exponent beyond this would take gigabytes to write out in full. */
  private static final int EXPONENT = 1_000;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEPTH).build())
          .build();

  private final Budget budget;
  private long pieces;

  private JsonBody(Budget budget) {
    this.budget = budget;
  }

  static @Nullable Object parse(byte[] body, Budget budget) {
    // Decoded here, as Jackson would replace what is not UTF-8.
    String text = RequestReader.utf8(body).orElseThrow(() -> wrong("body", "It is not UTF-8."));
    try (JsonParser json =
        JSON.createParser(text.startsWith("\ufeff") ? text.substring(1) : text)) {
      if (json.nextToken() == null) {
        throw wrong("body", "It is empty. Send JSON.");
      }
      Object value = new JsonBody(budget).value(json);
      if (json.nextToken() != null) {
        throw wrong("body", "It goes on after the end of its JSON.");
      }
      return value;
    } catch (BadValueException e) {
      throw new BadRequestException(e.at("body"));
    } catch (StreamConstraintsException | NumberFormatException e) {
      throw wrong("body", "It nests too deeply, or holds a number or name that is too long.");
    } catch (IOException e) {
      JsonLocation at = e instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw wrong("body", "It is not valid JSON, or repeats a name," + place + ".");
    }
  }

  private @Nullable Object value(JsonParser json) throws IOException {
    switch (json.currentToken()) {
      case START_OBJECT -> {
        budget.checkPieces(++pieces);
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
          json.nextToken();
          members.put(name, value(json));
        }
        return members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          budget.checkPieces(++pieces);
          items.add(value(json));
        }
        return items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        BigDecimal number = json.getDecimalValue();
        if (Math.abs((long) number.scale()) > EXPONENT) {
          throw wrong("body", "It holds a number that is out of every range.");
        }
        return number;
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return json.getBooleanValue();
      }
      default -> {
        String text = json.getValueAsString();
        if (text != null && !UTF_8.newEncoder().canEncode(text)) {
          throw wrong("body", "It holds half of a surrogate pair.");
        }
        return text;
      }
    }
  }

  /** The value as an object. If any names are given, it may have no others. */
  @SuppressWarnings("unchecked") // Only parse makes these maps.
  public static Map<String, @Nullable Object> object(
      @Nullable Object value, String place, String... names) {
    if (!(value instanceof Map)) {
      throw wrong(place, "Expected an object.");
    }
    Map<String, @Nullable Object> members = (Map<String, @Nullable Object>) value;
    for (String name : members.keySet()) {
      if (names.length > 0 && !List.of(names).contains(name)) {
        throw wrong(
            place,
            Problem.quote(name) + " is not known here. Use: " + String.join(", ", names) + ".");
      }
    }
    return members;
  }

  /** The items of an array; any other value is the one item, and null is none. */
  public static List<?> items(@Nullable Object value) {
    return value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
  }

  public static String text(@Nullable Object value, String place) {
    if (!(value instanceof String text)) {
      throw wrong(place, "Expected a string.");
    }
    return text;
  }

  public static Object scalar(@Nullable Object value, String place) {
    if (value == null || isNested(value)) {
      throw wrong(place, "Expected a string, a number, true or false.");
    }
    return value;
  }

  public static boolean isNested(@Nullable Object value) {
    return value instanceof Map || value instanceof List;
  }

  public static BadRequestException wrong(String place, String message) {
    return new BadRequestException(new Problem(place, Problem.Cause.MALFORMED, message));
  }
}
