package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.aviary.Feather;
import io.sprunje.declare.Fields;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransformationTest {
  private final List<Integer> batches = new ArrayList<>();
  private UnaryOperator<List<Row>> last = rows -> rows;

  private final Sprunje<Feather> feathers =
      new Sprunje<>("feathers", Feather.class) {
        @Override
        protected void declare(Fields<Feather> fields) {
          fields.add("id").filterable();
          fields.input("mm", "millimetres");
          fields
              .transformed("length", String.class)
              .sortable(Integer.class, q -> q.builder().neg(q.path("millimetres")));
          fields.add("nicknames", "owl.nicknames");
        }

        @Override
        protected List<Row> applyTransformations(List<Row> rows) {
          batches.add(rows.size());
          return last.apply(
              rows.stream()
                  .map(row -> row.with("length", row.get("mm") + " mm of " + row.get("id")))
                  .toList());
        }
      };

  @Test
  void itReadsInputsAndUnchosenFieldsThatAreNeverSent() {
    assertThat(run(feathers, "size=1", "fields=length").rows().get(0).asMap())
        .isEqualTo(Map.of("length", "7 mm of 1"));
    assertThat(run(feathers.without("id"), "size=1").rows().get(0).asMap())
        .containsOnlyKeys("length", "nicknames");
    assertThat(problems(() -> run(feathers, "fields=mm"))).hasSize(1);
  }

  @Test
  void aCustomSortWorksWithCursors() {
    SprunjeRequest request = request("sorts[length]=asc", "filters[id]=<=250");
    List<String> expected =
        IntStream.rangeClosed(1, 250)
            .boxed()
            .sorted(Comparator.comparing(id -> -(id * 7 % 100)))
            .map(String::valueOf)
            .toList();

    assertThat(CursorTest.walk(feathers, request, 40, false)).isEqualTo(expected);
  }

  @Test
  void anExportIsTransformedBatchByBatch() {
    List<Row> rows = run(feathers, "format=csv").rows();

    assertThat(batches).hasSize(12).containsOnly(1_000);
    assertThat(rows.get(11_999).get("length")).isEqualTo("0 mm of 12000");
    assertThat(rows)
        .allSatisfy(
            row ->
                assertThat(row.get("nicknames"))
                    .isEqualTo(FLOCK.owls.get((int) (row.get("id", Long.class) % 240)).nicknames));
  }

  @Test
  void itCannotDropRows() {
    last = rows -> rows.subList(1, rows.size());

    assertThatThrownBy(() -> run(feathers, "size=5")).hasMessageContaining("made 4 rows of 5");
  }
}
