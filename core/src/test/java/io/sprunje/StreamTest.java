package io.sprunje;

import static io.sprunje.StatementTest.FEATHERS;
import static io.sprunje.aviary.Aviary.FACTORY;
import static io.sprunje.aviary.Aviary.POOL;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.aviary.Feather;
import io.sprunje.aviary.OwlSprunje;
import io.sprunje.internal.work.LargeReplies;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StreamTest {
  @Test
  void manyRowsAreReadOnlyAsTheyAreConsumed() throws IOException {
    SprunjeResult result = run(FEATHERS, "fields=id", "sorts[id]=desc");
    List<Object> ids = new ArrayList<>();
    Set<Integer> connections = new HashSet<>();

    result.forEachRow(
        row -> {
          ids.add(row.get("id"));
          connections.add(POOL.getHikariPoolMXBean().getActiveConnections());
        });

    assertThat(result.isStreamed()).isTrue();
    assertThat(ids).hasSize(Feather.COUNT).startsWith(12_000L).endsWith(1L);
    assertThat(connections).containsExactly(1);
    assertThat(POOL.getHikariPoolMXBean().getActiveConnections()).isZero();
  }

  @Test
  void manyRelatedRowsAreLoadedOnlyWithLeave() {
    Sprunje<Feather> feathers =
        Sprunje.of(
                "feathers",
                Feather.class,
                fields -> {
                  fields.add("id");
                  fields.relation("owl", "owl", "owls");
                })
            .among(RelatedTables.of(OwlSprunje.OWLS));
    Function<String, SprunjeRequest> withOwl =
        size -> request(size).include("owl", "owl", request("fields=id"));
    Runnable unguard =
        LargeReplies.guardedBy(
            rows -> {
              throw new IllegalStateException("no room");
            });
    try {
      assertThat(run(feathers, withOwl.apply("size=5000")).rows()).hasSize(5_000);
      assertThatThrownBy(() -> run(feathers, withOwl.apply("size=5001"))).hasMessage("no room");
      assertThatThrownBy(() -> run(feathers, withOwl.apply("size=all"))).hasMessage("no room");
    } finally {
      unguard.run();
    }
    assertThat(run(feathers, withOwl.apply("size=all")).rows())
        .hasSize(Feather.COUNT)
        .allMatch(row -> row.related("owl").size() == 1);
  }

  @Test
  void aFewRowsHoldNoConnection() {
    assertThat(run(FEATHERS, "fields=id", "filters[id]=<=10000").isStreamed()).isFalse();
  }

  @Test
  void anOffsetAppliesToAllRows() {
    assertThat(ids(run(FEATHERS, request("fields=id").withWindow(Window.offset(3, Window.ALL)))))
        .hasSize(11_997)
        .startsWith(4L);
    assertThat(
            ids(run(FEATHERS, request("fields=id").withWindow(Window.offset(11_998, Window.ALL)))))
        .containsExactly(11_999L, 12_000L);
  }

  @Test
  void aConsumerThatFailsLeavesNoConnectionBehind() {
    SprunjeResult result = run(FEATHERS, "format=csv");

    assertThatThrownBy(
            () ->
                result.forEachRow(
                    row -> {
                      throw new IOException("gone");
                    }))
        .hasMessage("gone");
    assertThat(POOL.getHikariPoolMXBean().getActiveConnections()).isZero();
  }

  @Tag("not-on-ignite")
  @Test
  void theCallersTransactionIsUsedAndLeftOpen() {
    try (EntityManager manager = FACTORY.createEntityManager()) {
      manager.getTransaction().begin();
      manager.remove(manager.find(Feather.class, 1L));

      assertThat(ids(FEATHERS.run(manager, request("fields=id")))).hasSize(11_999).startsWith(2L);
      assertThat(manager.getTransaction().isActive()).isTrue();
      manager.getTransaction().rollback();
    }
  }

  @Test
  void aStreamedRowHasTheValuesThatAPageHas() {
    Sprunje<Feather> feathers =
        Sprunje.of(
            "feathers",
            Feather.class,
            fields -> {
              fields.add("id");
              Stream.of(
                      "name species temper chip hatched fedAt wakesAt seenAt soldAt vintage weight wingspan retired price tame ring"
                          .split(" "))
                  .forEach(name -> fields.add(name, "owl." + name));
              fields.add("keeper", "owl.keeper.id");
              fields.computed(
                  "noted", Boolean.class, q -> q.builder().isNotNull(q.path("owl.note")));
            });
    SprunjeResult streamed = run(feathers, "size=all");
    assertThat(streamed.isStreamed()).isTrue();
    assertThat(streamed.rows().subList(0, 240)).isEqualTo(run(feathers, "size=240").rows());
  }
}
