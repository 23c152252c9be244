package io.sprunje.servlet.internal.skeem;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.request.Words;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.RelationSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.JsonBody;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates a fetch into a request. A mistake is laid at its path in the body. */
final class FetchParser {
  private static final int PER_PAGE = 30;

  private final Exchange exchange;
  private final Budget budget;

  FetchParser(Exchange exchange) {
    this.exchange = exchange;
    this.budget = exchange.budget();
  }

  Fetch parse(String table, @Nullable Object body) {
    TableSchema schema = exchange.schema(exchange.table(table));
    Map<String, @Nullable Object> query =
        JsonBody.object(body, table, "attributes", "filter", "sort", "pagination");
    Fetch fetch = query(schema, query, table, 0);
    return new Fetch(
        paged(
            fetch.request().withListable(false),
            schema,
            query.get("pagination"),
            table + ".pagination"),
        fetch.members());
  }

  private Fetch query(
      TableSchema schema, Map<String, @Nullable Object> query, String place, int depth) {
    String attributes = place + ".attributes";
    List<?> items = JsonBody.items(query.get("attributes"));
    List<?> sort = JsonBody.items(query.get("sort"));
    List<String> output = schema.names(FieldSchema::output);
    Budget.require(attributes, () -> budget.spendColumns(items.size(), output.size()));
    Budget.require(place + ".sort", () -> budget.checkSortKeys(sort.size()));
    SprunjeRequest request =
        SprunjeRequest.create()
            .where(new FilterParser(budget).parse(query.get("filter"), place + ".filter", 0))
            .sortBy(sort.stream().map(key -> sortKey(key, place + ".sort")).toList())
            .withParameterNames(
                Map.of(
                    "fields",
                    attributes,
                    "include",
                    attributes,
                    "sorts",
                    place + ".sort",
                    "size",
                    place + ".pagination"));
    if (query.get("attributes") != null && !(query.get("attributes") instanceof List)) {
      throw JsonBody.wrong(attributes, "Expected an array.");
    }
    Map<String, Fetch.Member> members = new LinkedHashMap<>();
    for (Object item : items) {
      Fetch.Member member = member(schema, item, attributes, depth);
      boolean asId = schema.hasKey() && member.as().equals("id");
      boolean isId = asId && member.name().equals("id");
      Fetch.Member earlier = isId ? null : members.put(member.as(), member);
      if ((asId && !isId) || (earlier != null && !earlier.equals(member))) {
        throw JsonBody.wrong(
            attributes, Problem.quote(member.as()) + " would appear twice. Rename one with as.");
      }
    }
    List<String> fields = new ArrayList<>();
    for (Fetch.Member member : members.values()) {
      if (member.related() == null) {
        fields.add(member.name());
      } else {
        request = request.include(member.as(), member.name(), member.related().request());
      }
    }
    // A request for no fields would get them all.
    return new Fetch(
        request.withFields(fields.isEmpty() ? output.subList(0, 1) : fields),
        List.copyOf(members.values()));
  }

  private Fetch.Member member(TableSchema schema, @Nullable Object item, String place, int depth) {
    Map<String, @Nullable Object> parts =
        item instanceof String
            ? Map.of("name", item)
            : JsonBody.object(item, place, "name", "as", "attributes", "filter", "sort");
    String name = JsonBody.text(parts.get("name"), place + ".name");
    String as = JsonBody.text(requireNonNullElse(parts.get("as"), name), place + ".as");
    if (!as.equals(name)) {
      Budget.require(place + ".as", () -> budget.checkName(as));
    }
    RelationSchema relation = schema.relation(name).orElse(null);
    if (relation == null) {
      if (!Set.of("name", "as").containsAll(parts.keySet())) {
        List<String> names = schema.relations().stream().map(RelationSchema::name).toList();
        throw JsonBody.wrong(
            place,
            "There is no relation "
                + Problem.quote(name)
                + ". There are: "
                + String.join(", ", names)
                + ".");
      }
      return new Fetch.Member(name, as, null, false);
    }
    Budget.require(place, () -> budget.spendRelation(depth + 1));
    Fetch related =
        query(
            exchange.schema(exchange.table(relation.table())), parts, place + "." + as, depth + 1);
    return new Fetch.Member(name, as, related, relation.toMany());
  }

  private static SortKey sortKey(@Nullable Object value, String place) {
    Map<String, @Nullable Object> key =
        JsonBody.object(value, place, "by", "direction", "attr", "dir");
    if ((key.containsKey("by") && key.containsKey("attr"))
        || (key.containsKey("direction") && key.containsKey("dir"))) {
      throw JsonBody.wrong(place, "Use by and direction, or attr and dir, not both.");
    }
    try {
      return SortKey.parse(
          JsonBody.text(key.getOrDefault("by", key.get("attr")), place + ".by"),
          JsonBody.text(
              key.getOrDefault("direction", key.getOrDefault("dir", "asc")), place + ".direction"));
    } catch (BadValueException e) {
      throw new BadRequestException(e.at(place));
    }
  }

  private static SprunjeRequest paged(
      SprunjeRequest request, TableSchema schema, @Nullable Object value, String place) {
    if (value == null) {
      return request.withWindow(Window.all()).withCount(false);
    }
    Map<String, @Nullable Object> paging =
        JsonBody.object(value, place, "page", "perPage", "withCount");
    long page = positive(paging.getOrDefault("page", 1), place + ".page");
    int usual = schema.defaultSize() == Window.ALL ? PER_PAGE : schema.defaultSize();
    long size = positive(paging.getOrDefault("perPage", usual), place + ".perPage");
    if (!(paging.getOrDefault("withCount", true) instanceof Boolean count)) {
      throw JsonBody.wrong(place + ".withCount", "Expected true or false.");
    }
    SprunjeRequest paged =
        request.withWindow(Window.page(page - 1, (int) Math.min(size, Integer.MAX_VALUE)));
    return count ? paged.withFilteredCountOnly() : paged.withCount(false);
  }

  private static long positive(@Nullable Object value, String place) {
    String text = Texts.orEmpty(value, ZoneOffset.UTC);
    if (JsonBody.isNested(value) || !text.matches("[1-9][0-9]*")) {
      throw JsonBody.wrong(place, "Expected a whole number of 1 or more.");
    }
    return Words.natural(text);
  }
}
