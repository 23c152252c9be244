package io.sprunje.explorer.site;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.sprunje.declare.Field;
import io.sprunje.declare.Fields;
import io.sprunje.declare.Lookup;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.End;
import io.sprunje.result.Option;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The label of the row that a foreign key leads to. */
record ParentLabel(End end) {
  private static final int FEW_PARENTS = 50;

  /** A label that is the key itself would only repeat the foreign key. */
  static boolean exists(End end) {
    return end.reference().joined()
        && !end.reference().parentColumns().containsAll(end.other().label());
  }

  private List<String> paths() {
    return end.other().label().stream()
        .map(part -> end.attribute() + "." + part.attribute())
        .toList();
  }

  <T> void addTo(Fields<T> fields, String name) {
    List<String> paths = paths();
    Field<T> field =
        paths.size() == 1
            ? fields.add(name, paths.get(0))
            : fields.computed(name, String.class, this::fullName);
    field.sortable().filterable().searchable();
  }

  /**
   * EclipseLink takes a function's entity from its first argument, so no literal may come first.
   */
  private Expression<String> fullName(SprunjeQuery<?> query) {
    CriteriaBuilder cb = query.builder();
    List<Expression<String>> parts =
        paths().stream()
            .map(path -> cb.function("coalesce", String.class, query.path(path), cb.literal("")))
            .toList();
    Expression<String> joined =
        cb.function("concat", String.class, parts.get(0), cb.literal(" "), parts.get(1));
    return cb.function(
        "nullif", String.class, cb.function("trim", String.class, joined), cb.literal(""));
  }

  /** Whether a column is the whole foreign key, and has few enough parents to list them. */
  boolean lists(ColumnModel column) {
    return end.reference().columns().equals(List.of(column))
        && !column.kind().isBinary()
        && end.other().size().isAtMost(FEW_PARENTS);
  }

  /**
   * Each key that is in use, under its label. The key is added where that does not tell it apart.
   */
  List<Option> options(Lookup lookup) {
    String column = end.reference().columns().get(0).attribute();
    Map<String, String> labels = new LinkedHashMap<>();
    for (String path : paths()) {
      for (Option part : lookup.distinct(column, path)) {
        // A null comes as the key itself.
        String text = part.text().equals(part.value()) ? "" : part.text();
        labels.merge(part.value(), text.strip(), (first, last) -> (first + " " + last).strip());
      }
    }
    Map<String, Long> uses =
        labels.values().stream().collect(groupingBy(label -> label, counting()));
    List<Option> options = new ArrayList<>();
    labels.forEach(
        (key, label) -> {
          boolean shared = uses.getOrDefault(label, 0L) > 1;
          options.add(new Option(key, label.isEmpty() ? key : shared ? label + " #" + key : label));
        });
    return options;
  }
}
