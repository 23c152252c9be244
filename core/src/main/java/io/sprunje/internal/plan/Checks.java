package io.sprunje.internal.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.sprunje.internal.value.Span;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.value.ValueType;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Operator;
import io.sprunje.request.Problem;
import io.sprunje.schema.ValueKind;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a client's values as the type of one field, and makes checks of them. */
public final class Checks {
  private static final Pattern COMPARISON = Pattern.compile("(<=?|>=?)(.*)", Pattern.DOTALL);
  private static final Pattern RANGE =
      Pattern.compile("(?i)\\.\\.|\\s[-–]\\s|\\sto\\s|(?<=[^\\s–])–");
  private static final Map<String, Operator> SYMBOLS =
      Map.of("<", Operator.LT, "<=", Operator.LTE, ">", Operator.GT, ">=", Operator.GTE);

  private final ValueType type;
  private final ZoneId zone;

  public Checks(ValueType type, ZoneId zone) {
    this.type = type;
    this.zone = zone;
  }

  /** What one alternative of {@code filters[field]} means. */
  Check match(String text, boolean exact, Matching matching) {
    if (type.kind() == ValueKind.TEXT) {
      return exact ? oneOf(List.of(text)) : matching.containing(text);
    }
    if (type.ordered()) {
      Matcher comparison = COMPARISON.matcher(text);
      if (comparison.matches()) {
        return compare(requireNonNull(SYMBOLS.get(comparison.group(1))), comparison.group(2));
      }
      String[] ends = RANGE.split(text, 2);
      if (ends.length == 2 && !ends[0].isBlank() && !ends[1].isBlank()) {
        return between(ends[0], ends[1]);
      }
    }
    return oneOf(List.of(text));
  }

  /** Equals one of the values, or lies in one of the periods. There is at least one. */
  public Check oneOf(List<?> values) {
    List<Span> spans = values.stream().map(this::read).distinct().toList();
    if (spans.stream().noneMatch(Span::period)) {
      return new Check.OneOf(spans.stream().map(Span::start).toList());
    }
    return new Check.Either(spans.stream().map(span -> range(span, span)).toList());
  }

  /** One of the four comparisons; a period counts as a whole. */
  Check compare(Operator operator, Object value) {
    needOrder();
    Span span = read(value);
    Check.Bound high = high(span);
    return switch (operator) {
      case LT -> new Check.Range(null, new Check.Bound(span.start(), false));
      case LTE -> new Check.Range(null, high);
      case GTE -> new Check.Range(new Check.Bound(span.start(), true), null);
      default ->
          high == null
              ? new Check.Either(List.of())
              : new Check.Range(new Check.Bound(high.value(), !high.inclusive()), null);
    };
  }

  Check between(Object a, Object b) {
    needOrder();
    Span first = read(a);
    Span second = read(b);
    if (type.kind() != ValueKind.TEXT) {
      return range(first, second);
    }
    // Only the database knows which of two texts comes first.
    Check.Bound one = new Check.Bound(first.start(), true);
    Check.Bound other = new Check.Bound(second.start(), true);
    return new Check.Either(List.of(new Check.Range(one, other), new Check.Range(other, one)));
  }

  /** Has the value as a part, ignoring case. */
  Check part(Object value, boolean atStart, boolean atEnd, Matching matching) {
    return matching.part(text(value), atStart, atEnd);
  }

  /** The pieces in order, with any text between them. */
  Check pieces(List<?> pieces) {
    return new Check.Like(
        pieces.stream().map(piece -> Check.Like.literal(text(piece))).collect(joining("%")), false);
  }

  /** One of the client's own patterns, in which only % and _ are special. */
  Check like(List<?> patterns, boolean ignoreCase) {
    String escape = String.valueOf(Check.Like.ESCAPE);
    return new Check.Either(
        patterns.stream()
            .<Check>map(
                pattern ->
                    new Check.Like(text(pattern).replace(escape, escape + escape), ignoreCase))
            .toList());
  }

  private void needOrder() {
    if (!type.ordered()) {
      throw unfit("has no order, so it cannot be less or greater than a value");
    }
  }

  /** Has a value, which for text is not empty. */
  public Check filled() {
    return type.kind() == ValueKind.TEXT ? new Check.Filled() : Check.Range.PRESENT;
  }

  private String text(Object value) {
    if (type.kind() != ValueKind.TEXT) {
      throw unfit("is not text, so a part of it cannot be matched");
    }
    return Texts.of(value, zone);
  }

  /** From the earlier start to the later end, so the two may come in either order. */
  private static Check range(Span a, Span b) {
    Object start = order(a.start(), b.start()) <= 0 ? a.start() : b.start();
    Check.Bound highA = high(a);
    Check.Bound highB = high(b);
    Check.Bound high =
        highA == null || highB == null
            ? null
            : order(highA.value(), highB.value()) >= 0 ? highA : highB;
    return new Check.Range(new Check.Bound(start, true), high);
  }

  private static Check.@Nullable Bound high(Span span) {
    if (!span.period()) {
      return new Check.Bound(span.start(), true);
    }
    Object end = span.end();
    return end == null ? null : new Check.Bound(end, false);
  }

  /** An object goes through its text form, so that a 5 given as an int fits a long field. */
  private Span read(Object value) {
    Span span = type.readTyped(type.text(value, zone), zone);
    boolean moment =
        value instanceof TemporalAccessor time && time.isSupported(ChronoField.NANO_OF_SECOND);
    return moment ? Span.point(span.start()) : span;
  }

  @SuppressWarnings("unchecked") // Both are of one ordered type.
  private static int order(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }

  static BadValueException unfit(String reason) {
    return new BadValueException(Problem.Cause.MALFORMED, "This field " + reason + ".", List.of());
  }
}
