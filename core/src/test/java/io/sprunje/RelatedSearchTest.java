package io.sprunje;

import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.statements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.aviary.Aviary;
import io.sprunje.aviary.Feather;
import io.sprunje.aviary.Owl;
import io.sprunje.harness.Units;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches that reach into related tables, in the ways that PostgreSQL needs. */
class RelatedSearchTest {
  private static final boolean POSTGRESQL = Aviary.URL.startsWith("jdbc:postgresql:");

  private static final Sprunje<Feather> FEATHERS =
      Sprunje.of(
          "feathers",
          Feather.class,
          fields -> {
            fields.add("id").searchable();
            fields.add("owl", "owl.name").searchable();
            fields.add("keeper", "owl.keeper.name").searchable();
            fields.add("boss", "owl.keeper.boss.name").searchable();
          });

  @BeforeAll
  static void letThePlannerKnowTheSize() {
    if (POSTGRESQL) {
      Units.inTransaction(
          Aviary.FACTORY, manager -> manager.createNativeQuery("ANALYZE Feather").executeUpdate());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ada,strict",
    "ed,loose",
    "bubo ben,strict",
    "i a ben,loose",
    "77,strict",
    "xyzzy,loose"
  })
  void findsWhatPlainJavaDoes(String words, String match) {
    List<Object> expected =
        LongStream.rangeClosed(1, Feather.COUNT)
            .filter(id -> Stream.of(words.split(" ")).allMatch(word -> has(id, word)))
            .<Object>mapToObj(id -> id)
            .toList();
    SprunjeResult result = run(FEATHERS, "size=50", "search=" + words, "text_match=" + match);
    assertThat(result.countFiltered()).hasValue(expected.size());
    assertThat(ids(result)).isEqualTo(expected.stream().limit(50).toList());
  }

  private static boolean has(long feather, String word) {
    Owl owl = Aviary.FLOCK.owls.get((int) (feather % Aviary.FLOCK.owls.size()));
    Stream<String> keepers =
        Stream.iterate(owl.keeper, Objects::nonNull, keeper -> keeper.boss)
            .limit(2)
            .map(keeper -> keeper.name);
    return word.equals(String.valueOf(feather))
        || Stream.concat(Stream.of(owl.name), keepers)
            .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(word));
  }

  @Test
  void aLargeTableIsCountedByTheKeysOfItsRelatedRows() {
    assumeTrue(POSTGRESQL, "Only PostgreSQL says how large a table is.");
    assertThat(statements(() -> run(FEATHERS, "size=5", "search=ada")))
        .filteredOn(sql -> sql.contains("COUNT(") && sql.contains("WHERE"))
        .singleElement()
        .asString()
        .contains("= ANY")
        .doesNotContain("JOIN", "LIKE");
  }

  @Test
  void manyWordsAreNotCompiledAndTheApplicationsSettingComesBack() {
    assumeTrue(POSTGRESQL, "Only PostgreSQL compiles statements.");
    Sprunje<Owl> table =
        Sprunje.of(
            "owls",
            Owl.class,
            fields -> {
              fields.add("habitats", "habitats.name").searchable();
              fields.computed(
                  "jit",
                  String.class,
                  q ->
                      q.builder()
                          .function("current_setting", String.class, q.builder().literal("jit")));
            });
    SprunjeRequest many = Aviary.request("size=1", "search=f o r e s t");
    assertThat(run(table, many).rows().get(0).get("jit")).isEqualTo("off");
    Units.inTransaction(
        Aviary.FACTORY,
        manager -> {
          manager.createNativeQuery("SET LOCAL jit = on").executeUpdate();
          assertThat(table.run(manager, many).rows().get(0).get("jit")).isEqualTo("off");
          assertThat(
                  table
                      .run(manager, Aviary.request("size=1", "search=forest"))
                      .rows()
                      .get(0)
                      .get("jit"))
              .isEqualTo("on");
        });
  }
}
