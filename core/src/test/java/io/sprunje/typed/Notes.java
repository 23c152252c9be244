package io.sprunje.typed;

import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A table of some texts, numbered from 0. */
final class Notes implements AutoCloseable {
  static final Sprunje<Note> TABLE =
      Sprunje.of(
          "notes",
          Note.class,
          fields -> {
            fields.add("id").sortable();
            fields.add("text").filterable().searchable().listable().sortable().label();
            fields.filter("about", (q, text) -> q.contains("text", text));
          });

  final Schema schema = new Schema("typed_notes");
  private final EntityManagerFactory factory;

  @Entity(name = "Note")
  @Table(name = "note")
  public static class Note {
    @Id Integer id;

    @Column(name = "words")
    String text;
  }

  Notes(List<String> texts) {
    schema.sql("CREATE TABLE note (id INT PRIMARY KEY, words VARCHAR(400))");
    factory = schema.open(schema.pool(), Map.of(), Note.class);
    Units.inTransaction(
        factory,
        manager -> {
          for (int i = 0; i < texts.size(); i++) {
            Note note = new Note();
            note.id = i;
            note.text = texts.get(i);
            manager.persist(note);
          }
        });
  }

  <V> V read(Function<EntityManager, V> work) {
    try (EntityManager manager = factory.createEntityManager()) {
      return work.apply(manager);
    }
  }

  List<String> found(Sprunje<Note> table, SprunjeRequest request, Settings settings) {
    return read(
        manager ->
            table
                .run(manager, request.withCount(false).withListable(false), settings)
                .rows()
                .stream()
                .map(row -> (String) row.get("text"))
                .toList());
  }

  List<String> found(SprunjeRequest request) {
    return found(TABLE, request, Settings.defaults());
  }

  @Override
  public void close() {
    schema.close();
  }
}
