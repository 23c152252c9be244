package io.sprunje.servlet.internal.slashdb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.text.Names;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Parameters;
import io.sprunje.request.Words;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.RelationSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.http.Failure;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a path: a table, its field and value pairs, hops with pairs of their own, and a selection.
 */
record AddressParser(Exchange exchange, Root root, Modifiers modifiers) {
  Address parse(String claimed) {
    List<String> segments = new ArrayList<>(rawSegments());
    int last = segments.size() - 1;
    Suffix suffix = Suffix.of(segments.get(last)).orElseGet(this::negotiated);
    segments.set(last, Suffix.strip(segments.get(last)));
    Iterator<String> rest = segments.stream().map(AddressParser::decode).toList().iterator();
    String table = rest.next();
    if (!table.equals(Suffix.strip(claimed))) {
      throw unclear();
    }
    TableSchema schema = exchange.schema(exchange.table(table));
    List<Condition> conditions = new ArrayList<>();
    Map<String, String> exact = new HashMap<>();
    List<String> selection = List.of();
    int hops = 0;
    Budget budget = exchange.budget();
    while (rest.hasNext()) {
      String name = unescaped(rest.next(), schema);
      Optional<RelationSchema> relation = schema.relation(name);
      if (relation.isPresent()) {
        int hop = ++hops;
        Budget.require("path", () -> budget.checkRelationDepth(hop));
        Condition reached = Condition.reachedFrom(table, name, new Condition.And(conditions));
        conditions.clear();
        conditions.add(reached);
        table = relation.get().table();
        schema = exchange.schema(exchange.table(table));
      } else if (rest.hasNext()) {
        String value = rest.next();
        ValueFilter filter = new ValueFilter(modifiers, schema, name, value);
        Budget.require(name, () -> conditions.add(filter.condition(budget).from(name)));
        filter.exact().ifPresent(one -> exact.put(name, one));
      } else {
        int declared = schema.names(FieldSchema::output).size();
        Budget.require("path", () -> budget.spendColumns(Names.count(name), declared));
        selection = Words.list(name).stream().distinct().toList();
      }
    }
    List<String> keyFields = schema.keyFields();
    boolean byKey =
        hops == 0
            && !exact.isEmpty()
            && conditions.size() == keyFields.size()
            && exact.keySet().equals(Set.copyOf(keyFields));
    Optional<String> key =
        byKey
            ? Optional.of(keyText(keyFields.stream().map(exact::get).toList()))
            : Optional.empty();
    return new Address(
        root, table, new Condition.And(conditions), key, selection, segments.size() == 1, suffix);
  }

  /**
   * From the raw URI, since a container cuts the decoded one at a semicolon and folds its slashes.
   */
  private List<String> rawSegments() {
    List<String> segments = root.segmentsOf(exchange.request().getRequestURI());
    if (segments.isEmpty()) {
      throw unclear();
    }
    return segments;
  }

  /** A name is escaped as a value is. One that has a mark itself stays. */
  private String unescaped(String segment, TableSchema schema) {
    if (modifiers.unescaped(segment).equals(segment)) {
      return segment;
    }
    return Stream.of(segment.split(",", -1))
        .map(
            written -> {
              String meant = modifiers.unescaped(written);
              return !exists(written, schema) && exists(meant, schema) ? meant : written;
            })
        .collect(joining(","));
  }

  private static boolean exists(String name, TableSchema schema) {
    return schema.field(name.replaceFirst("^~", "")).isPresent()
        || schema.relation(name).isPresent();
  }

  private Suffix negotiated() {
    exchange.response().addHeader("Vary", "Accept");
    return Accept.format(exchange.request());
  }

  private static String keyText(List<String> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : parts.stream().map(part -> URLEncoder.encode(part, UTF_8)).collect(joining(","));
  }

  private static String decode(String segment) {
    try {
      return Parameters.decodeSegment(segment);
    } catch (BadValueException e) {
      throw new BadRequestException(e.at("path"));
    }
  }

  /** The container's security saw one table, so no other may be read. */
  private static Failure unclear() {
    return new Failure(
        400, "path: Write it plainly up to the table's name, with no dot segments or parameters.");
  }
}
