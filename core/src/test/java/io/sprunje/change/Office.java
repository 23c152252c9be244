package io.sprunje.change;

import static io.sprunje.aviary.Aviary.FACTORY;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.change.Change.Kind.ADD;
import static io.sprunje.change.Change.Kind.CREATE;
import static io.sprunje.change.Change.Kind.DESTROY;
import static io.sprunje.change.Change.Kind.REMOVE;
import static io.sprunje.change.Change.Kind.SET;
import static io.sprunje.change.Change.Kind.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.aviary.Clerk;
import io.sprunje.aviary.Desk;
import io.sprunje.aviary.Label;
import io.sprunje.aviary.Memo;
import io.sprunje.declare.Fields;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Settings;
import jakarta.persistence.EntityManager;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/**
 * Writable tables, scoped to the office "ours", over fresh rows. Clerks and labels 1 and 2 are
 * ours, and 9 is theirs. Our desk has clerk 1, a memo of ours and one of theirs; their desk has
 * clerk 2.
 */
@Tag("not-on-ignite")
abstract class Office {
  static final Sprunje<Desk> DESKS =
      ours(
          "desks",
          Desk.class,
          fields -> {
            fields.add("name").required();
            Stream.of("version", "office", "bought", "price")
                .forEach(name -> fields.add(name).writable());
            fields.add("tree", "nest.tree").writable();
            fields.add("stamp");
            fields.relation("clerk", "clerk", "clerks").writable(SET, REMOVE, CREATE);
            fields.relation("memos").writable(CREATE, UPDATE, DESTROY, ADD, REMOVE);
            fields.relation("labels").writable(ADD, REMOVE);
            fields.onCreate((desk, manager) -> desk.office = "ours");
          });
  static final Sprunje<Memo> MEMOS =
      ours(
          "memos",
          Memo.class,
          fields -> {
            fields.add("body").required();
            fields.relation("desk", "desk", "desks").writable(SET);
            fields.onCreate((memo, manager) -> memo.office = "ours");
            fields.allowSkippingValidation();
          });
  static final Sprunje<Clerk> CLERKS =
      ours(
          "clerks",
          Clerk.class,
          fields -> {
            fields.add("number", "id").writable();
            fields.add("office").writable();
            fields.relation("desk", "desk", "desks").writable(SET);
            fields.writes(CREATE, UPDATE);
          });
  static final Sprunje<Label> LABELS = ours("labels", Label.class, fields -> {});
  static final RelatedTables TABLES = RelatedTables.of(DESKS, MEMOS, CLERKS, LABELS);

  int desk;
  int theirDesk;
  int memo;
  int theirMemo;
  int memoOnTheirDesk;

  private static <T> Sprunje<T> ours(String name, Class<T> type, Consumer<Fields<T>> declaration) {
    Consumer<Fields<T>> id = fields -> fields.add("id").filterable();
    return Sprunje.of(name, type, id.andThen(declaration))
        .extendQuery(q -> q.where(q.equal("office", "ours")));
  }

  @BeforeEach
  void furnish() {
    assumeFalse(
        Schema.SQLITE && Schema.HIBERNATE,
        "Hibernate's table of keys needs a second writer, and SQLite has one.");
    Units.inTransaction(
        FACTORY,
        manager -> {
          Stream.of(
                  "DELETE FROM Desk_Label",
                  "DELETE FROM Memo",
                  "DELETE FROM Desk",
                  "DELETE FROM Clerk",
                  "DELETE FROM Label")
              .forEach(sql -> manager.createNativeQuery(sql).executeUpdate());
          for (int id : List.of(1, 2, 9)) {
            for (String table : List.of("Clerk", "Label")) {
              manager
                  .createNativeQuery(
                      "INSERT INTO %s (id, office) VALUES (%s, '%s')"
                          .formatted(table, id, id == 9 ? "theirs" : "ours"))
                  .executeUpdate();
            }
          }
        });
    FACTORY.getCache().evictAll();
    Units.inTransaction(
        FACTORY,
        manager -> {
          Desk ours = desk(manager, "ours", 1);
          Desk theirs = desk(manager, "theirs", 2);
          desk = ours.id;
          theirDesk = theirs.id;
          memo = memo(manager, ours, "ours");
          theirMemo = memo(manager, ours, "theirs");
          memoOnTheirDesk = memo(manager, theirs, "ours");
        });
  }

  private static Desk desk(EntityManager manager, String office, int clerk) {
    Desk desk = new Desk();
    desk.name = office;
    desk.office = office;
    desk.clerk = manager.find(Clerk.class, clerk);
    desk.clerk.desk = desk;
    manager.persist(desk);
    manager.flush();
    return desk;
  }

  private static int memo(EntityManager manager, Desk desk, String office) {
    Memo memo = new Memo();
    memo.body = "first";
    memo.office = office;
    memo.desk = desk;
    desk.memos.add(memo);
    manager.persist(memo);
    manager.flush();
    return memo.id;
  }

  static List<Object> change(Sprunje<?> table, Change... changes) {
    return with(
        manager ->
            table.among(TABLES).change(manager, ChangeRequest.of(changes), Settings.defaults()));
  }

  static Change through(Object key, String relation, Change... changes) {
    return Change.of(UPDATE, key).through(relation, List.of(changes));
  }

  /** What the database itself holds, with no cache in between. */
  static List<String> sql(String query) {
    List<?> rows = with(manager -> manager.createNativeQuery(query).getResultList());
    return rows.stream()
        .map(row -> row instanceof Object[] cells ? Arrays.toString(cells) : String.valueOf(row))
        .toList();
  }

  /** Expects a refusal, after which every row is as it was. */
  static RuntimeException refused(Sprunje<?> table, Change... changes) {
    Supplier<List<String>> all =
        () ->
            Stream.of("Desk", "Memo", "Clerk", "Label", "Desk_Label")
                .flatMap(name -> sql("SELECT * FROM " + name + " ORDER BY 1, 2").stream())
                .toList();
    List<String> before = all.get();
    RuntimeException refusal =
        catchThrowableOfType(RuntimeException.class, () -> change(table, changes));
    assertThat(refusal)
        .as("the refusal")
        .isInstanceOfAny(ChangeRefusedException.class, BadRequestException.class);
    assertThat(all.get()).isEqualTo(before);
    return refusal;
  }

  static ChangeRefusedException.Reason reason(Sprunje<?> table, Change... changes) {
    return ((ChangeRefusedException) refused(table, changes)).reason();
  }

  static List<String> mistakes(Sprunje<?> table, Change... changes) {
    return ((BadRequestException) refused(table, changes))
        .problems().stream().map(p -> p.parameter() + ": " + p.message()).toList();
  }
}
