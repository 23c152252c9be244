package io.sprunje.flop;

import static io.sprunje.aviary.Aviary.FACTORY;
import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.parameters;
import static io.sprunje.aviary.Aviary.problems;
import static io.sprunje.aviary.Aviary.statements;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.aviary.Species;
import io.sprunje.request.Settings;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FlopTest {
  private static final Sprunje<Owl> PETS =
      Sprunje.of(
          "pets",
          Owl.class,
          fields -> {
            fields.add("id").filterable();
            fields.add("name").sortable().filterable();
            fields.add("age", "weight").sortable();
            fields.add("species").filterable();
            fields.defaultSort(SortKey.asc("name"), SortKey.desc("age"));
            fields.defaultSize(30);
            fields.maxSize(100);
          });

  private EntityManager manager;

  @BeforeEach
  void open() {
    manager = FACTORY.createEntityManager();
  }

  @AfterEach
  void close() {
    manager.close();
  }

  private Flop flop(Sprunje<?> table, String... parameters) {
    return Flop.validate(table, manager, Flop.parse(parameters(parameters)), Settings.defaults());
  }

  private static List<Object> idsOf(List<Row> rows) {
    return rows.stream().map(row -> row.get("id")).toList();
  }

  static Stream<Arguments> operators() {
    return Stream.of(
        operator("note", "==", "live", o -> "live".equals(o.note)),
        operator("note", "!=", "live", o -> o.note != null && !o.note.equals("live")),
        operator("note", "=~", "ÁG", o -> Oracle.contains(o.note, "ág")),
        operator("id", "<", "3", o -> o.id < 3),
        operator("id", "<=", "3", o -> o.id <= 3),
        operator("id", ">", "237", o -> o.id > 237),
        operator("id", ">=", "237", o -> o.id >= 237),
        operator(
            "weight", "in", "1,11", o -> o.weight != null && (o.weight == 1 || o.weight == 11)),
        operator(
            "weight", "not_in", "1,11", o -> o.weight != null && o.weight != 1 && o.weight != 11),
        operator("note", "empty", "true", o -> o.note == null),
        operator("nicknames", "empty", "false", o -> !o.nicknames.isEmpty()),
        operator("note", "not_empty", "true", o -> o.note != null),
        operator("note", "like", "%", o -> o.note != null && o.note.contains("%")),
        operator("note", "not_like", "LIVE", o -> o.note != null && !o.note.contains("LIVE")),
        operator("note", "ilike", "_", o -> Oracle.contains(o.note, "_")),
        operator(
            "note", "not_ilike", "LIVE", o -> o.note != null && !Oracle.contains(o.note, "live")),
        operator("name", "like_and", " i  a ", o -> o.name.contains("i") && o.name.contains("a")),
        operator("name", "like_or", "I A", o -> o.name.contains("I") || o.name.contains("A")),
        operator(
            "name",
            "ilike_and",
            "I A",
            o -> Oracle.contains(o.name, "i") && Oracle.contains(o.name, "a")),
        operator("name", "ilike_or", "PIG,bo", o -> o.name.equals("Pig") || o.name.equals("Bubo")),
        operator("name", "starts_with", "i", o -> o.name.equals("Iris")),
        operator("name", "ends_with", "IG", o -> o.name.endsWith("ig")),
        operator(
            "habitats", "contains", "Forest", o -> Oracle.values(o, "habitats").contains("Forest")),
        operator(
            "habitats",
            "not_contains",
            "Forest",
            o -> !Oracle.values(o, "habitats").contains("Forest")),
        operator("called", "", "hedw", o -> o.name.equals("Hedwig")),
        operator("name", "==", "", o -> true));
  }

  private static Arguments operator(
      String field, String operator, String values, Predicate<Owl> test) {
    return Arguments.of(field, operator, values, test);
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @MethodSource("operators")
  void eachOperatorFindsItsRows(String field, String operator, String values, Predicate<Owl> test) {
    Stream<String> list =
        Stream.of(values.split(","))
            .map(value -> "filters[0][value]" + (values.contains(",") ? "[]=" : "=") + value);
    String[] parameters =
        Stream.concat(
                Stream.of("filters[0][field]=" + field, "filters[0][op]=" + operator, "limit=500"),
                list)
            .toArray(String[]::new);

    assertThat(idsOf(flop(OWLS, parameters).all())).isNotEmpty().isEqualTo(owls(test));
  }

  @Test
  void directionsPairByPositionAndATableHasItsDefaults() {
    List<Long> expected =
        FLOCK.owls.stream()
            .sorted(Oracle.order(List.of(SortKey.asc("name"), SortKey.desc("weight"))))
            .map(o -> o.id)
            .toList();

    assertThat(
            Flop.parse(
                    parameters(
                        "order_by[]=name",
                        "order_by[]=age",
                        "order_directions[]=desc_nulls_last",
                        "texture=fluffy"))
                .sort())
        .containsExactly(SortKey.desc("name").withNullsFirst(false), SortKey.asc("age"));
    assertThat(idsOf(flop(PETS).all())).isEqualTo(expected.subList(0, 30));
    assertThat(idsOf(flop(PETS, "limit=10", "offset=19").all()))
        .isEqualTo(expected.subList(19, 29));
    assertThat(flop(OWLS).all()).hasSize(50);
  }

  @Test
  void theSchemaTellsWhatWasDeclared() {
    TableSchema schema = PETS.schema(FACTORY);

    assertThat(schema.names(FieldSchema::sortable)).containsExactly("name", "age");
    assertThat(schema.names(FieldSchema::filterable)).containsExactly("id", "name", "species");
    assertThat(List.of(schema.defaultSize(), schema.maxSize(), schema.defaultSort().size()))
        .containsExactly(30, 100, 2);
  }

  @Test
  void metaPlacesThePage() {
    assertThat(flop(PETS, "limit=10", "filters[0][field]=id", "filters[0][value]=0").meta())
        .isEqualTo(new Meta(0L, 1L, false, false, null, null, 10, null, null, 0L, 0L, null, null));
    assertThat(flop(PETS, "page=2", "page_size=100").run().meta())
        .isEqualTo(new Meta(100L, 2L, true, true, 200L, 3L, 100, 0L, 1L, 240L, 3L, null, null));
    assertThat(flop(PETS, "offset=101", "limit=100").meta())
        .isEqualTo(new Meta(101L, 3L, true, true, 201L, 3L, 100, 1L, 2L, 240L, 3L, null, null));
    assertThat(flop(PETS, "page=99999999999999999999").run().meta().hasNextPage()).isFalse();
  }

  @Test
  void cursorsGoBothWaysAndCountNothing() {
    Meta last = flop(OWLS, "last=3").meta();
    Flop.Page before = flop(OWLS, "last=2", "before=" + last.startCursor()).run();

    assertThat(last)
        .isEqualTo(
            new Meta(
                null,
                null,
                false,
                true,
                null,
                null,
                3,
                null,
                null,
                null,
                null,
                last.startCursor(),
                last.endCursor()));
    assertThat(ids(before.data())).containsExactly(236L, 237L);
    assertThat(idsOf(flop(OWLS, "first=1", "after=" + before.meta().endCursor()).all()))
        .containsExactly(238L);
  }

  @Test
  void aRequestBuiltInCodeGivesEachPartWithOneStatement() {
    Sprunje<Owl> barnOwls = PETS.extendQuery(q -> q.where(q.equal("species", Species.BARN)));
    SprunjeRequest request =
        SprunjeRequest.create().where(Flop.filter("id", "<=", 100)).withWindow(Window.offset(1, 2));
    long expected = owls(o -> o.species == Species.BARN && o.id <= 100).size();

    assertThat(statements(() -> Flop.validate(barnOwls, manager, request, Settings.defaults())))
        .isEmpty();
    Flop flop = Flop.validate(barnOwls, manager, request, Settings.defaults());
    assertThat(statements(() -> assertThat(flop.all()).hasSize(2))).hasSize(1);
    assertThat(statements(() -> assertThat(flop.count()).isEqualTo(expected))).hasSize(1);
    assertThat(statements(() -> assertThat(flop.meta().totalCount()).isEqualTo(expected)))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          offset=-1;                                 offset must be greater than or equal to 0
          limit=-1;                                  limit must be greater than 0
          page=0;                                    page must be greater than 0
          first=x;                                   first is invalid
          page_size=101;                             page_size must be less than or equal to 100
          limit=10&offset=0&page=5&page_size=10;     limit cannot combine multiple pagination types
          first=1&last=1;                            first cannot combine multiple pagination types
          first=1&after=x;                           after is invalid
          order_by[]=species;                        order_by has an invalid entry. There is no sortable field “species”. Use one of: name, age.
          order_by=name;                             order_by is invalid
          order_by[]=name&order_directions[]=up;     order_directions has an invalid entry
          filters[0][field]=age&filters[0][value]=1; filters[0][field] is invalid
          filters[0][field]=id&filters[0][value]=x;  filters[0][value] is invalid. id: “x” is not a number
          filters[0][field]=id&filters[0][op]=~;     filters[0][op] is invalid
          filters[0][value]=1;                       filters[0][field] can't be blank
          filters[name]=x;                           filters[name] is invalid
          filters[0][field]=id&filters[0][value][]=1&filters[0][value][]=2;    filters[0][value] is invalid. This operator takes one value
          filters[0][field]=name&filters[0][op]=contains&filters[0][value]=a; filters[0][value] is invalid. name: This field has one value
          """)
  void mistakesHaveFlopsWords(String query, String expected) {
    assertThat(problems(() -> flop(PETS, query.split("&"))))
        .singleElement()
        .satisfies(
            problem ->
                assertThat(problem.parameter() + " " + problem.message()).startsWith(expected));
  }
}
