package io.sprunje.explorer.mapping;

import io.sprunje.declare.Keyless;
import io.sprunje.explorer.database.Dialect;
import io.sprunje.explorer.database.Kind;
import io.sprunje.explorer.database.TableId;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.End;
import io.sprunje.explorer.model.Model;
import io.sprunje.explorer.model.Reference;
import io.sprunje.explorer.model.TableModel;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinColumns;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's entity. Every column is a plain attribute, and each foreign key a read-only relation
 * over them, so that a column can be in the key and in several foreign keys at once.
 *
 * @param key the attributes of its {@code @IdClass}, if it needs one
 */
record EntityShape(
    Generated type, List<Note> notes, List<Basic> basics, List<Related> related, List<Basic> key) {

  record Basic(String name, Class<?> type, List<Note> notes) {}

  record Related(String name, Generated target, boolean many, List<Note> notes) {}

  static EntityShape of(Model model, TableModel table, Dialect dialect) {
    // JPA takes a name in double quotes as it is, on every database, unless it is empty.
    UnaryOperator<String> quoted =
        name -> name.isEmpty() ? "``" : '"' + dialect.escaped(name) + '"';
    TableId id = table.stored().id();
    Note place = Note.of(Table.class).with("name", quoted.apply(id.name()));
    List<Note> notes =
        new ArrayList<>(
            List.of(
                Note.of(Entity.class),
                id.schema().isEmpty() ? place : place.with("schema", quoted.apply(id.schema()))));
    int parts = table.key().size();
    if (parts != 1) {
      notes.add(
          parts == 0
              ? Note.of(Keyless.class)
              : Note.of(IdClass.class).with("value", new Generated(table.className(), true)));
    }
    List<ColumnModel> ids = table.hasKey() ? table.key() : List.of(standIn(table));
    // Sprunje takes a key's parts in the order of their attributes.
    List<Basic> basics =
        Stream.concat(table.key().stream(), table.columns().stream())
            .distinct()
            .map(column -> basic(column, ids.contains(column), quoted))
            .toList();
    List<Related> related =
        model.ends(table).stream()
            .filter(end -> end.toMany() ? end.reference().isRelation() : end.reference().joined())
            .map(
                end ->
                    new Related(
                        end.attribute(),
                        Generated.entity(end.other()),
                        end.toMany(),
                        end.toMany()
                            ? List.of(inverse(model, end))
                            : joined(end.reference(), quoted)))
            .toList();
    return new EntityShape(
        Generated.entity(table),
        notes,
        basics,
        related,
        parts > 1 ? basics.subList(0, parts) : List.of());
  }

  /** The column that is the {@code @Id} of a table with no key. */
  private static ColumnModel standIn(TableModel table) {
    return table.columns().stream()
        .filter(column -> !column.kind().isBinary() && column.kind() != Kind.LARGE_TEXT)
        .findFirst()
        .orElse(table.columns().get(0));
  }

  private static Basic basic(ColumnModel column, boolean id, UnaryOperator<String> quoted) {
    List<Note> notes = new ArrayList<>(id ? List.of(Note.of(Id.class)) : List.of());
    if (column.kind() == Kind.LARGE_TEXT) {
      notes.add(Note.of(Lob.class));
    }
    notes.add(Note.of(Column.class).with("name", quoted.apply(column.stored().name())));
    return new Basic(column.attribute(), column.kind().javaType(), notes);
  }

  private static List<Note> joined(Reference reference, UnaryOperator<String> quoted) {
    List<Note> joins =
        IntStream.range(0, reference.columns().size())
            .mapToObj(
                i ->
                    Note.of(JoinColumn.class)
                        .with("name", quoted.apply(reference.columns().get(i).stored().name()))
                        .with(
                            "referencedColumnName",
                            quoted.apply(reference.parentColumns().get(i).stored().name()))
                        .with("insertable", false)
                        .with("updatable", false))
            .toList();
    return List.of(
        Note.of(ManyToOne.class).with("fetch", FetchType.LAZY),
        joins.size() == 1 ? joins.get(0) : Note.of(JoinColumns.class).with("value", joins));
  }

  private static Note inverse(Model model, End end) {
    End owner =
        model.parents(end.other()).stream()
            .filter(each -> each.reference().equals(end.reference()))
            .findFirst()
            .orElseThrow();
    return Note.of(OneToMany.class).with("mappedBy", owner.attribute());
  }
}
