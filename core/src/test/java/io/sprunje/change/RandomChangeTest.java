package io.sprunje.change;

import static io.sprunje.change.Change.Kind.ADD;
import static io.sprunje.change.Change.Kind.CREATE;
import static io.sprunje.change.Change.Kind.DESTROY;
import static io.sprunje.change.Change.Kind.REMOVE;
import static io.sprunje.change.Change.Kind.SET;
import static io.sprunje.change.Change.Kind.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.change.MarketModel.Key;
import io.sprunje.change.MarketModel.Way;
import io.sprunje.harness.Schema;
import io.sprunje.request.Settings;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random requests under random scopes have the status and the effect that a model gives them. */
@Tag("not-on-ignite")
class RandomChangeTest {
  private static final long SEED = Long.getLong("sprunje.test.seed", 1);
  private static final int REQUESTS = Integer.getInteger("sprunje.test.changes", 100);
  private static final Set<String> BOTH = Set.of("a", "b");

  private final Random random = new Random(SEED);
  private MarketModel model = new MarketModel();
  private long lastId;

  @Test
  void theDatabaseFollowsTheModel() {
    List<String> statuses = new ArrayList<>();
    try (Schema schema = new Schema("random_changes")) {
      schema.sql(Market.TABLES);
      EntityManagerFactory factory =
          schema.open(schema.pool(), Map.of("hibernate.max_fetch_depth", 1), Market.ENTITIES);
      // This one lives on, and so holds entities that the other managers outdate.
      try (EntityManager lent = factory.createEntityManager()) {
        for (int i = 0; i < REQUESTS; i++) {
          try (EntityManager own = factory.createEntityManager()) {
            statuses.add(request(schema, random.nextInt(3) == 0 ? lent : own));
          }
        }
      }
    }
    assertThat(statuses).contains("200", "403", "404");
  }

  private String request(Schema schema, EntityManager manager) {
    boolean ofStalls = model.ids(false).size() >= 4 && random.nextInt(4) > 0;
    List<Change> changes = changes(ofStalls);
    Set<String> stallOrgs = scope();
    Set<String> wareOrgs = scope();
    String expected = "200";
    try {
      model = model.after(ofStalls, changes, stallOrgs, wareOrgs);
    } catch (MarketModel.Refused refused) {
      expected = refused.getMessage();
    }
    Sprunje<?> stalls = table(Market.Stall.class, true, stallOrgs);
    Sprunje<?> wares = table(Market.Ware.class, false, wareOrgs);
    Sprunje<?> table = (ofStalls ? stalls : wares).among(RelatedTables.of(stalls, wares));
    String request =
        "seed %s: %s %s under %s and %s"
            .formatted(
                SEED,
                table.name(),
                changes.stream().map(RandomChangeTest::show).toList(),
                stallOrgs,
                wareOrgs);

    assertThat(Writes.status(manager, Settings.defaults(), table, changes.toArray(Change[]::new)))
        .as(request)
        .isEqualTo(expected);
    assertThat(MarketModel.facts(schema))
        .as(request)
        .containsExactlyInAnyOrderElementsOf(model.facts());
    return expected;
  }

  private List<Change> changes(boolean ofStalls) {
    if (model.ids(ofStalls).size() < 4) {
      Change create = created();
      return List.of(model.ids(!ofStalls).isEmpty() ? create : nested(create, ofStalls, 0));
    }
    long id = pick(model.ids(ofStalls));
    if (random.nextInt(4) == 0 && !model.isReferredTo(new Key(ofStalls, id))) {
      return List.of(Change.of(DESTROY, id));
    }
    for (Way way : ways(ofStalls)) {
      for (long child : model.linked(way, new Key(ofStalls, id))) {
        if (model.linkCount(new Key(!ofStalls, child)) == 1 && random.nextInt(4) == 0) {
          List<Change> destroy = List.of(Change.of(DESTROY, child));
          return List.of(updated(id).through(ofStalls ? way.name() : way.inverse(), destroy));
        }
      }
    }
    if (random.nextInt(12) == 0 && !model.ids(!ofStalls).isEmpty()) {
      return List.of(nested(created(), ofStalls, 0));
    }
    List<Change> changes = new ArrayList<>();
    do {
      Change change = updated(id);
      do {
        change = nested(change, ofStalls, id);
      } while (random.nextInt(3) == 0);
      changes.add(random.nextInt(8) == 0 ? updated(id).with("org", org()) : change);
      id = pick(model.ids(ofStalls));
    } while (random.nextInt(4) == 0);
    return changes;
  }

  /** The change with one more through a relation. */
  private Change nested(Change change, boolean ofStalls, long id) {
    Way way = pick(ways(ofStalls));
    List<Long> linked = model.linked(way, new Key(ofStalls, id));
    List<Long> all = model.ids(!ofStalls);
    int kind = random.nextInt(10);
    Change inner;
    if (kind == 0 || all.isEmpty()) {
      inner = created();
    } else if (kind < 4 && !linked.isEmpty()) {
      inner = kind == 1 ? updated(pick(linked)) : Change.of(REMOVE, pick(linked));
    } else if (way.toOne(ofStalls)) {
      inner = Change.of(SET, kind == 4 ? null : pick(all));
    } else {
      inner = Change.of(ADD, pick(all));
    }
    return change.through(ofStalls ? way.name() : way.inverse(), List.of(inner));
  }

  private Change created() {
    return Change.create().with("id", ++lastId).with("org", org()).with("name", "new");
  }

  private Change updated(long id) {
    return Change.of(UPDATE, id).with("name", "n" + random.nextInt(3));
  }

  private String org() {
    return random.nextInt(3) == 0 ? "b" : "a";
  }

  private Set<String> scope() {
    int kind = random.nextInt(20);
    return kind == 0 ? Set.of() : kind < 7 ? Set.of(org()) : BOTH;
  }

  private <V> V pick(List<V> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Way> ways(boolean ofStalls) {
    return MarketModel.WAYS.stream().filter(way -> ofStalls || way.inverse() != null).toList();
  }

  private static <T> Sprunje<T> table(Class<T> entity, boolean ofStalls, Set<String> orgs) {
    Sprunje<T> table = Writes.table(ofStalls ? "stalls" : "wares", entity, "id", "org", "name");
    for (Way way : ways(ofStalls)) {
      table =
          Writes.with(
              table,
              ofStalls ? way.name() : way.inverse(),
              ofStalls ? "wares" : "stalls",
              way.toOne(ofStalls) ? SET : ADD,
              CREATE,
              UPDATE,
              DESTROY,
              REMOVE);
    }
    return table.extendQuery(
        q ->
            q.where(q.or(orgs.stream().map(org -> q.equal("org", org)).toArray(Predicate[]::new))));
  }

  private static String show(Change change) {
    return "%s %s %s %s"
        .formatted(
            change.kind(),
            change.key().orElse(""),
            change.values(),
            change.related().stream()
                .map(each -> each.getKey() + ": " + show(each.getValue()))
                .toList());
  }
}
