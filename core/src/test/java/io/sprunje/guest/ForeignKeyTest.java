package io.sprunje.guest;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.sprunje.Sprunje;
import io.sprunje.aviary.Aviary;
import io.sprunje.declare.Keyless;
import io.sprunje.harness.Schema;
import io.sprunje.result.Option;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.AssociationOverride;
import jakarta.persistence.Column;
import jakarta.persistence.DiscriminatorColumn;
import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists, facets and searches go by a foreign key only where that gives what the join gives. */
class ForeignKeyTest {
  /** PostgreSQL searches the related table first only beside a large one. */
  private static final int ROWS = Schema.POSTGRESQL ? 12_000 : 12;

  private final Schema schema = new Schema("foreign_keys");

  @Entity(name = "Town")
  @Table(name = "town")
  static class Town {
    @Id Long id;
    String name;

    @Column(name = "code", unique = true)
    Long code;
  }

  @MappedSuperclass
  static class Placed {
    @Id Long id;
    String note;

    @ManyToOne
    @JoinColumn(name = "town_id")
    Town town;
  }

  @Entity(name = "Shop")
  @Table(name = "shop")
  static class Shop extends Placed {}

  @Entity(name = "CodedShop")
  @Table(name = "shop")
  @AssociationOverride(
      name = "town",
      joinColumns = @JoinColumn(name = "town_id", referencedColumnName = "code"))
  static class CodedShop extends Placed {}

  @Keyless
  @Entity(name = "TownView")
  @Table(name = "town")
  static class TownView {
    @Id Long id;
    String name;
  }

  @Entity(name = "ViewedShop")
  @Table(name = "shop")
  static class ViewedShop {
    @Id Long id;
    String note;

    @ManyToOne
    @JoinColumn(name = "town_id")
    TownView town;
  }

  @Entity(name = "Place")
  @Table(name = "town")
  @DiscriminatorColumn(name = "kind")
  @DiscriminatorValue("P")
  static class Place {
    @Id Long id;
    String name;
  }

  @Entity(name = "City")
  @DiscriminatorValue("C")
  static class City extends Place {}

  @Entity(name = "CityShop")
  @Table(name = "shop")
  static class CityShop {
    @Id Long id;
    String note;

    @ManyToOne
    @JoinColumn(name = "town_id")
    City town;
  }

  @Entity(name = "Building")
  @Table(name = "shop")
  @Inheritance(strategy = InheritanceType.JOINED)
  @DiscriminatorColumn(name = "note")
  static class Building {
    @Id Long id;

    @ManyToOne
    @JoinColumn(name = "town_id")
    Town town;
  }

  @Entity(name = "Bakery")
  @Table(name = "bakery")
  @DiscriminatorValue("x")
  static class Bakery extends Building {
    @Column(name = "oven")
    String note;
  }

  @AfterEach
  void close() {
    schema.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"BIGINT", "INT", "SMALLINT", "DECIMAL(19, 2)"})
  void theColumnMayHaveAnotherTypeThanTheKey(String type) {
    assumeFalse(
        Schema.IGNITE && type.matches("(SMALL)?INT"), "Ignite narrows the key, and overflows.");

    assertThat(shown(type, Shop.class, Placed.class, Town.class))
        .isEqualTo(Map.of("Ayr", ROWS / 12L, "Bath", ROWS / 6L));
  }

  @Test
  void anOverrideMayReferToAnotherColumn() {
    assertThat(shown("BIGINT", CodedShop.class, Placed.class, Town.class))
        .isEqualTo(Map.of("Cork", ROWS / 12L, "Ayr", ROWS / 6L));
  }

  @Test
  void theColumnMayBeInTheTableOfASuperclass() {
    schema.sql(
        "CREATE TABLE bakery (id BIGINT PRIMARY KEY, oven VARCHAR(9))",
        "INSERT INTO bakery SELECT seq, 'gas' FROM " + Schema.series(ROWS));

    assertThat(shown("BIGINT", Bakery.class, Building.class, Town.class))
        .containsOnlyKeys("Ayr", "Bath");
  }

  @Test
  void theRelatedEntityMayHaveNoKey() {
    assertThat(shown("BIGINT", ViewedShop.class, TownView.class)).containsOnlyKeys("Ayr", "Bath");
  }

  @Test
  void theRelatedRowMayBeOfAnotherClass() {
    assertThat(shown("BIGINT", CityShop.class, Place.class, City.class)).containsKey("Ayr");
  }

  /** How many rows show each town, which the list, the facet and a search must agree with. */
  private Map<String, Long> shown(String type, Class<?>... classes) {
    schema.sql(
        "CREATE TABLE town (id BIGINT PRIMARY KEY, name VARCHAR(20), code BIGINT, kind VARCHAR(9))",
        "INSERT INTO town VALUES (1, 'Ayr', 2, 'C'), (2, 'Bath', 3, 'P'), (3, 'Cork', 1, 'C'), (3000000000, 'Bathgate', 4, 'C')",
        "CREATE TABLE shop (id BIGINT PRIMARY KEY, note VARCHAR(9), town_id " + type + ")",
        "INSERT INTO shop SELECT seq, 'x', CASE seq % 12 WHEN 0 THEN 1 WHEN 1 THEN 2 WHEN 2 THEN 2 WHEN 3 THEN 9 END FROM "
            + Schema.series(ROWS));
    if (Schema.POSTGRESQL) {
      schema.sql("ANALYZE town, shop");
    }
    Sprunje<?> shops =
        Sprunje.of(
            "shops",
            classes[0],
            fields -> {
              fields.add("note").searchable();
              fields.add("town", "town.name").filterable().searchable().listable();
            });

    try (EntityManager manager = schema.open(classes).createEntityManager()) {
      Map<String, Long> shown =
          shops.run(manager, Aviary.request("size=all")).rows().stream()
              .map(row -> row.get("town", String.class))
              .filter(Objects::nonNull)
              .collect(groupingBy(town -> town, counting()));
      SprunjeResult page = shops.run(manager, Aviary.request("size=1", "facets=town"));
      assertThat(page.listable().get("town").items())
          .extracting(Option::value)
          .hasSameElementsAs(shown.keySet());
      assertThat(shown)
          .isEqualTo(
              page.facets().get("town").counts().entrySet().stream()
                  .collect(toMap(each -> each.getKey().value(), Map.Entry::getValue)));
      for (String town : List.of("Ayr", "Bath", "Cork")) {
        assertThat(shops.run(manager, Aviary.request("size=1", "search=" + town)).countFiltered())
            .as(town)
            .hasValue(shown.getOrDefault(town, 0L));
      }
      return shown;
    }
  }
}
