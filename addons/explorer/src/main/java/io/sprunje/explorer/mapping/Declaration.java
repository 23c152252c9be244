package io.sprunje.explorer.mapping;

import io.sprunje.Sprunje;
import io.sprunje.declare.Field;
import io.sprunje.declare.Fields;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.End;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.TableModel;
import java.util.List;

/** What a table offers: each of its columns under its own name, and its relations. */
public record Declaration(Model model, TableModel table) {
  static final int SIZE = 50;

  /** The table, over its entity in a unit. */
  public Sprunje<?> over(Unit unit) {
    return Sprunje.of(
        table.name(),
        unit.entity(table),
        fields -> {
          table.columns().forEach(column -> add(fields, column));
          relations()
              .forEach(end -> fields.relation(end.name(), end.attribute(), end.other().name()));
          fields.defaultSize(SIZE);
        });
  }

  /** Declares one column. */
  public Field<?> add(Fields<?> fields, ColumnModel column) {
    Field<?> field = fields.add(column.field(), column.attribute());
    abilities(column).forEach(ability -> ability.give(field));
    return field;
  }

  /** Whether a column has bytes that no key needs, and that may be a whole file. */
  public boolean holdsFiles(ColumnModel column) {
    return abilities(column).isEmpty();
  }

  List<Ability> abilities(ColumnModel column) {
    boolean inReference =
        column.kind().isBinary()
            && model.ends(table).stream()
                .anyMatch(
                    end ->
                        (end.toMany() ? end.reference().parentColumns() : end.reference().columns())
                            .contains(column));
    return Ability.of(table, column, inReference);
  }

  List<End> relations() {
    return model.ends(table).stream().filter(end -> end.reference().isRelation()).toList();
  }
}
