package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.schema.Total;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class TotalsTest {
  @Test
  void totalsCoverEveryFilteredRowOnceAndPassTheRangeOfTheField() {
    List<Owl> found =
        FLOCK.owls.stream()
            .filter(o -> Oracle.contains(Oracle.values(o, "habitats"), "forest"))
            .toList();
    var weights =
        found.stream().filter(o -> o.weight != null).mapToLong(o -> o.weight).summaryStatistics();

    var totals = run(OWLS, "filters[habitats]=forest", "totals=true", "size=3").totals();

    assertThat(weights.getSum()).isGreaterThan(Integer.MAX_VALUE);
    assertThat(totals.get("weight"))
        .containsEntry(Total.SUM, BigDecimal.valueOf(weights.getSum()))
        .containsEntry(
            Total.AVG,
            BigDecimal.valueOf(weights.getSum())
                .divide(BigDecimal.valueOf(weights.getCount()), MathContext.DECIMAL64))
        .containsEntry(Total.MIN, -5)
        .containsEntry(Total.MAX, 2_000_000_000);
    assertThat(totals.get("price").get(Total.SUM))
        .isEqualTo(
            found.stream()
                .map(o -> o.price)
                .filter(Objects::nonNull)
                .reduce(BigDecimal::add)
                .orElseThrow());
    assertThat(totals.get("hatched").get(Total.MAX))
        .isEqualTo(
            found.stream()
                .map(o -> o.hatched)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow());
  }

  @Test
  void overNoRowsASumIsZeroAndTheRestAreNull() {
    assertThat(run(OWLS, "filters[id]=0", "totals=true").totals().get("weight").values())
        .containsExactly(BigDecimal.ZERO, null, null, null);
  }
}
