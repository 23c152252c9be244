package io.sprunje.depot;

import io.sprunje.Sprunje;
import io.sprunje.declare.SprunjeQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scope as an application might write it, and the rows that it must leave. */
public record Scope(
    String name,
    Function<SprunjeQuery<?>, Predicate> condition,
    java.util.function.Predicate<Depot.Fact> keeps) {
  private static final int STYLES = 8;

  /** The empty scope in every style. */
  public static List<Scope> empty() {
    return IntStream.range(0, STYLES).mapToObj(style -> ofTeams(style, List.of())).toList();
  }

  /** A tree of conditions on teams and clients, some of which may be empty. */
  public static Scope random(Random random, int depth) {
    int choice = random.nextInt(depth == 0 ? 3 : 5);
    if (choice == 0) {
      return new Scope(
          "vip",
          q -> q.equal("client.vip", true),
          row -> row.client() != null && row.client().vip());
    } else if (choice < 3) {
      return ofTeams(
          random.nextInt(STYLES),
          Depot.TEAMS.stream().filter(team -> random.nextInt(3) > 0).toList());
    }
    Scope a = random(random, depth - 1);
    Scope b = random(random, depth - 1);
    return choice == 3
        ? new Scope(
            "(" + a + " or " + b + ")",
            q -> q.or(a.condition.apply(q), b.condition.apply(q)),
            a.keeps.or(b.keeps))
        : new Scope(
            "(" + a + " and " + b + ")",
            q -> q.and(a.condition.apply(q), b.condition.apply(q)),
            a.keeps.and(b.keeps));
  }

  public static Scope ofTeams(int style, List<String> teams) {
    return new Scope(
        "style " + style + " " + teams,
        q -> inTeams(q, style, teams),
        row -> teams.contains(row.team()));
  }

  private static Predicate inTeams(SprunjeQuery<?> q, int style, List<String> teams) {
    CriteriaBuilder cb = q.builder();
    Predicate[] each =
        teams.stream().map(team -> cb.equal(q.path("team"), team)).toArray(Predicate[]::new);
    return switch (style) {
      case 0 -> q.or(each);
      case 1 -> cb.or(each);
      case 2 -> Stream.of(each).reduce(cb.disjunction(), cb::or);
      case 3 -> cb.not(cb.and(Stream.of(each).map(Predicate::not).toArray(Predicate[]::new)));
      case 4 -> Stream.of(each).map(cb::not).reduce(cb.conjunction(), cb::and).not();
      case 5 -> q.path("team").in(teams);
      case 6 -> cb.and(cb.conjunction(), q.or(each));
      default -> {
        Subquery<Long> members = q.subquery(Long.class);
        members.select(members.from(Client.class).get("id")).where(cb.or(each));
        yield cb.exists(members);
      }
    };
  }

  public <T> Sprunje<T> on(Sprunje<T> table) {
    return table.extendQuery(q -> q.where(condition.apply(q)));
  }

  @Override
  public String toString() {
    return name;
  }
}
