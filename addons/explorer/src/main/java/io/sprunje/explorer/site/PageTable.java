package io.sprunje.explorer.site;

import static java.util.Objects.requireNonNull;

import io.sprunje.Sprunje;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.End;
import io.sprunje.explorer.model.Reference;
import io.sprunje.explorer.model.TableModel;
import java.util.List;
import java.util.Map;

/**
 * A table as pages show it. Unlike the API's, it has the label of each foreign key's row, and the
 * size of a file in place of its bytes.
 *
 * @param fields the columns to show, each label after its foreign key
 * @param labels the field of each reference that has a label
 * @param files the columns that give only a size
 * @param parentKeys for each reference, the fields that hold its columns as the parent has them
 * @param written for each date or time that is kept as it was written, the field with that text
 * @param texts for each column of a key or foreign key that is no text, the filter on its text
 */
public record PageTable(
    TableModel table,
    Sprunje<?> sprunje,
    List<String> fields,
    Map<End, String> labels,
    List<ColumnModel> files,
    Map<Reference, List<String>> parentKeys,
    Map<ColumnModel, String> written,
    Map<ColumnModel, String> texts) {

  /** The field that holds one of the parent's columns, as the parent has it. */
  public String parentKey(Reference reference, ColumnModel parentColumn) {
    return requireNonNull(parentKeys.get(reference))
        .get(reference.parentColumns().indexOf(parentColumn));
  }

  /** The field by which to find a value that its column's type cannot hold. No index serves it. */
  public String asText(ColumnModel column) {
    return texts.getOrDefault(column, column.field());
  }
}
