package io.sprunje.servlet.internal.skeem;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.budget.Budget;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.servlet.internal.http.JsonBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Translates a tree of Skeem's operators into a condition. */
record FilterParser(Budget budget) {
  private static final Map<String, Operator> COMPARISONS =
      Map.of(
          "eq",
          Operator.IN,
          "in",
          Operator.IN,
          "like",
          Operator.ILIKE,
          "lt",
          Operator.LT,
          "lte",
          Operator.LTE,
          "gt",
          Operator.GT,
          "gte",
          Operator.GTE);

  /** What a comparison becomes when the value is written first. */
  private static final Map<String, String> MIRRORED =
      Map.of("eq", "eq", "lt", "gt", "lte", "gte", "gt", "lt", "gte", "lte");

  Condition parse(@Nullable Object filter, String place, int depth) {
    if (filter == null && depth == 0) {
      return Condition.and();
    }
    Budget.require(place, () -> budget.checkNesting(depth));
    Map<String, @Nullable Object> operators =
        JsonBody.object(
            filter, place, "eq", "lt", "lte", "gt", "gte", "in", "like", "and", "or", "not",
            "scope", "anyIn");
    if (operators.size() != 1) {
      // The object is then a group of its own.
      Budget.require(place, budget::spendNode);
    }
    List<Condition> all = new ArrayList<>();
    operators.forEach(
        (word, operand) ->
            all.add(
                operator(word, operand, place + "." + word, depth + 1).from(place + "." + word)));
    return new Condition.And(all);
  }

  private Condition operator(String word, @Nullable Object operand, String place, int depth) {
    Budget.require(place, budget::spendNode);
    return switch (word) {
      case "and" -> new Condition.And(each(operand, place, depth));
      case "or" -> new Condition.Or(each(operand, place, depth));
      case "not" -> Condition.not(parse(operand, place, depth));
      case "scope" -> Condition.scope(JsonBody.text(operand, place));
      case "anyIn" -> anyIn(JsonBody.object(operand, place, "attribute", "query"), place, depth);
      default -> comparison(word, operand, place);
    };
  }

  private List<Condition> each(@Nullable Object operand, String place, int depth) {
    if (!(operand instanceof List<?> filters)) {
      throw JsonBody.wrong(place, "Expected an array of filters.");
    }
    return IntStream.range(0, filters.size())
        .mapToObj(i -> parse(filters.get(i), place + "[" + i + "]", depth))
        .toList();
  }

  private Condition anyIn(Map<String, @Nullable Object> parts, String place, int depth) {
    Object filter =
        JsonBody.object(
                requireNonNullElse(parts.get("query"), Map.of()), place + ".query", "filter")
            .get("filter");
    return Condition.related(
        JsonBody.text(parts.get("attribute"), place + ".attribute"),
        filter == null ? Condition.and() : parse(filter, place + ".query.filter", depth));
  }

  private Condition comparison(String word, @Nullable Object operand, String place) {
    List<Map<String, @Nullable Object>> pair =
        JsonBody.items(operand).stream()
            .map(side -> JsonBody.object(side, place, "attr", "value"))
            .toList();
    List<Set<String>> shape = pair.stream().map(Map::keySet).toList();
    if (shape.equals(List.of(Set.of("value"), Set.of("attr"))) && MIRRORED.containsKey(word)) {
      return comparison(MIRRORED.get(word), List.of(pair.get(1), pair.get(0)), place);
    } else if (!shape.equals(List.of(Set.of("attr"), Set.of("value")))) {
      throw JsonBody.wrong(
          place, "Expected a pair such as [{\"attr\": \"name\"}, {\"value\": \"x\"}].");
    }
    String field = JsonBody.text(pair.get(0).get("attr"), place);
    Object value = pair.get(1).get("value");
    Condition isNull = Condition.compare(field, Operator.NULL);
    if (word.equals("in")) {
      if (!(value instanceof List<?> values)) {
        throw JsonBody.wrong(place, "Expected an array as the value.");
      }
      Budget.require(
          place, () -> budget.spendList((int) values.stream().filter(Objects::nonNull).count()));
      Condition among =
          Condition.compare(
              field,
              Operator.IN,
              values.stream()
                  .filter(Objects::nonNull)
                  .map(v -> JsonBody.scalar(v, place))
                  .toArray());
      return values.stream().anyMatch(Objects::isNull) ? Condition.or(among, isNull) : among;
    }
    return word.equals("eq") && value == null
        ? isNull
        : Condition.compare(
            field, requireNonNull(COMPARISONS.get(word)), JsonBody.scalar(value, place));
  }
}
