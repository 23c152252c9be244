package io.sprunje.servlet.internal.slashdb;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.budget.Budget;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.schema.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One field and value pair of a path.
 *
 * @param name the field, after a tilde if it is negated
 */
record ValueFilter(Modifiers modifiers, TableSchema schema, String name, String value) {
  private static final Pattern SECONDS =
      Pattern.compile("(?<=T\\d\\d:\\d\\d:\\d\\d)(?:\\.(\\d{1,5}))?(?=$|[Z+-])");

  Condition condition(Budget budget) {
    List<Condition.Compare> tests = new ArrayList<>();
    List<String> plain = new ArrayList<>();
    for (String alternative : alternatives()) {
      special(alternative)
          .ifPresentOrElse(tests::add, () -> plain.add(narrowed(modifiers.unescaped(alternative))));
    }
    if (!plain.isEmpty()) {
      budget.spendList(plain.size());
      tests.add(Condition.compare(field(), Operator.IN, plain.toArray()));
    }
    budget.spendConditions(tests.size());
    return name.startsWith("~")
        ? new Condition.And(tests.stream().map(Condition::sqlNot).toList())
        : new Condition.Or(List.copyOf(tests));
  }

  /** The value, if it is one plain value that is not negated. */
  Optional<String> exact() {
    boolean one = !name.startsWith("~") && alternatives().size() == 1 && special(value).isEmpty();
    return one ? Optional.of(modifiers.unescaped(value)) : Optional.empty();
  }

  /** A key's time, as a link has it, must not stand for the rest of its second too. */
  private String narrowed(String text) {
    boolean timeKey = schema.keyFields().contains(field()) && kind().hasDate();
    return timeKey
        ? SECONDS
            .matcher(text)
            .replaceFirst(
                found -> "." + (requireNonNullElse(found.group(1), "") + "000000").substring(0, 6))
        : text;
  }

  private ValueKind kind() {
    return schema.field(field()).map(FieldSchema::kind).orElse(ValueKind.TEXT);
  }

  private Optional<Condition.Compare> special(String text) {
    ValueKind kind = kind();
    String[] ends = text.split("\\.\\.", 2);
    if (text.equals(modifiers.nullText)) {
      return Optional.of(Condition.compare(field(), Operator.NULL));
    } else if (text.contains(modifiers.wildcard)) {
      Stream<String> pieces =
          Stream.of(text.split(Pattern.quote(modifiers.wildcard), -1)).map(modifiers::unescaped);
      return Optional.of(Condition.compare(field(), Operator.PIECES, pieces.toArray()));
    } else if (ends.length == 2
        && (kind.isNumber() || kind.hasDate() || kind == ValueKind.TIME)
        && !text.equals("..")) {
      return Optional.of(range(ends[0], ends[1]));
    }
    return Optional.empty();
  }

  private Condition.Compare range(String from, String to) {
    if (from.isEmpty()) {
      return Condition.compare(field(), Operator.LTE, modifiers.unescaped(to));
    }
    return to.isEmpty()
        ? Condition.compare(field(), Operator.GTE, modifiers.unescaped(from))
        : Condition.compare(
            field(), Operator.BETWEEN, modifiers.unescaped(from), modifiers.unescaped(to));
  }

  private List<String> alternatives() {
    return List.of(value.split(Pattern.quote(modifiers.separator), -1));
  }

  private String field() {
    return name.startsWith("~") ? name.substring(1) : name;
  }
}
