package io.sprunje.internal.plan;

import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredFields;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Use;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import java.util.List;

/** The whitelist: the fields and relations that a request may name. */
public final class Rules {
  private Rules() {}

  /** The same answer whether the name is unknown, undeclared, hidden, or not open to this use. */
  public static DeclaredField column(DeclaredFields table, String name, Use use) {
    return table
        .column(name)
        .filter(column -> column.is(use))
        .orElseThrow(() -> unknown(name, adjective(use) + " field", names(table.columns(use))));
  }

  public static Association relation(DeclaredTable table, String name) {
    return table.associations().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                unknown(
                    name,
                    "relation",
                    table.associations().stream().map(Association::name).toList()));
  }

  static BadValueException unknown(String name, String noun, List<String> choices) {
    String fix =
        choices.isEmpty() ? "There are none." : "Use one of: " + String.join(", ", choices) + ".";
    return new BadValueException(
        Problem.Cause.UNKNOWN_FIELD,
        "There is no " + noun + " " + Problem.quote(name) + ". " + fix,
        choices);
  }

  private static List<String> names(List<DeclaredField> columns) {
    return columns.stream().map(DeclaredField::name).toList();
  }

  private static String adjective(Use use) {
    return switch (use) {
      case SORT -> "sortable";
      case FILTER -> "filterable";
      case LIST -> "listable";
      case WRITE -> "writable";
      default -> "output";
    };
  }
}
