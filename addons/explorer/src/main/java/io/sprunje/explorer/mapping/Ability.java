package io.sprunje.explorer.mapping;

import com.palantir.javapoet.CodeBlock;
import io.sprunje.declare.Field;
import io.sprunje.explorer.database.Kind;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.TableModel;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** One of the calls that follow {@code fields.add}. */
enum Ability {
  PARSED,
  SORTABLE,
  FILTERABLE,
  SEARCHABLE,
  LISTABLE,
  LABEL;

  /** What clients may do with a column. */
  static List<Ability> of(TableModel table, ColumnModel column, boolean inReference) {
    Kind kind = column.kind();
    if (kind.isBinary()) {
      return kind == Kind.BYTES || inReference || table.key().contains(column)
          ? List.of(PARSED, FILTERABLE)
          : List.of();
    }
    List<Ability> abilities = new ArrayList<>(List.of(SORTABLE, FILTERABLE));
    if (kind.isText() || table.key().contains(column)) {
      abilities.add(SEARCHABLE);
    }
    if (column.faceted()) {
      abilities.add(LISTABLE);
    }
    if (table.hasKey()
        && !table.label().isEmpty()
        && column.equals(table.label().get(table.label().size() - 1))) {
      abilities.add(LABEL);
    }
    return abilities;
  }

  Field<?> give(Field<?> field) {
    return switch (this) {
      case PARSED -> field.parsedBy(Identifiers::read);
      case SORTABLE -> field.sortable();
      case FILTERABLE -> field.filterable();
      case SEARCHABLE -> field.searchable();
      case LISTABLE -> field.listable();
      case LABEL -> field.label();
    };
  }

  /** The same call, as source, which can use no class of the explorer's. */
  CodeBlock source() {
    return this == PARSED
        ? CodeBlock.of(".parsedBy($T.getDecoder()::decode)", Base64.class)
        : CodeBlock.of(".$L()", name().toLowerCase(Locale.ROOT));
  }
}
