package io.sprunje.squrll;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.parameters;
import static io.sprunje.aviary.Aviary.problems;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Oracle;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.SortKey;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class SqlClausesTest {
  private static final Squrll SQURLL = Squrll.defaults();

  @Test
  void aRequestBecomesFourParameterisedClauses() {
    SqlColumns columns =
        SqlColumns.create()
            .with("title", String.class)
            .with("active", "s.is_active", Boolean.class)
            .with("name", String.class);
    Parameters asked =
        parameters(
            "filter=title like \"_Manager_\" and active eq true",
            "sort=name.dsc.nullsfirst",
            "limit=20",
            "offset=40",
            "count=true");

    SqlClauses sql = SQURLL.toSql(asked, columns, Settings.defaults());

    assertThat(sql.filter())
        .isEqualTo(
            SqlClause.of("AND (title LIKE ? ESCAPE '!' AND s.is_active = ?)", "_Manager_", true));
    assertThat(sql.sort()).isEqualTo(SqlClause.of("ORDER BY name DESC NULLS FIRST"));
    assertThat(sql.sort(",").sql()).isEqualTo(", name DESC NULLS FIRST");
    assertThat(sql.range()).isEqualTo(SqlClause.of("LIMIT ? OFFSET ?", 20, 40L));
    assertThat(sql.count().sql()).isEqualTo(", COUNT(*) OVER() AS _count");
  }

  @Test
  void whatWasNotAskedForIsEmptyButForTheDefaultLimit() {
    SqlClauses sql =
        SQURLL.toSql(parameters("page=3", "size=9"), SqlColumns.create(), Settings.defaults());

    assertThat(sql.filter().plus(sql.sort()).plus(sql.count()).sql()).isEmpty();
    assertThat(sql.range().parameters()).containsExactly(20, 0L);
  }

  @Test
  void aTopLevelOrStaysInsideTheCallersCondition() {
    Assumptions.assumeTrue(Jdbc.isSupported(), "The clauses are for PostgreSQL and H2.");
    SqlClauses asked =
        Jdbc.clauses(
            SQURLL,
            "filter=id lt 0 or fed_at gte \"2021\"",
            "sort=weight.desc.nullslast",
            "limit=5",
            "offset=2",
            "count=true");
    SqlClause sql =
        SqlClause.of("SELECT o.id")
            .plus(asked.count())
            .plus(Jdbc.FROM)
            .plus(SqlClause.of("WHERE p.name = ?", "Ada"))
            .plus(asked.filter())
            .plus(asked.sort())
            .plus(asked.range());
    List<Long> expected =
        FLOCK.owls.stream()
            .filter(
                owl ->
                    "Ada".equals(Oracle.keeper(owl))
                        && owl.fedAt != null
                        && owl.fedAt.getYear() >= 2021)
            .sorted(Oracle.order(List.of(SortKey.desc("weight").withNullsFirst(false))))
            .map(owl -> owl.id)
            .toList();

    assertThat(Jdbc.column("id", sql)).isEqualTo(expected.subList(2, 7));
    assertThat(Jdbc.column("_count", sql)).containsOnly((long) expected.size());
    assertThat(Jdbc.ids(Jdbc.clauses(SQURLL, "limit=0"))).isEmpty();
  }

  @Test
  void onlyDeclaredColumnsAndValidValuesPass() {
    assertThat(
            problems(
                () ->
                    Jdbc.clauses(
                        SQURLL,
                        "filter=chip eq 1 or weight eq 3000000000",
                        "sort=name;drop",
                        "limit=10001")))
        .extracting(Problem::cause)
        .containsExactly(
            Problem.Cause.UNKNOWN_FIELD,
            Problem.Cause.OUT_OF_RANGE,
            Problem.Cause.UNKNOWN_FIELD,
            Problem.Cause.OVER_LIMIT);
  }
}
