package io.sprunje.explorer.mapping;

import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An annotation. A value is text, a flag, an enum's constant, a {@link Generated} or a list of
 * notes.
 */
record Note(Class<? extends Annotation> type, Map<String, Object> values) {
  static Note of(Class<? extends Annotation> type) {
    return new Note(type, Map.of());
  }

  Note with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return new Note(type, more);
  }
}
