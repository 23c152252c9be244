package io.sprunje;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.request;
import static io.sprunje.aviary.Aviary.statements;
import static io.sprunje.aviary.Aviary.with;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Keeper;
import io.sprunje.aviary.Label;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.Species;
import io.sprunje.change.Change;
import io.sprunje.change.ChangeRequest;
import io.sprunje.request.CountCache;
import io.sprunje.request.Settings;
import io.sprunje.request.Window;
import io.sprunje.result.Option;
import io.sprunje.result.SprunjeResult;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CacheTest {
  private final CountCache cache = new CountCache(1_000, Duration.ofMinutes(5));
  private final Settings settings = Settings.defaults().withCache(cache);

  private SprunjeResult cached(Sprunje<?> table, String... parameters) {
    return with(
        manager ->
            table.run(
                manager,
                request(parameters).withFields(List.of("id")).withWindow(Window.page(0, 1)),
                settings));
  }

  @Test
  void aSecondRequestReadsOnlyItsRows() {
    String[] request = {"filters[name]=i", "facets=species", "totals=true"};
    SprunjeResult first = cached(OWLS, request);

    assertThat(
            statements(
                () ->
                    assertThat(cached(OWLS, request))
                        .returns(first.listable(), SprunjeResult::listable)
                        .returns(first.totals(), SprunjeResult::totals)))
        .hasSize(1);
    cache.clear();
    assertThat(statements(() -> cached(OWLS, request))).hasSizeGreaterThan(10);
  }

  /** One table, whose scope depends on something that the cache cannot see. */
  @ParameterizedTest
  @ValueSource(strings = {"equal", "builder", "in", "uuid"})
  void scopesNeverShareAnEntry(String style) {
    AtomicReference<Keeper> user = new AtomicReference<>();
    Sprunje<Owl> own =
        OWLS.extendQuery(
            q ->
                q.where(
                    switch (style) {
                      case "equal" -> q.equal("keeper.name", user.get().name);
                      case "builder" -> q.builder().equal(q.path("keeper.name"), user.get().name);
                      case "in" -> q.path("keeper.name").in(List.of(user.get().name, "nobody"));
                      default -> q.builder().equal(q.path("keeper.id"), user.get().id);
                    }));

    for (int round = 0; round < 2; round++) {
      for (Keeper keeper : FLOCK.keepers.subList(0, 4)) {
        user.set(keeper);
        SprunjeResult result = cached(own);
        assertThat(result.count()).hasValue(keeper.owls.size());
        assertThat(result.listable().get("keeper").items())
            .containsExactly(new Option(keeper.name, keeper.name));
      }
    }
    assertThat(statements(() -> cached(own))).hasSize(1);
  }

  @Test
  void filtersDoNotShareEither() {
    for (Species species : Species.values()) {
      assertThat(cached(OWLS, "filters[species]=" + species, "listable=false").countFiltered())
          .hasValue(owls(owl -> owl.species == species).size());
    }
  }

  @Tag("not-on-ignite")
  @Test
  void ourOwnWritesClearIt() {
    Sprunje<Label> labels =
        Sprunje.of("labels", Label.class, fields -> fields.add("id").writable());
    Consumer<Change> write =
        change -> with(manager -> labels.change(manager, ChangeRequest.of(change), settings));
    Stream.of(101, 102).forEach(id -> write.accept(Change.create().with("id", id)));
    long before = cached(labels).count().orElseThrow();

    write.accept(Change.create().with("id", 103));

    assertThat(cached(labels).count()).hasValue(before + 1);
  }

  @Test
  void itIsBoundedInSizeAndTime() {
    AtomicInteger loads = new AtomicInteger();
    Supplier<List<Integer>> load = () -> Collections.nCopies(10, loads.incrementAndGet());

    for (CountCache tight :
        List.of(new CountCache(5, Duration.ofMinutes(5)), new CountCache(1_000, Duration.ZERO))) {
      assertThat(tight.get("key", load)).isNotEqualTo(tight.get("key", load));
    }
  }

  @Test
  void aLongStatementCountsTowardsTheSize() {
    Supplier<List<Object>> load = () -> List.of(new Object());
    Object brief = List.of("x".repeat(3_000), List.of(1, 2));
    Object huge = List.of("x".repeat(150_000), List.of(1, 2));

    assertThat(cache.get(brief, load)).isEqualTo(cache.get(brief, load));
    assertThat(cache.get(huge, load)).isNotEqualTo(cache.get(huge, load));
  }
}
