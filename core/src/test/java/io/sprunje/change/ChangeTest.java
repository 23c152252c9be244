package io.sprunje.change;

import static io.sprunje.aviary.Aviary.FACTORY;
import static io.sprunje.aviary.Aviary.column;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.change.Change.Kind.ADD;
import static io.sprunje.change.Change.Kind.DESTROY;
import static io.sprunje.change.Change.Kind.REMOVE;
import static io.sprunje.change.Change.Kind.SET;
import static io.sprunje.change.Change.Kind.UPDATE;
import static io.sprunje.change.ChangeRefusedException.Reason.CONFLICT;
import static io.sprunje.change.ChangeRefusedException.Reason.READ_ONLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.aviary.Clerk;
import io.sprunje.aviary.Desk;
import io.sprunje.aviary.Label;
import io.sprunje.aviary.Memo;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.request.Settings;
import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.Test;

class ChangeTest extends Office {
  @Test
  void aNewRowGetsTypedValuesItsHooksAndItsRelations() {
    Change create =
        Change.create()
            .with("name", "oak")
            .with("bought", "4.3.2021")
            .with("price", 12.5)
            .with("tree", "oak")
            .through("memos", List.of(Change.create().with("body", "hello")))
            .through("labels", List.of(Change.of(ADD, 1), Change.of(ADD, "2"), Change.of(ADD, 1)))
            .through("clerk", List.of(Change.create().with("number", 5).with("office", "ours")));

    Object id = change(DESKS, create).get(0);

    assertThat(
            run(DESKS, "filters[id]=" + id, "fields=bought,price,tree,stamp")
                .rows()
                .get(0)
                .values())
        .containsExactly(LocalDate.of(2021, 3, 4), new BigDecimal("12.50"), "oak", "new");
    assertThat(sql("SELECT body FROM Memo WHERE desk_id = " + id)).containsExactly("hello");
    assertThat(sql("SELECT labels_id FROM Desk_Label ORDER BY 1")).containsExactly("1", "2");
    assertThat(sql("SELECT clerk_id FROM Desk WHERE id = " + id)).containsExactly("5");
  }

  @Test
  void bothSidesStayInStepForThoseWhoReadTheEntitiesLater() {
    Object second = change(DESKS, Change.create().with("name", "second")).get(0);
    Function<Object, List<Object>> seen =
        id ->
            with(
                m ->
                    List.of(
                        m.find(Desk.class, id).memos.size(),
                        m.find(Label.class, 1).desks.size(),
                        ((Clerk) Hibernate.unproxy(m.find(Clerk.class, 1))).desk.id));
    assertThat(seen.apply(desk)).containsExactly(2, 0, desk);

    change(
        DESKS,
        through(second, "memos", Change.of(ADD, memo))
            .through("labels", List.of(Change.of(ADD, 1)))
            .through("clerk", List.of(Change.of(SET, 1))));
    assertThat(seen.apply(desk)).containsExactly(1, 1, second);
    assertThat(seen.apply(second)).containsExactly(1, 1, second);

    change(MEMOS, Change.of(DESTROY, memo));
    change(CLERKS, through(1, "desk", Change.of(SET, desk)));
    assertThat(seen.apply(second)).containsExactly(0, 1, desk);

    change(DESKS, Change.of(DESTROY, second));
    assertThat(seen.apply(desk)).containsExactly(1, 0, desk);
  }

  @Test
  void nestedChangesRunInOrderAndRemoveKeepsTheRow() {
    change(
        DESKS,
        through(desk, "labels", Change.of(ADD, 1), Change.of(ADD, 2), Change.of(REMOVE, 1)),
        through(
            desk,
            "memos",
            Change.of(UPDATE, memo).with("body", "edited"),
            Change.create().with("body", "second")),
        through(desk, "clerk", Change.of(SET, null)));
    assertThat(sql("SELECT labels_id FROM Desk_Label")).containsExactly("2");
    assertThat(sql("SELECT body FROM Memo WHERE office = 'ours' AND desk_id = " + desk))
        .containsExactlyInAnyOrder("edited", "second");
    assertThat(sql("SELECT clerk_id FROM Desk WHERE id = " + desk)).containsExactly("null");

    change(DESKS, through(desk, "memos", Change.of(DESTROY, memo)));
    assertThat(sql("SELECT id FROM Memo")).hasSize(3).doesNotContain("" + memo);
    assertThat(sql("SELECT id FROM Label")).hasSize(3);
  }

  @Test
  void aRowThatNeedsAParentCanBeCreatedWithOneAndNotWithout() {
    Change memo = Change.create().with("body", "x");

    assertThat(change(MEMOS, memo.through("desk", List.of(Change.of(SET, desk))))).hasSize(1);
    assertThat(mistakes(MEMOS, memo))
        .singleElement()
        .asString()
        .contains("A required value is missing");
  }

  @Test
  void aFailureInTheLastChangeUndoesTheFirst() {
    Change first = Change.create().with("name", "never");

    // A provider makes no foreign keys on SQLite.
    if (!Schema.SQLITE) {
      assertThat(reason(DESKS, first, Change.of(DESTROY, desk))).isEqualTo(CONFLICT);
    }
    assertThat(reason(DESKS, first, Change.create().with("name", "theirs"))).isEqualTo(CONFLICT);
    assertThat(reason(DESKS, first, through(desk, "memos", Change.of(REMOVE, memo))))
        .isEqualTo(CONFLICT);
  }

  @Test
  void everyMistakeIsReportedBeforeAnythingIsWritten() {
    Change wrong =
        Change.create()
            .with("stamp", "x")
            .with("price", "1.234")
            .with("bought", "2021")
            .with("office", 5)
            .through("labels", List.of(Change.create()))
            .through("memos", List.of(Change.create().with("body", " ")));

    assertThat(
            mistakes(DESKS, wrong, Change.of(UPDATE, "x").with("name", "n".repeat(21))).stream()
                .map(m -> m.split(":")[0]))
        .containsExactlyInAnyOrder(
            "[0].stamp",
            "[0].price",
            "[0].bought",
            "[0].office",
            "[0].name",
            "[0].labels",
            "[0].memos.body",
            "[1].id",
            "[1].name");
    assertThat(mistakes(CLERKS, Change.of(UPDATE, 1).with("number", 3)))
        .containsExactly("number: A row's key cannot be changed.");
  }

  @Test
  void theEntitysOwnValidationSpeaks() {
    assertThat(mistakes(DESKS, Change.create().with("name", "hey!")))
        .containsExactly("name: must not shout");
    assertThat(mistakes(DESKS, Change.of(UPDATE, desk).with("name", "hey!")))
        .containsExactly("name: must not shout");
    assertThat(mistakes(DESKS, Change.of(UPDATE, desk).with("name", "root")))
        .containsExactly("name: That name is reserved.");
  }

  @Test
  void validationIsSkippedOnlyWhereTheTableAllowsAndNeverTheWhitelist() {
    BiFunction<Sprunje<?>, Change, Runnable> unchecked =
        (table, change) ->
            () ->
                with(
                    m ->
                        table.change(
                            m, new ChangeRequest(List.of(change), false), Settings.defaults()));

    unchecked.apply(MEMOS, Change.of(UPDATE, memo).with("body", "")).run();

    assertThat(sql("SELECT body FROM Memo WHERE id = " + memo)).containsExactly("");
    assertThat(problems(unchecked.apply(MEMOS, Change.of(UPDATE, memo).with("office", "x"))))
        .hasSize(1);
    assertThat(problems(unchecked.apply(DESKS, Change.of(UPDATE, desk).with("name", ""))))
        .hasSize(1);
  }

  @Test
  void aTableAllowsOnlyTheChangesThatItDeclares() {
    assertThat(reason(LABELS, Change.of(DESTROY, 1))).isEqualTo(READ_ONLY);
    assertThat(reason(CLERKS, Change.of(DESTROY, 1))).isEqualTo(READ_ONLY);
    assertThat(mistakes(DESKS.without("price"), Change.of(UPDATE, desk).with("price", 1)))
        .hasSize(1);
  }

  @Test
  void aStaleVersionIsAConflict() {
    Object version = column(run(DESKS), "version").get(0);
    change(DESKS, Change.of(UPDATE, desk).with("version", version).with("name", "one"));

    assertThat(reason(DESKS, Change.of(UPDATE, desk).with("version", version).with("name", "two")))
        .isEqualTo(CONFLICT);
  }

  /** The second update commits after the first has read the row, and before it writes. */
  @Test
  void ofTwoConcurrentUpdatesToOneVersionOneIsAConflict() {
    Change update = Change.of(UPDATE, desk).with("version", column(run(DESKS), "version").get(0));
    RelatedTables interruption =
        name ->
            LABELS.extendQuery(
                q -> CompletableFuture.runAsync(() -> once(update.with("name", "winner"))).join());
    Change loser =
        Change.of(UPDATE, desk)
            .through("labels", List.of(Change.of(ADD, 1)))
            .with("price", 1)
            .with(update.values());

    ChangeRefusedException refusal =
        catchThrowableOfType(
            ChangeRefusedException.class,
            () ->
                with(
                    m ->
                        DESKS
                            .among(interruption)
                            .change(m, ChangeRequest.of(loser), Settings.defaults())));

    assertThat(refusal.reason()).isEqualTo(CONFLICT);
    assertThat(sql("SELECT name, price FROM Desk WHERE id = " + desk))
        .containsExactly("[winner, null]");
  }

  private void once(Change change) {
    if (!sql("SELECT name FROM Desk").contains("winner")) {
      change(DESKS, change);
    }
  }

  @Test
  void aChangeIsMadeAgainstTheDatabaseAndNotAStaleCache() {
    with(manager -> manager.find(Memo.class, memo));
    Units.inTransaction(
        FACTORY,
        manager ->
            manager.createNativeQuery("UPDATE Memo SET body = 'behind its back'").executeUpdate());

    change(MEMOS, Change.of(UPDATE, memo).with("body", "first"));

    assertThat(sql("SELECT body FROM Memo WHERE id = " + memo)).containsExactly("first");
  }

  @Test
  void theCallersTransactionIsJoinedAndAFailureMarksIt() {
    try (EntityManager manager = FACTORY.createEntityManager()) {
      manager.getTransaction().begin();
      DESKS.change(
          manager,
          ChangeRequest.of(Change.of(UPDATE, desk).with("name", "pending")),
          Settings.defaults());
      assertThat(manager.getTransaction().getRollbackOnly()).isFalse();

      assertThatThrownBy(
              () ->
                  DESKS.change(
                      manager,
                      ChangeRequest.of(Change.of(DESTROY, theirDesk)),
                      Settings.defaults()))
          .isInstanceOf(ChangeRefusedException.class);
      assertThat(manager.getTransaction().getRollbackOnly()).isTrue();
      manager.getTransaction().rollback();
    }
    assertThat(sql("SELECT name FROM Desk")).doesNotContain("pending");
  }
}
