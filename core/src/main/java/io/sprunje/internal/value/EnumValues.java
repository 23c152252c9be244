package io.sprunje.internal.value;

import static java.util.Objects.requireNonNull;

import io.sprunje.request.Words;
import io.sprunje.schema.ValueKind;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The constants of an enum, by name in any case. */
final class EnumValues implements ValueType {
  private final Map<String, Object> byName = new LinkedHashMap<>();

  EnumValues(Class<?> type) {
    for (Object constant : requireNonNull(type.getEnumConstants())) {
      byName.put(((Enum<?>) constant).name(), constant);
    }
  }

  @Override
  public ValueKind kind() {
    return ValueKind.ENUM;
  }

  @Override
  public Span read(String text, ZoneId zone) {
    return Span.point(requireNonNull(byName.get(Words.oneOf(text, "value", constants()))));
  }

  @Override
  public boolean ordered() {
    return false;
  }

  @Override
  public List<String> constants() {
    return List.copyOf(byName.keySet());
  }
}
