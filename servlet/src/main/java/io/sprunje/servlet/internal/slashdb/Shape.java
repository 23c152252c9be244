package io.sprunje.servlet.internal.slashdb;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.budget.Budget;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.RelationSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.servlet.internal.http.Exchange;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the records of one table hold in a reply. Data and schemas are both written from this.
 *
 * @param names the fields as they were asked for, which the engine has yet to check
 * @param hrefs null if the records carry no links
 */
record Shape(TableSchema schema, List<String> names, @Nullable Hrefs hrefs, List<Branch> branches) {
  /**
   * A relation.
   *
   * @param expanded null if it is only a link
   */
  record Branch(RelationSchema relation, @Nullable Shape expanded) {
    String name() {
      return relation.name();
    }
  }

  static Shape of(Exchange exchange, Address address, Modifiers modifiers) {
    TableSchema schema = exchange.schema(exchange.table(address.table()));
    if (!address.selection().isEmpty()) {
      return new Shape(schema, address.selection(), null, List.of());
    }
    Budget.require("depth", () -> exchange.budget().checkRelationDepth(modifiers.depth));
    Shape shape =
        new Grower(exchange, address, modifiers.href && !modifiers.distinct)
            .grow(schema, modifiers.depth);
    Budget.require("depth", () -> shape.spend(exchange.budget(), 1));
    return shape;
  }

  /** Shapes share their branches, so this is the first walk whose length grows with each level. */
  private void spend(Budget budget, int depth) {
    budget.spendColumns(names.size(), names.size());
    for (Branch branch : branches) {
      if (branch.expanded != null) {
        budget.spendRelation(depth);
        budget.spendColumns(1, 0);
        branch.expanded.spend(budget, depth + 1);
      }
    }
  }

  List<FieldSchema> fields() {
    return names.stream().map(name -> schema.field(name).orElseThrow()).toList();
  }

  SprunjeRequest request() {
    SprunjeRequest request =
        SprunjeRequest.create().withFields(names).withParameterNames(Map.of("include", "depth"));
    for (Branch branch : branches) {
      request =
          branch.expanded == null
              ? request
              : request.include(branch.name(), branch.name(), branch.expanded.request());
    }
    return request;
  }

  String href(Row row) {
    return requireNonNull(hrefs).of(row.keyParts(), "");
  }

  String href(Row row, Branch branch) {
    return requireNonNull(hrefs).of(row.keyParts(), branch.name());
  }

  /** Makes the shapes of whole records, each table and depth once. */
  private record Grower(
      Exchange exchange, Address address, boolean links, Map<List<Object>, Shape> grown) {
    Grower(Exchange exchange, Address address, boolean links) {
      this(exchange, address, links, new HashMap<>());
    }

    Shape grow(TableSchema schema, int depth) {
      Shape shape = grown.get(List.of(schema.name(), depth));
      if (shape == null) {
        Hrefs hrefs =
            links ? Hrefs.of(address.root(), schema, address.suffix()).orElse(null) : null;
        List<Branch> branches =
            schema.relations().stream()
                .map(
                    relation ->
                        new Branch(relation, depth == 0 ? null : expand(relation, depth - 1)))
                .filter(branch -> branch.expanded() != null || hrefs != null)
                .toList();
        shape = new Shape(schema, schema.names(FieldSchema::output), hrefs, branches);
        grown.put(List.of(schema.name(), depth), shape);
      }
      return shape;
    }

    /** Depth asks for all relations at once, so one that the caller may not read stays a link. */
    private @Nullable Shape expand(RelationSchema relation, int depth) {
      try {
        return grow(exchange.schema(exchange.table(relation.table())), depth);
      } catch (AccessDeniedException e) {
        return null;
      }
    }
  }
}
