package io.sprunje.internal.value;

import static java.util.Objects.requireNonNull;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.schema.ValueKind;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** A type that one function reads, and that has no periods or other spellings. */
record ParsedType(ValueKind kind, String description, Function<String, ?> parser, boolean ordered)
    implements ValueType {
  @Override
  public Span read(String text, ZoneId zone) {
    return Span.point(decode(text.isBlank() ? text : text.strip()));
  }

  @Override
  public Object decode(String text) {
    try {
      return requireNonNull(parser.apply(Texts.withoutNul(text)));
    } catch (BadValueException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadValueException(
          Problem.Cause.MALFORMED, Problem.quote(text) + " is not " + description + ".", List.of());
    }
  }
}
