package io.sprunje.aviary;

import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.statements;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.Sprunje;
import io.sprunje.harness.Units;
import io.sprunje.harness.Warnings;
import io.sprunje.request.Limit;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.Window;
import io.sprunje.result.UnavailableException;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.criteria.CriteriaBuilder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.ignite.IgniteCheckedException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Requests that would halt a node, or hold one's planner for minutes. */
class IgniteClusterTest {
  private static final Sprunje<Feather> FEATHERS =
      Sprunje.of(
          "feathers",
          Feather.class,
          fields -> {
            fields.add("id").sortable().filterable();
            fields.add("habitats", "owl.habitats.name");
          });

  @AfterEach
  void noNodeHasFailed() {
    assertThat(run(FEATHERS, "fields=id", "size=1").count()).hasValue(Feather.COUNT);
    assertThat(IgniteCluster.FAILURES).isEmpty();
  }

  @Test
  void noLargeWindowIsSent() {
    List<String> sent =
        statements(
            () -> {
              assertThat(
                      ids(run(FEATHERS, "fields=id", "count=false", "size=100", "page=20000000")))
                  .isEmpty();
              assertThat(
                      ids(
                          run(
                              FEATHERS,
                              request("fields=id").withWindow(Window.offset(11_998, Window.ALL)))))
                  .containsExactly(11_999L, 12_000L);
            });

    assertThat(sent).isNotEmpty().noneMatch(sql -> sql.contains("OFFSET"));
  }

  @Test
  void keysGoInBatches() {
    assertThat(
            statements(
                () ->
                    assertThat(run(FEATHERS, "size=2500", "count=false").rows())
                        .allMatch(row -> row.get("habitats") != null)))
        .hasSize(4);
  }

  @Test
  void aLongListFindsItsRows() {
    Stream<String> odd = IntStream.range(0, 1_000).mapToObj(i -> "filters[id][in]=" + (2 * i + 1));
    Stream<String> names =
        IntStream.range(0, 200)
            .mapToObj(i -> "filters[note][not_in]=" + (i == 0 ? "live" : "live" + i));

    assertThat(
            ids(
                run(
                    OWLS,
                    Stream.of(odd, names, Stream.of("fields=id", "listable=false"))
                        .flatMap(each -> each)
                        .toArray(String[]::new))))
        .containsExactlyInAnyOrderElementsOf(
            owls(owl -> owl.id % 2 == 1 && !"live".equals(owl.note)));
  }

  @Test
  void manyRangesArePlanned() {
    String ranges =
        IntStream.range(0, 40).mapToObj(i -> 5 * i + ".." + (5 * i + 1)).collect(joining("||"));

    assertThat(ids(run(FEATHERS, "fields=id", "size=100", "count=false", "filters[id]=" + ranges)))
        .hasSize(79)
        .startsWith(1L, 5L, 6L);
  }

  @Test
  void tooManyValuesAreRefusedAndNeverSent() {
    String[] periods =
        IntStream.range(0, 1_000)
            .mapToObj(i -> "filters[fed_at][in]=" + (2000 + i))
            .toArray(String[]::new);

    assertThat(
            statements(
                () ->
                    assertThat(problems(() -> run(OWLS, periods)))
                        .extracting(Problem::parameter)
                        .containsExactly("filters[fed_at][in]")))
        .isEmpty();
  }

  /** No node stops in the middle of a function, so only the client can end this wait. */
  @Test
  void theTimeLimitFreesTheRequestAndItsConnection() {
    Sprunje<Feather> slow =
        FEATHERS.extendQuery(
            q -> {
              CriteriaBuilder cb = q.builder();
              q.where(
                  cb.equal(
                      cb.function(
                          "pause",
                          Integer.class,
                          cb.<Double>selectCase()
                              .when(cb.equal(q.path("id"), 7), 30.0)
                              .otherwise(0.0)),
                      0));
            });
    Settings brief = Settings.defaults().with(Limit.QUERY_SECONDS, 3);
    // A first run with no pauses, so that planning takes none of the limit on a busy machine.
    IgniteCluster.Functions.WAKE_UPS.release(100);
    run(slow, "fields=id");
    IgniteCluster.Functions.WAKE_UPS.drainPermits();

    assertThatThrownBy(() -> with(manager -> slow.run(manager, request("fields=id"), brief)))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("took too long");
    int stillPaused = IgniteCluster.Functions.PAUSED.get();
    IgniteCluster.Functions.WAKE_UPS.release(stillPaused);
    assertThat(stillPaused).isOne();
    assertThat(Aviary.POOL.getHikariPoolMXBean().getActiveConnections()).isZero();
  }

  @Test
  void startUpWarnsOfEachUnsoundRuleThatIsOn() throws IgniteCheckedException {
    assertThat(warningsAtStartUp()).isEmpty();
    IgniteCluster.disableRules(
        Stream.of(IgniteCluster.UNSOUND_RULES).skip(1).toArray(String[]::new));
    try {
      assertThat(warningsAtStartUp())
          .singleElement()
          .asString()
          .contains("Add MergeJoinConverter to the cluster property");
    } finally {
      IgniteCluster.disableRules(IgniteCluster.UNSOUND_RULES);
    }
  }

  @Entity(name = "Quill")
  @Table(name = "feather")
  static class Quill {
    @Id Long id;
  }

  private static List<String> warningsAtStartUp() {
    try (EntityManagerFactory factory = Units.open(Aviary.POOL, Map.of(), List.of(Quill.class))) {
      return Warnings.during(
          () -> Sprunje.of("quills", Quill.class, fields -> fields.add("id")).check(factory));
    }
  }
}
