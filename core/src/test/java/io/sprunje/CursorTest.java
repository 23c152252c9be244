package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Oracle;
import io.sprunje.request.Problem;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Cursors;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CursorTest {
  /** The keys of all rows, gathered page by page from one end. */
  static List<String> walk(Sprunje<?> table, SprunjeRequest request, int size, boolean backward) {
    List<String> keys = new ArrayList<>();
    String cursor = null;
    do {
      SprunjeResult page =
          run(table, request.withWindow(new Window.Keyset(cursor, backward, size)));
      keys.addAll(backward ? 0 : keys.size(), page.rows().stream().map(Row::key).toList());
      Cursors cursors = page.cursors().orElseThrow();
      cursor = backward ? cursors.previous() : cursors.next();
    } while (cursor != null && keys.size() < 1_000);
    return keys;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"note", "chip", "ring", "seen_at", "sold_at", "fed_at", "wingspan", "wakes_at"})
  void cursorsCarryEveryTypeWithoutLoss(String field) {
    SprunjeRequest request =
        request("sorts[" + field + "]=desc", "fields=id", "listable=false", "count=false");
    List<String> all = run(OWLS, request).rows().stream().map(Row::key).toList();

    assertThat(walk(OWLS, request, 7, false)).isEqualTo(all);
  }

  @Test
  void theEndsHaveNoCursorBeyondThem() {
    assertThat(run(OWLS, "size=10").cursors().orElseThrow().previous()).isNull();
    assertThat(run(OWLS, "size=10", "page=23").cursors().orElseThrow().next()).isNull();
    assertThat(run(OWLS, "size=all").cursors()).isEmpty();
  }

  @Test
  void anOffsetPageLeadsOnByCursor() {
    Cursors cursors = run(OWLS, "size=2", "page=2").cursors().orElseThrow();

    assertThat(ids(run(OWLS, "size=2", "after=" + cursors.next()))).containsExactly(7L, 8L);
    assertThat(ids(run(OWLS, "size=2", "before=" + cursors.previous()))).containsExactly(3L, 4L);
    assertThat(run(OWLS, "size=500", "after=" + cursors.next()).countFiltered()).hasValue(240);
  }

  /** Bookmarks hold these, so this text must stay readable. */
  @Test
  void aVersionOneCursorStaysReadable() {
    String cursor = "1.WyIyMTUzNjAzOSIsIjExIiwiMTAwIl0";

    assertThat(ids(run(OWLS, "sorts[weight]=desc", "size=500", "after=" + cursor)))
        .isEqualTo(
            FLOCK.owls.stream()
                .filter(o -> o.weight != null && (o.weight < 11 || (o.weight == 11 && o.id < 100)))
                .sorted(Oracle.order(List.of(SortKey.desc("weight"))))
                .map(owl -> owl.id)
                .toList());
  }

  @Test
  void aCursorBelongsToOneSortOfOneTable() {
    String after =
        "after=" + run(OWLS, "sorts[weight]=asc", "size=5").cursors().orElseThrow().next();

    for (String sort :
        List.of("sorts[rank]=asc", "sorts[weight]=desc", "sorts[weight]=asc_nulls_first", "")) {
      assertThat(problems(() -> run(OWLS, sort, "size=5", after)))
          .extracting(Problem::cause)
          .containsExactly(Problem.Cause.BAD_CURSOR);
    }
    assertThat(problems(() -> run(OWLS.named("others"), "sorts[weight]=asc", "size=5", after)))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "1.", "1.!!", "1.e30", "1.WzFd", "1.WyJhIg", "2.W10"})
  void aDamagedCursorIsRefused(String cursor) {
    assertThat(problems(() -> run(OWLS, "size=5", "before=" + cursor)))
        .extracting(Problem::parameter)
        .containsExactly("before");
  }

  @ParameterizedTest
  @CsvSource({
    "size=5,page=0,after",
    "size=5,offset=5,after",
    "size=5,before=x,after",
    "size=all,x=1,size"
  })
  void aCursorStandsAloneWithANumericSize(String size, String other, String blamed) {
    String after = "after=" + run(OWLS, "size=5").cursors().orElseThrow().next();

    assertThat(problems(() -> run(OWLS, size, other, after)))
        .extracting(Problem::parameter)
        .containsExactly(blamed);
  }
}
