package io.sprunje;

import static io.sprunje.StatementTest.FEATHERS;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.statements;
import static io.sprunje.aviary.Aviary.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.harness.Schema;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Report;
import io.sprunje.request.Settings;
import io.sprunje.result.SprunjeResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ListenerTest {
  private final List<Report> reports = new ArrayList<>();

  private SprunjeResult heard(String... parameters) {
    return with(
        manager ->
            FEATHERS.run(
                manager, request(parameters), Settings.defaults().withListener(reports::add)));
  }

  @Test
  void aPageIsReportedWithTheStatementsThatReallyRan() {
    int real = statements(() -> heard("size=7", "filters[owl]=secret||i")).size();

    assertThat(reports)
        .singleElement()
        .extracting(Report::table, Report::statements, Report::rows, Report::failure)
        .containsExactly("feathers", real, 7L, Optional.empty());
    assertThat(reports.get(0).time()).isPositive();
    assertThat(reports.toString()).doesNotContain("secret");
  }

  @Test
  void streamedRowsAreReportedOnceTheyAreRead() {
    SprunjeResult result = heard("format=csv", "fields=id");
    assertThat(reports).isEmpty();

    result.rows();

    assertThat(reports)
        .singleElement()
        .extracting(Report::statements, Report::rows)
        .containsExactly(Schema.MYSQL ? 3 : 2, 12_000L);
  }

  @Test
  void aRefusalIsReportedToo() {
    assertThatThrownBy(() -> heard("size=x")).isInstanceOf(BadRequestException.class);

    assertThat(reports)
        .singleElement()
        .extracting(Report::failure)
        .isEqualTo(Optional.of(BadRequestException.class));
  }
}
