package io.sprunje;

import static io.sprunje.aviary.Aviary.FACTORY;
import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.column;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.Aviary.statements;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.aviary.Keeper;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.OwlSprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.Fields;
import io.sprunje.request.Problem;
import io.sprunje.request.SortKey;
import io.sprunje.schema.Total;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DeclarationTest {
  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake("Owl has no attribute \"nmae\". It has: chip, fedAt", f -> f.add("nmae")),
        mistake(
            "Keeper has no attribute \"age\". It has: boss, grade", f -> f.add("a", "keeper.age")),
        mistake("ends at a whole Keeper", f -> f.add("keeper")),
        mistake("goes on past a plain value", f -> f.add("a", "name.length")),
        mistake("declared twice", f -> f.add("id")),
        mistake("cannot name a field", f -> f.add("_all", "name")),
        mistake("many values for each row", f -> f.add("nicknames").sortable()),
        mistake("many values for each row", f -> f.add("m", "sightings.minutes").totals(Total.SUM)),
        mistake("Add parsedBy", f -> f.add("ring").filterable()),
        mistake("has no SUM", f -> f.add("hatched").totals(Total.SUM)),
        mistake("cannot be the label", f -> f.add("weight").label()),
        mistake("Override applyTransformations", f -> f.transformed("a", String.class)),
        mistake(
            "not in the database", f -> f.filter("a", (q, v) -> q.contains("name", v)).sortable()),
        mistake("It can use: id", f -> f.defaultSort(SortKey.asc("name"))),
        mistake("1 or more", f -> f.defaultSize(0)),
        mistake("no attribute \"nmae\"", f -> f.filter("a", (q, v) -> q.contains("nmae", v))),
        mistake("is not text", f -> f.filter("a", (q, v) -> q.contains("weight", v))),
        mistake("no attribute \"eggs\"", f -> f.computed("a", Long.class, q -> q.count("eggs"))),
        mistake(
            "has many values",
            f -> f.add("name").sortable(String.class, q -> q.path("habitats.name"))));
  }

  private static Arguments mistake(String message, Consumer<Fields<Owl>> declaration) {
    return Arguments.of(message, declaration);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void aMistakeFailsAtStartUpWithItsFix(String message, Consumer<Fields<Owl>> declaration) {
    Consumer<Fields<Owl>> id = fields -> fields.add("id");

    assertThatThrownBy(() -> Sprunje.of("owls", Owl.class, id.andThen(declaration)).check(FACTORY))
        .isInstanceOf(DeclarationException.class)
        .hasMessageStartingWith("Table \"owls\": ")
        .hasMessageContaining(message);
  }

  @Test
  void aScopeIsCheckedToo() {
    assertThatThrownBy(() -> OWLS.extendQuery(q -> q.where(q.equal("kepper.id", 1))).check(FACTORY))
        .hasMessageContaining("no attribute \"kepper\"");
    assertThatThrownBy(() -> OWLS.extendQuery(q -> q.root().join("habitats")).check(FACTORY))
        .hasMessageContaining("would repeat rows");
    assertThatThrownBy(() -> OWLS.without("colour").check(FACTORY))
        .hasMessageContaining("no field \"colour\"");
    assertThatThrownBy(() -> Sprunje.of("a", String.class, f -> {}).check(FACTORY))
        .hasMessageContaining("not an entity");
  }

  @Test
  void aSoundDeclarationPassesWithoutAStatement() {
    assertThat(statements(() -> new OwlSprunje().check(FACTORY))).isEmpty();
  }

  @Test
  void aPathCanBeMetamodelAttributes() {
    var keeper = FACTORY.getMetamodel().entity(Owl.class).getAttribute("keeper");
    var grade = FACTORY.getMetamodel().entity(Keeper.class).getAttribute("grade");
    Sprunje<Owl> table =
        Sprunje.of("owls", Owl.class, fields -> fields.add("grade", keeper, grade));

    assertThat(column(run(table), "grade"))
        .isEqualTo(
            FLOCK.owls.stream().map(owl -> owl.keeper == null ? null : owl.keeper.grade).toList());
  }

  @Test
  void defaultsApplyWhereARequestIsSilent() {
    Sprunje<Owl> table =
        Sprunje.of(
            "owls",
            Owl.class,
            fields -> {
              fields.add("id").sortable().filterable();
              fields.defaultSort(SortKey.desc("id"));
              fields.defaultSize(2);
              fields.maxSize(3);
            });

    assertThat(ids(run(table))).containsExactly(240L, 239L);
    assertThat(ids(run(table, "size=0", "page=1", "sorts[id]="))).containsExactly(238L, 237L);
    assertThat(ids(run(table, "size=3", "sorts[id]=asc"))).containsExactly(1L, 2L, 3L);
    assertThat(ids(run(table, "size=all", "filters[id]=<4"))).hasSize(3);
    assertThat(problems(() -> run(table, "size=4")))
        .extracting(Problem::parameter)
        .containsExactly("size");
    assertThat(problems(() -> run(table, "size=all")))
        .extracting(Problem::parameter)
        .containsExactly("size");
    assertThat(run(table, "format=csv").rows()).hasSize(240);
  }
}
