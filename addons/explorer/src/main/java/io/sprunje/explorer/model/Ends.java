package io.sprunje.explorer.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the references of one table. */
final class Ends {
  private static final Pattern ID = Pattern.compile("(?<=.)(?:[_ ](?i:id)|(?<=[a-z])I[dD])$");

  private Ends() {}

  /**
   * Each is named after the table that it leads to, or after its columns where that would not do.
   */
  static List<End> of(TableModel table, List<Reference> outgoing, List<Reference> incoming) {
    Names names = Names.ofFields();
    table.columns().forEach(column -> names.take(column.field()));
    Names attributes = new Names(table.columns().stream().map(ColumnModel::attribute).toList());
    List<String> others =
        Stream.concat(
                outgoing.stream().map(Reference::parent), incoming.stream().map(Reference::child))
            .map(TableModel::name)
            .toList();
    List<End> ends = new ArrayList<>();
    for (Reference reference : Stream.concat(outgoing.stream(), incoming.stream()).toList()) {
      boolean toMany = ends.size() >= outgoing.size();
      String other = others.get(ends.size());
      String columns = String.join("_", reference.fields());
      List<String> choices =
          new ArrayList<>(
              Collections.frequency(others, other) == 1
                  ? List.of(Names.forField(other))
                  : List.of());
      choices.addAll(
          toMany
              ? List.of(Names.forField(other + "_by_" + columns))
              : forParent(columns, reference.parent()));
      String name =
          names.take(
              choices.stream()
                  .filter(names::isFree)
                  .findFirst()
                  .orElse(choices.get(choices.size() - 1)));
      ends.add(new End(reference, toMany, name, attributes.take(Names.forJava(name, "related"))));
    }
    return List.copyOf(ends);
  }

  /** A column that says its table already would only stutter with it, as in country_country. */
  private static List<String> forParent(String columns, TableModel parent) {
    String stem = ID.matcher(columns).replaceFirst("");
    boolean saysTable = Labels.plain(stem).contains(Labels.root(parent.stored().id().name()));
    return List.of(stem, saysTable ? stem + "_row" : columns + "_" + parent.name());
  }
}
