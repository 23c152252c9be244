package io.sprunje.internal.engine.select;

import static java.util.stream.Collectors.joining;

import io.sprunje.internal.database.Database;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.CursorCodec;
import io.sprunje.internal.storage.Place;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.value.StoredText;
import io.sprunje.internal.value.UntypedTime;
import io.sprunje.request.BadValueException;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.math.BigInteger;
import java.time.OffsetTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares one source with values, in the way that suits how it is stored. */
final class Comparisons {
  private static final Sql DOUBLE = new Sql(Database.AS_IS, Double.class);

  private static final Sql BETWEEN_NULS =
      new Sql("CAST(CHR(0) || CAST(? AS VARCHAR) || CHR(0) AS VARCHAR)", String.class);

  private final Frame frame;
  private final Select select;
  private final CriteriaBuilder cb;
  private final Source source;
  private final Storage storage;

  /** The two sides of a comparison. */
  private record Sides(
      Expression<Comparable<Object>> stored, Expression<Comparable<Object>> given) {}

  Comparisons(Frame frame, Source source) {
    this.frame = frame;
    this.select = frame.statement;
    this.cb = select.builder;
    this.source = source;
    this.storage = frame.storage(source);
    frame.keepTableOf(source);
  }

  /** The check on the source's value in this very row, joined children included. */
  Predicate passes(Check check) {
    boolean bounded =
        check instanceof Check.Either
            || (check instanceof Check.Range && !check.equals(Check.Range.PRESENT));
    // What is no value of the field's type sorts somewhere, but lies in no range.
    return bounded && storage.fits().isPresent()
        ? cb.and(
            test(check), cb.gt(select.within(storage.fits(), frame.<Integer>expression(source)), 0))
        : test(check);
  }

  private Predicate test(Check check) {
    if (check instanceof Check.Either either) {
      return Clauses.bounded(
          select, frame.anyOf(either.checks(), this::test), () -> Clauses.of(either));
    } else if (check instanceof Check.OneOf oneOf) {
      return among(oneOf.values());
    } else if (check instanceof Check.Range range) {
      return within(range.low(), range.high());
    } else if (check instanceof Check.Like like) {
      return new Patterns(frame, source).like(like);
    } else if (check instanceof Check.Loose loose) {
      return select
          .work
          .database()
          .looseMatch()
          .map(way -> new Patterns(frame, source).loosely(loose, way))
          .orElseGet(() -> passes(loose.otherwise()));
    }
    return cb.gt(cb.length(select.within(storage.matched(), frame.expression(source))), 0);
  }

  private Predicate among(List<Object> values) {
    if (values.stream()
        .anyMatch(value -> value instanceof StoredText || value instanceof UntypedTime)) {
      return frame.anyOf(values, this::equal);
    } else if (storage.isSingle()) {
      return frame.anyOf(
          values, value -> within(new Check.Bound(value, true), new Check.Bound(value, true)));
    }
    // A value that needs a cast can have one only if it is bound on its own.
    boolean singly =
        values.size() == 1
            || storage.isNumberedFlag()
            || source.type().kind() == ValueKind.TIME
            || values.get(0) instanceof OffsetTime
            || (values.get(0) instanceof BigInteger && storage.fits().isPresent())
            || values.stream().anyMatch(value -> storage.asText(value).isPresent());
    Predicate loose =
        singly
            ? frame.anyOf(values, this::equal)
            : listed(values.stream().map(storage::toContent).toList());
    if (storage.exact().isEmpty()) {
      return loose;
    }
    List<Object> stored =
        values.stream()
            .map(storage::toColumn)
            .map(value -> value instanceof Character letter ? letter.toString() : value)
            .toList();
    Expression<Object> exact = select.within(storage.exact(), frame.expression(source));
    Predicate same =
        stored.size() == 1 ? cb.equal(exact, select.bind(stored.get(0))) : exact.in(stored);
    // The loose test stays, as an index can serve it, unless the text may stand for a number.
    return select.work.database().holdsAnything()
            && !storage.column().isText()
            && !storage.column().isWhole()
        ? same
        : cb.and(loose, same);
  }

  private Predicate listed(List<Object> values) {
    Expression<Object> stored = frame.expression(source);
    if (values.size() <= select.work.database().capacity().listed()
        || !storage.isPlainlyWritten()) {
      select.countValues(values.size());
      return stored.in(values);
    }
    // No value of a request has a NUL in it.
    String all = values.stream().map(Object::toString).collect(joining("\0", "\0", "\0"));
    Expression<?> arguments =
        select
            .work
            .queries()
            .operator(cb, select.within(BETWEEN_NULS, stored), "IN", select.bind(all));
    Predicate found =
        cb.gt(select.<Integer>within(new Sql("POSITION?", Integer.class), arguments), 0);
    if (!(values.get(0) instanceof Number)) {
      return found;
    }
    // An index can serve the range.
    Comparator<Object> order = Comparator.comparing(value -> new BigInteger(value.toString()));
    return cb.and(
        within(
            new Check.Bound(Collections.min(values, order), true),
            new Check.Bound(Collections.max(values, order), true)),
        found);
  }

  private Predicate equal(Object value) {
    if (value.equals(true) && storage.isNumberedFlag()) {
      return cb.notEqual(frame.expression(source), select.bind(false));
    } else if (value instanceof UntypedTime && storage.asText(value).isEmpty()) {
      throw unfit();
    }
    Sides sides = sides(value);
    return cb.equal(sides.stored(), sides.given());
  }

  private Predicate within(Check.@Nullable Bound low, Check.@Nullable Bound high) {
    if (low != null && high != null) {
      return cb.and(beyond(low, false), beyond(high, true));
    } else if (low != null) {
      return beyond(low, false);
    }
    return high == null ? cb.isNotNull(frame.expression(source)) : beyond(high, true);
  }

  /** The value lies above a bound, or below it. */
  Predicate beyond(Check.Bound bound, boolean below) {
    if (select.work.database().liesPastAll(bound.value())) {
      return below ? cb.isNotNull(frame.expression(source)) : frame.never();
    }
    Sides sides =
        storage.isSingle() && bound.value() instanceof Number number
            ? new Sides(
                select.within(DOUBLE, frame.expression(source)),
                select.bind(edge(number, below == bound.inclusive())))
            : sides(bound.value());
    if (below) {
      return bound.inclusive()
          ? cb.lessThanOrEqualTo(sides.stored(), sides.given())
          : cb.lessThan(sides.stored(), sides.given());
    }
    return bound.inclusive()
        ? cb.greaterThanOrEqualTo(sides.stored(), sides.given())
        : cb.greaterThan(sides.stored(), sides.given());
  }

  /** An end of the numbers that round to the same float. No database has 0.1 in such a column. */
  private static double edge(Number number, boolean upper) {
    float value = number.floatValue();
    float next = upper ? Math.nextUp(value) : Math.nextDown(value);
    return Float.isFinite(value) && Float.isFinite(next)
        ? ((double) value + next) / 2
        : number.doubleValue();
  }

  private Sides sides(Object value) {
    if (value instanceof StoredText stored) {
      return ofPlace(stored);
    }
    storage
        .whyIncomparable()
        .ifPresent(reason -> frame.refuse(RefusedStatement.Part.FILTERS, source, reason));
    Optional<String> text = storage.asText(value);
    if (text.isEmpty()) {
      return new Sides(frame.expression(source), select.bind(storage.toContent(value)));
    }
    select.blame(unfit());
    return new Sides(
        select.within(storage.comparedWithText(), frame.expression(source)),
        select.within(storage.textParameter(), select.bind(text.get())));
  }

  private static RefusedStatement unfit() {
    return new RefusedStatement(
        RefusedStatement.Part.FILTERS,
        new BadValueException("A value is not one that its column can hold."));
  }

  /**
   * Such a value is the database's own, unless it comes from a cursor that has been meddled with.
   */
  private Sides ofPlace(StoredText stored) {
    RefusedStatement damaged =
        new RefusedStatement(RefusedStatement.Part.CURSOR, CursorCodec.damaged());
    Place place = storage.place().orElseThrow(() -> damaged);
    Object value;
    try {
      value = place.value(stored);
    } catch (IllegalArgumentException e) {
      throw damaged;
    }
    select.blame(damaged);
    return new Sides(
        select.within(place.compared(), frame.sorted(source)),
        select.within(place.parameter(), select.bind(value)));
  }
}
