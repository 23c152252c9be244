package io.sprunje.change;

import static io.sprunje.change.Change.Kind.ADD;
import static io.sprunje.change.Change.Kind.DESTROY;
import static io.sprunje.change.Change.Kind.REMOVE;
import static io.sprunje.change.Change.Kind.SET;
import static io.sprunje.change.Change.Kind.UPDATE;
import static io.sprunje.change.ChangeRefusedException.Reason.NOT_FOUND;
import static io.sprunje.change.ChangeRefusedException.Reason.OUT_OF_SCOPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * No change reads or alters a row outside the caller's scope. Each refusal also checks every row.
 */
class ChangeScopeTest extends Office {
  @Test
  void aRowOutsideTheScopeIsAsAbsentAsOneThatIsNotThere() {
    assertThat(refused(DESKS, Change.of(UPDATE, theirDesk).with("name", "x")))
        .hasMessage(refused(DESKS, Change.of(DESTROY, -1)).getMessage());
    assertThat(reason(DESKS, Change.of(DESTROY, theirDesk))).isEqualTo(NOT_FOUND);
  }

  @Test
  void aRowCannotBeMovedOrCreatedOutOfScope() {
    assertThat(reason(DESKS, Change.of(UPDATE, desk).with("office", "theirs")))
        .isEqualTo(OUT_OF_SCOPE);
    assertThat(reason(DESKS, Change.create().with("name", "x").with("office", "theirs")))
        .isEqualTo(OUT_OF_SCOPE);
    assertThat(
            reason(
                DESKS,
                through(desk, "clerk", Change.create().with("number", 5).with("office", "theirs"))))
        .isEqualTo(OUT_OF_SCOPE);
  }

  @Test
  void nothingLinksToARowOutsideTheRelatedScope() {
    assertThat(reason(DESKS, through(desk, "labels", Change.of(ADD, 9)))).isEqualTo(NOT_FOUND);
    assertThat(reason(DESKS, through(desk, "clerk", Change.of(SET, 9)))).isEqualTo(NOT_FOUND);
    assertThat(reason(MEMOS, through(memo, "desk", Change.of(SET, theirDesk))))
        .isEqualTo(NOT_FOUND);
    assertThat(
            reason(
                MEMOS,
                Change.create()
                    .with("body", "x")
                    .through("desk", List.of(Change.of(SET, theirDesk)))))
        .isEqualTo(NOT_FOUND);
  }

  @Test
  void aNestedChangeReachesOnlyThatParentsChildrenInScope() {
    for (int other : List.of(theirMemo, memoOnTheirDesk)) {
      for (Change change :
          List.of(
              Change.of(UPDATE, other).with("body", "x"),
              Change.of(DESTROY, other),
              Change.of(REMOVE, other))) {
        assertThat(reason(DESKS, through(desk, "memos", change))).isEqualTo(NOT_FOUND);
      }
    }
  }

  @Test
  void aLinkCannotTakeARowAwayFromOneOutsideTheScope() {
    assertThat(reason(DESKS, through(desk, "clerk", Change.of(SET, 2)))).isEqualTo(OUT_OF_SCOPE);
    assertThat(reason(DESKS, through(desk, "memos", Change.of(ADD, memoOnTheirDesk))))
        .isEqualTo(OUT_OF_SCOPE);
    assertThat(reason(CLERKS, through(2, "desk", Change.of(SET, desk)))).isEqualTo(OUT_OF_SCOPE);
    assertThat(reason(CLERKS, through(2, "desk", Change.of(SET, null)))).isEqualTo(OUT_OF_SCOPE);
  }
}
