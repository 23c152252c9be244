package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.OwlSprunje;
import io.sprunje.request.Problem;
import io.sprunje.request.SortKey;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DistinctTest {
  private static final Sprunje<Owl> MASKED =
      new OwlSprunje() {
        @Override
        protected List<Row> applyTransformations(List<Row> rows) {
          return rows.stream()
              .map(row -> row.with("name", row.get("name", String.class).length() + " letters"))
              .toList();
        }
      };

  private static List<List<Object>> distinct(
      Sprunje<?> table, Window window, String... parameters) {
    return run(table, request(parameters).withDistinct(true).withWindow(window).withListable(false))
        .rows()
        .stream()
        .map(Row::values)
        .toList();
  }

  @Test
  void theOtherFieldsBreakTiesInSqlAndInJavaAlike() {
    List<List<Object>> expected =
        FLOCK.owls.stream()
            .sorted(Oracle.order(List.of(SortKey.desc("keeper"), SortKey.asc("rank"))))
            .map(owl -> Arrays.<Object>asList(owl.retired ? 10 : 2, Oracle.keeper(owl)))
            .distinct()
            .toList();

    for (Sprunje<Owl> table : List.of(OWLS, MASKED)) {
      assertThat(distinct(table, Window.all(), "fields=rank,keeper", "sorts[keeper]=desc"))
          .isEqualTo(expected);
      assertThat(distinct(table, Window.offset(3, 4), "fields=rank,keeper", "sorts[keeper]=desc"))
          .isEqualTo(expected.subList(3, 7));
    }
  }

  @Test
  void aTransformationIsNeverBypassed() {
    assertThat(distinct(MASKED, Window.all(), "fields=name").stream().map(row -> row.get(0)))
        .containsExactly("6 letters", "4 letters", "5 letters", "3 letters");
  }

  @Test
  void onlyChosenFieldsCanBeSorted() {
    assertThat(problems(() -> distinct(OWLS, Window.all(), "fields=name", "sorts[id]=asc")))
        .extracting(Problem::parameter)
        .containsExactly("sorts[id]");
  }
}
