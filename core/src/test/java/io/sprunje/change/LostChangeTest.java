package io.sprunje.change;

import static io.sprunje.change.Change.Kind.ADD;
import static io.sprunje.change.Change.Kind.DESTROY;
import static io.sprunje.change.Change.Kind.REMOVE;
import static io.sprunje.change.Change.Kind.SET;
import static io.sprunje.change.Writes.link;
import static io.sprunje.change.Writes.table;
import static io.sprunje.change.Writes.update;
import static io.sprunje.change.Writes.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.change.Library.Book;
import io.sprunje.change.Library.Branch;
import io.sprunje.harness.Schema;
import io.sprunje.request.Settings;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FlushModeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change is written or refused. Branches 1 and 2 are ours, 3 is theirs, and 4 is hidden. */
@Tag("not-on-ignite")
class LostChangeTest {
  private static final Sprunje<Book> BOOKS =
      table("books", Book.class, "id", "title", "isbn", "code", "state", "twice")
          .extendQuery(
              q -> {},
              fields -> {
                Stream.of("room", "slot").forEach(n -> fields.add(n, "shelving." + n).writable());
                Stream.of("home", "buyer")
                    .forEach(n -> fields.relation(n, n, "ours").writable(SET));
                fields.relation("genre", "genre", "genres").writable(SET);
                fields.relation("reviews").writable(ADD);
              });
  private static final Sprunje<Branch> BRANCHES =
      table("ours", Branch.class, "id", "org")
          .extendQuery(
              q -> q.where(q.equal("org", "ours")),
              fields -> {
                Stream.of("stock", "display", "kept", "bought")
                    .forEach(name -> fields.relation(name, name, "books").writable(ADD, REMOVE));
                Stream.of("mascot", "pick")
                    .forEach(name -> fields.relation(name, name, "books").writable(SET));
              });
  private static final Sprunje<?> GENRES = table("genres", Library.Genre.class, "id", "name");
  private static final Sprunje<?> REVIEWS =
      with(
          with(table("reviews", Library.Review.class, "id"), "book", "books", SET),
          "branch",
          "ours",
          SET);
  private static final RelatedTables TABLES = RelatedTables.of(BOOKS, BRANCHES, GENRES, REVIEWS);

  private static Schema schema;
  private static EntityManagerFactory factory;

  @BeforeAll
  static void open() {
    schema = new Schema("lost_changes");
    schema.sql(Library.TABLES);
    // To load so many eager relations at once, Hibernate would join more tables than MariaDB can.
    factory = schema.open(schema.pool(), Map.of("hibernate.max_fetch_depth", 1), Library.ENTITIES);
  }

  @AfterAll
  static void close() {
    schema.close();
  }

  @BeforeEach
  void stock() {
    Stream.of(Library.TABLES).forEach(ddl -> schema.sql("DELETE FROM " + ddl.split(" ")[2]));
    schema.sql(
        "INSERT INTO branch (id, org, hidden)"
            + " VALUES (1, 'ours', 0), (2, 'ours', 0), (3, 'theirs', 0), (4, 'ours', 1)",
        "INSERT INTO book (id, title, isbn, code, room)"
            + " VALUES (1, 'old', '1', 'old', 'old'), (2, 'old', '2', 'old', 'old')",
        "INSERT INTO genre VALUES (1, 'old')");
    factory.getCache().evictAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          stock; ADD; UPDATE book SET stock_id = %s WHERE id = 1; stock_id FROM book WHERE id = 1
          display; ADD; INSERT INTO display VALUES (%s, 1); branch_id FROM display
          mascot; SET; UPDATE branch SET mascot_id = 1 WHERE id = %s; id FROM branch WHERE mascot_id = 1
          pick; SET; INSERT INTO pick VALUES (%s, 1); branch_id FROM pick
          """)
  void aOneWayRelationTakesAChildOnlyFromAParentInScope(
      String relation, Change.Kind kind, String give, String holder) {
    assumeFalse(
        Schema.MYSQL && Schema.HIBERNATE && relation.equals("pick"),
        "Hibernate writes this link in a syntax that MySQL has only from 8.0.19 on.");
    Change take = link(1, relation, kind, 1);
    Change create = Change.create().with("id", 9).with("org", "ours");
    for (String other : List.of("3", "4")) {
      stock();
      schema.sql(give.formatted(other));
      assertThat(status(BRANCHES, take)).isEqualTo("403");
      assertThat(status(BRANCHES, create.through(relation, List.of(Change.of(kind, 1)))))
          .isEqualTo("403");
      assertThat(schema.ask("SELECT " + holder)).containsExactly(other);
    }
    stock();
    schema.sql(give.formatted(2));
    assertThat(status(BRANCHES, take, take)).isEqualTo("200");
    assertThat(schema.ask("SELECT " + holder)).containsExactly("1");
  }

  @Test
  void aValueBesideALinkOutlivesTheCascadeFromTheOtherRow() {
    schema.sql("UPDATE book SET kept_id = 1", "INSERT INTO review VALUES (1, 1, 1, 1)");

    assertThat(status(BOOKS, link(1, "buyer", SET, null).with("title", "a"))).isEqualTo("200");
    assertThat(
            status(
                with(table("r", Library.Review.class, "stars"), "book", "books", SET),
                link(1, "book", SET, 1).with("stars", 5)))
        .isEqualTo("200");
    assertThat(schema.ask("SELECT stars FROM review")).containsExactly("5");
  }

  @Test
  void aValueAndALinkThatOneConstraintSpansAreWrittenTogether() {
    assumeFalse(Schema.MYSQL, "MySQL enforces a CHECK only from 8.0.16 on.");
    assertThat(status(BOOKS, update(1).with("title", "sorted"))).isEqualTo("409");
    assertThat(status(BOOKS, link(1, "genre", SET, 1).with("title", "sorted"))).isEqualTo("200");
    assertThat(book("CONCAT(title, genre_id)")).isEqualTo("sorted1");
  }

  @Test
  void noCascadeUndoesADestroyThatWasReportedDone() {
    schema.sql("INSERT INTO cover VALUES (1, 'red')", "UPDATE book SET cover_id = 1 WHERE id = 1");

    String status = status(table("c", Library.Cover.class, "colour"), Change.of(DESTROY, 1));
    assertThat(status(BOOKS, update(1).with("title", "later"))).isEqualTo("200");

    assertThat(status + " " + schema.ask("SELECT id FROM cover")).isIn("409 [1]", "200 []");
  }

  @Test
  void aRowLeavesTheCascadeOfAnEmbeddedRelationAndOfAMap() {
    schema.sql("UPDATE book SET kept_id = 1", "INSERT INTO review VALUES (1, 1, NULL, 1)");
    try (EntityManager manager = factory.createEntityManager()) {
      Branch branch = manager.find(Branch.class, 1);
      assertThat(List.of(branch.kept.size(), branch.reviews.size())).containsExactly(2, 1);

      assertThat(status(manager, BOOKS, Change.of(DESTROY, 1))).isEqualTo("200");
      assertThat(status(manager, REVIEWS, Change.of(DESTROY, 1))).isEqualTo("200");
      assertThat(status(manager, REVIEWS, created(2).through("branch", List.of(Change.of(SET, 1)))))
          .isEqualTo("200");
      assertThat(status(manager, BRANCHES, link(2, "kept", ADD, 2))).isEqualTo("200");

      assertThat(branch.kept).isEmpty();
      assertThat(branch.reviews).containsOnlyKeys(2);
    }
    assertThat(schema.ask("SELECT CONCAT(id, kept_id) FROM book")).containsExactly("22");
    assertThat(schema.ask("SELECT id FROM review")).containsExactly("2");
  }

  @Test
  void aChildThatMovesIsNoOrphan() {
    schema.sql("INSERT INTO review VALUES (1, 1, 1, NULL), (2, 1, 2, NULL)");

    assertThat(status(BOOKS, link(2, "reviews", ADD, 1))).isEqualTo("200");
    assertThat(status(REVIEWS, link(2, "book", SET, 1))).isEqualTo("200");

    assertThat(schema.ask("SELECT book_id FROM review ORDER BY id")).containsExactly("2", "1");
    try (EntityManager manager = factory.createEntityManager()) {
      assertThat(manager.find(Book.class, 1).reviews).extracting(r -> r.id).containsExactly(2);
    }
  }

  @Test
  void aColumnThatIsNotUpdatedTakesOnlyTheValueThatItHas() {
    assertThat(status(BOOKS, update(1).with("code", "new").with("room", "new").with("slot", "x")))
        .isEqualTo("400 code room");
    assertThat(status(BOOKS, update(1).with("code", "old").with("room", "old").with("slot", "y")))
        .isEqualTo("200");
    assertThat(book("CONCAT(code, room, slot)")).isEqualTo("oldoldy");
  }

  @Test
  void aColumnThatIsNotInsertedIsRefusedOnlyForANewRow() {
    assertThat(status(BOOKS, created(3).with("state", "lent"))).isEqualTo("400 state");
    assertThat(status(BOOKS, created(3).with("code", "c"), update(1).with("state", "lent")))
        .isEqualTo("200");
    assertThat(schema.ask("SELECT CONCAT(code, state) FROM book ORDER BY id"))
        .containsExactly("oldlent", "oldnew", "cnew");
  }

  @Test
  void aFormulaAndANaturalKeyCannotBeChanged() {
    assumeTrue(Schema.HIBERNATE);

    assertThat(status(BOOKS, update(1).with("twice", 7).with("isbn", "7")))
        .isEqualTo("400 twice isbn");
    assertThat(status(BOOKS, update(1).with("twice", 2).with("isbn", "1"))).isEqualTo("200");
  }

  @Test
  void aJoinColumnThatIsNotWrittenIsRefusedFromEitherSide() {
    List<Change> first = List.of(Change.of(SET, 1));
    assertThat(status(BOOKS, link(1, "home", SET, 1))).isEqualTo("400 home");
    assertThat(status(BOOKS, created(3).through("home", first))).isEqualTo("400 home");
    assertThat(status(BOOKS, link(1, "buyer", SET, 1))).isEqualTo("400 buyer");
    assertThat(status(BRANCHES, link(1, "bought", ADD, 1))).isEqualTo("400 bought");
    assertThat(status(BOOKS, created(3).through("buyer", first))).isEqualTo("200");
    assertThat(status(BRANCHES, link(1, "bought", REMOVE, 3))).isEqualTo("400 bought");
    assertThat(schema.ask("SELECT id FROM book WHERE buyer_id = 1")).containsExactly("3");
  }

  @Test
  void aRelationThatGivesTheKeyIsSetOnlyOnce() {
    Sprunje<?> loans = with(table("loans", Library.Loan.class, "note"), "book", "books", SET);

    assertThat(status(loans, Change.create().through("book", List.of(Change.of(SET, 1)))))
        .isEqualTo("200");
    assertThat(status(loans, link(1, "book", SET, 2))).isEqualTo("400 book");
    assertThat(status(loans, link(1, "book", SET, 1).with("note", "n"))).isEqualTo("200");
    assertThat(schema.ask("SELECT CONCAT(id, note) FROM loan")).containsExactly("1n");
  }

  @Test
  void anImmutableEntityIsNotChangedEvenInMemory() {
    assertThat(status(GENRES, update(1).with("name", "new"))).isEqualTo("400 name");
    assertThat(status(GENRES, created(2))).isEqualTo(Schema.HIBERNATE ? "200" : "400 create");
    try (EntityManager manager = factory.createEntityManager()) {
      assertThat(manager.find(Library.Genre.class, 1).name).isEqualTo("old");
    }
  }

  @Test
  void aNewRowNeedsItsAssignedKey() {
    assertThat(status(BOOKS, Change.create().with("title", "x"))).isEqualTo("400 body");
  }

  @Test
  void theCheckWarnsOfWhatWillBeRefused() {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger("io.sprunje");
    logger.setFilter(entry -> !warnings.add(entry.getMessage().replaceAll(".*field | is .*", "")));
    try {
      BOOKS.without("isbn", "twice").check(factory);
      BRANCHES.check(factory);
    } finally {
      logger.setFilter(null);
    }
    assertThat(warnings).containsExactly("code", "state", "room", "home", "buyer", "bought");
  }

  @Test
  void aSessionThatOnlyReadsAndNeverFlushesStillWrites() {
    assumeTrue(Schema.HIBERNATE);
    try (Session session = factory.createEntityManager().unwrap(Session.class)) {
      session.setDefaultReadOnly(true);
      session.setHibernateFlushMode(FlushMode.MANUAL);
      Book book = session.find(Book.class, 1);

      assertThat(status(session, BOOKS, link(1, "genre", SET, 1).with("title", "new")))
          .isEqualTo("200");
      assertThat(status(session, BRANCHES, link(1, "display", ADD, 1), link(1, "kept", ADD, 1)))
          .isEqualTo("200");
      assertThat(session.isReadOnly(book)).isTrue();
    }
    assertThat(book("CONCAT(title, genre_id, kept_id)")).isEqualTo("new11");
  }

  @Test
  void theCallersOwnUnwrittenChangesAreKept() {
    try (EntityManager manager = factory.createEntityManager()) {
      manager.setFlushMode(FlushModeType.COMMIT);
      manager.getTransaction().begin();
      manager.find(Book.class, 1).state = "mine";

      assertThat(status(manager, BOOKS, update(1).with("title", "new"))).isEqualTo("200");
      manager.getTransaction().commit();
    }
    assertThat(book("CONCAT(title, state)")).isEqualTo("newmine");
  }

  @Test
  void aFailedRequestLeavesNothingInTheCallersEntities() {
    try (EntityManager manager = factory.createEntityManager()) {
      Book book = manager.find(Book.class, 1);
      Change change = link(1, "genre", SET, 1).with("title", "new").with("slot", "new");

      assertThat(status(manager, BOOKS, change, update(9))).isEqualTo("404");
      manager.getTransaction().begin();
      manager.merge(book);
      manager.getTransaction().commit();
    }
    assertThat(book("CONCAT(title, COALESCE(slot, ''), COALESCE(genre_id, 0))")).isEqualTo("old0");
  }

  private static Change created(int id) {
    return Change.create().with("id", id);
  }

  private static String book(String expression) {
    return schema.ask("SELECT " + expression + " FROM book WHERE id = 1").get(0);
  }

  private static String status(Sprunje<?> table, Change... changes) {
    return Writes.status(factory, table.among(TABLES), changes);
  }

  private static String status(EntityManager manager, Sprunje<?> table, Change... changes) {
    return Writes.status(manager, Settings.defaults(), table.among(TABLES), changes);
  }
}
