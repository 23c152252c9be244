package io.sprunje.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Property;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.value.UntypedTime;
import io.sprunje.internal.value.ValueType;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.schema.ValueKind;
import java.lang.invoke.MethodType;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A primary key as one piece of text. */
public final class Keys {
  private Keys() {}

  public static String write(List<?> parts) {
    if (parts.size() == 1) {
      return Texts.of(parts.get(0), ZoneOffset.UTC);
    }
    return parts.stream()
        .map(part -> URLEncoder.encode(Texts.of(part, ZoneOffset.UTC), UTF_8))
        .collect(joining(","));
  }

  /** The rows with one of these keys, of which there is at least one. */
  public static Criterion among(DeclaredTable table, List<String> keys) {
    if (!table.hasKey()) {
      throw new BadValueException("This table has no key.");
    }
    List<Source> sources = table.key();
    List<List<Object>> values = keys.stream().map(key -> read(sources, key, Keys::shown)).toList();
    if (sources.size() == 1) {
      return new Criterion.Test(
          sources.get(0), new Check.OneOf(values.stream().map(key -> key.get(0)).toList()));
    }
    return Criterion.any(values.stream().map(key -> equalTo(sources, key)).toList());
  }

  public static Criterion equalTo(List<Source> sources, List<Object> key) {
    return Criterion.all(
        IntStream.range(0, key.size())
            .<Criterion>mapToObj(
                i -> new Criterion.Test(sources.get(i), new Check.OneOf(List.of(key.get(i)))))
            .toList());
  }

  /** Reads a key that a caller gives in Java: as text, or as the entity's own key. */
  public static List<Object> given(List<Source> sources, Object key) {
    List<Object> parts = sources.stream().flatMap(source -> part(source, key).stream()).toList();
    if (parts.size() < sources.size()) {
      return read(sources, sources.get(0).type().text(key, ZoneOffset.UTC));
    }
    return IntStream.range(0, parts.size())
        .mapToObj(i -> value(sources.get(i), parts.get(i)))
        .toList();
  }

  /** Whether a value is an object of the application's own type, which needs no parser. */
  public static boolean isOwnValue(Source source, Object given) {
    return source.type().kind() == ValueKind.OTHER && !isOfJson(given) && fits(source, given);
  }

  private static Object value(Source source, Object given) {
    return isOwnValue(source, given)
        ? given
        : source.type().decode(source.type().text(given, ZoneOffset.UTC));
  }

  /** An embedded key or an id class has fields for some of the names along a part's path. */
  private static Optional<Object> part(Source source, Object key) {
    Object value = key;
    for (AttributePath.Step step : ((Source.Stored) source).path().steps()) {
      if (!fits(source, value) && !value.getClass().getName().startsWith("java.")) {
        value = Property.field(value, step.name()).orElse(value);
      }
    }
    return fits(source, value) && !isOfJson(key) ? Optional.of(value) : Optional.empty();
  }

  private static boolean fits(Source source, Object value) {
    Class<?> type = ((Source.Stored) source).path().javaType();
    return MethodType.methodType(type).wrap().returnType().isInstance(value);
  }

  /** What a client can send must go through the field's parser. */
  private static boolean isOfJson(Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Map
        || value instanceof List;
  }

  /** Any part that a row can show, which an entity's own key need not be able to hold. */
  private static Object shown(ValueType type, String part) {
    return UntypedTime.of(type.kind(), part).orElseGet(() -> type.decode(part));
  }

  public static List<Object> read(List<Source> sources, String key) {
    return read(sources, key, ValueType::decode);
  }

  private static List<Object> read(
      List<Source> sources, String key, BiFunction<ValueType, String, Object> reader) {
    List<String> parts = sources.size() == 1 ? List.of(key) : split(key);
    if (parts.size() != sources.size()) {
      throw new BadValueException(
          Problem.Cause.MALFORMED,
          Problem.quote(key) + " is not a key of " + sources.size() + " parts, joined by commas.",
          List.of());
    }
    return IntStream.range(0, parts.size())
        .mapToObj(i -> reader.apply(sources.get(i).type(), parts.get(i)))
        .toList();
  }

  private static List<String> split(String key) {
    try {
      return Stream.of(key.split(",", -1)).map(part -> URLDecoder.decode(part, UTF_8)).toList();
    } catch (IllegalArgumentException malformedEscape) {
      return List.of();
    }
  }
}
