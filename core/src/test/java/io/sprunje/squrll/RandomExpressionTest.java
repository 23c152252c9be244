package io.sprunje.squrll;

import static io.sprunje.aviary.Aviary.FLOCK;
import static io.sprunje.aviary.Aviary.ids;
import static io.sprunje.aviary.Aviary.owls;
import static io.sprunje.aviary.Aviary.parameters;
import static io.sprunje.aviary.Aviary.run;
import static io.sprunje.aviary.OwlSprunje.OWLS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.aviary.Oracle;
import io.sprunje.aviary.Owl;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RandomExpressionTest {
  private static final Squrll SQURLL = Squrll.defaults().withDefaultLimit(Window.ALL);
  private static final List<String> TEXT = List.of("name", "note", "keeper");
  private static final List<String> ORDERED = List.of("id", "name", "weight", "price", "hatched");

  /** A tree, and what plain Java makes of it. */
  record Tree(Condition condition, Predicate<Owl> test) {
    @Override
    public String toString() {
      return SQURLL.print(condition);
    }
  }

  @Property(tries = 1_000, seed = "40")
  void aTreePrintedAndParsedAgainIsTheSameTree(@ForAll("anyText") Condition tree) {
    assertThat(SQURLL.parseFilter(SQURLL.print(tree), Settings.defaults())).isEqualTo(tree);
  }

  @Property(tries = 300, seed = "41")
  void theEngineTheSqlClausesAndPlainJavaFindTheSameRows(@ForAll("overOwls") Tree tree) {
    String filter = "filter=" + SQURLL.print(tree.condition());
    SprunjeRequest request =
        SQURLL.parse(parameters(filter, "fields=id", "listable=false"), Settings.defaults());

    assertThat(ids(run(OWLS, request))).isEqualTo(owls(tree.test()));
    if (Jdbc.isSupported()) {
      assertThat(Jdbc.ids(Jdbc.clauses(SQURLL, filter))).isEqualTo(owls(tree.test()));
    }
  }

  @Provide
  Arbitrary<Condition> anyText() {
    Arbitrary<String> text =
        Arbitraries.strings().withChars("ab \"\\()%é\n").withChars("and or null").ofMaxLength(8);
    Arbitrary<Tree> leaves =
        Combinators.combine(
                Arbitraries.of("a", "and", "Or_1", "is"),
                Arbitraries.of(Word.values()),
                text.list().ofMinSize(1).ofMaxSize(3))
            .as(
                (field, word, values) ->
                    word.sense.of(
                        switch (word.operand) {
                          case KEYWORD -> Condition.compare(field, Operator.NULL);
                          case LIST -> Condition.compare(field, word.operator, values.toArray());
                          default -> Condition.compare(field, word.operator, values.get(0));
                        }))
            .map(condition -> new Tree(condition, owl -> true));
    return trees(leaves, 3).map(Tree::condition);
  }

  @Provide
  Arbitrary<Tree> overOwls() {
    return trees(Arbitraries.of(Word.values()).flatMap(RandomExpressionTest::leaf), 3);
  }

  private static Arbitrary<Tree> trees(Arbitrary<Tree> leaves, int depth) {
    if (depth == 0) {
      return leaves;
    }
    Arbitrary<List<Tree>> parts = trees(leaves, depth - 1).list().ofMinSize(2).ofMaxSize(3);
    Function<List<Tree>, List<Condition>> conditions =
        all -> all.stream().map(Tree::condition).toList();
    return Arbitraries.oneOf(
        leaves,
        parts.map(
            all ->
                new Tree(
                    new Condition.And(conditions.apply(all)),
                    owl -> all.stream().allMatch(t -> t.test().test(owl)))),
        parts.map(
            all ->
                new Tree(
                    new Condition.Or(conditions.apply(all)),
                    owl -> all.stream().anyMatch(t -> t.test().test(owl)))));
  }

  private static Arbitrary<Tree> leaf(Word word) {
    boolean like = word.operator == Operator.LIKE || word.operator == Operator.ILIKE;
    List<String> fields =
        like
            ? TEXT
            : word.operator == Operator.IN
                ? List.of("note", "species", "retired", "keeper", "price", "hatched")
                : ORDERED;
    return Arbitraries.of(fields)
        .flatMap(
            field -> {
              List<?> choices =
                  like
                      ? List.of(
                          "%i%", "_d%", "A%", "a_b", "%\\%", "%!", "%GUA", "live", "%", "edge")
                      : FLOCK.owls.stream()
                          .flatMap(owl -> Oracle.values(owl, field).stream())
                          .distinct()
                          .toList();
              return Arbitraries.of(choices)
                  .list()
                  .ofMinSize(1)
                  .ofMaxSize(word.operand == Word.Operand.LIST ? 3 : 1)
                  .map(values -> leaf(field, word, values));
            });
  }

  private static Tree leaf(String field, Word word, List<?> values) {
    boolean isNull = word.operand == Word.Operand.KEYWORD;
    Condition.Compare test =
        isNull
            ? Condition.compare(field, Operator.NULL)
            : Condition.compare(
                field, word.operator, values.stream().map(Object::toString).toArray());
    return new Tree(
        word.sense.of(test),
        owl -> {
          List<Object> own = Oracle.values(owl, field);
          boolean passes =
              isNull
                  ? own.isEmpty()
                  : own.stream()
                      .anyMatch(a -> values.stream().anyMatch(b -> passes(a, word.operator, b)));
          return word.sense == Word.Sense.PLAIN
              ? passes
              : !passes && (word.sense == Word.Sense.COMPLEMENT || !own.isEmpty());
        });
  }

  private static boolean passes(Object own, Operator operator, Object value) {
    return switch (operator) {
      case LT -> Oracle.compare(own, value) < 0;
      case LTE -> Oracle.compare(own, value) <= 0;
      case GT -> Oracle.compare(own, value) > 0;
      case GTE -> Oracle.compare(own, value) >= 0;
      case LIKE -> like(own.toString(), value.toString());
      case ILIKE -> like(Oracle.lower(own.toString()), Oracle.lower(value.toString()));
      default -> own.equals(value);
    };
  }

  private static boolean like(String text, String pattern) {
    return text.matches(
        "(?s)" + Pattern.quote(pattern).replace("%", "\\E.*\\Q").replace("_", "\\E.\\Q"));
  }
}
