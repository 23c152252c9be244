package io.sprunje.aviary;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.schema.Total;
import java.util.List;

/** Declares every kind of field. */
public class OwlSprunje extends Sprunje<Owl> {
  public static final OwlSprunje OWLS = new OwlSprunje();

  public OwlSprunje() {
    super("owls", Owl.class);
  }

  @Override
  protected void declare(Fields<Owl> fields) {
    fields.add("id").sortable().filterable().searchable();
    fields.add("name").sortable().filterable().searchable().listable().label();
    fields.add("note").sortable().filterable().searchable();
    fields.add("species").sortable().filterable().searchable().listable();
    for (String name :
        List.of(
            "temper",
            "chip",
            "fed_at",
            "wakes_at",
            "seen_at",
            "sold_at",
            "vintage",
            "wingspan",
            "retired",
            "tame")) {
      fields.add(name).sortable().filterable();
    }
    fields.add("hatched").sortable().filterable().totals(Total.MIN, Total.MAX);
    fields.add("weight").sortable().filterable().totals(Total.values());
    fields.add("price").sortable().filterable().listable().indexed().totals(Total.SUM, Total.AVG);
    fields.add("ring").parsedBy(Ring::parse).sortable().filterable();
    fields.add("tree", "nest.tree").sortable().filterable().exact();
    fields.add("keeper", "keeper.name").sortable().filterable().searchable().listable();
    fields.add("boss", "keeper.boss.name").sortable().filterable();
    fields.add("habitats", "habitats.name").filterable().searchable().listable();
    fields.add("nicknames").filterable();
    fields.add("minutes", "sightings.minutes").filterOnly().listable();
    fields
        .computed("sighted", Long.class, q -> q.count("sightings"))
        .sortable()
        .filterable()
        .listable()
        .totals(Total.SUM);
    fields
        .computed("noted", Boolean.class, q -> q.builder().isNotNull(q.path("note")))
        .sortable()
        .filterable()
        .listable();
    fields
        .computed(
            "rank",
            Integer.class,
            q ->
                q.builder()
                    .<Integer>selectCase()
                    .when(q.builder().isTrue(q.path("retired")), 10)
                    .otherwise(2))
        .sortable()
        .filterable()
        .listable();
    fields.filter(
        "called", (q, value) -> q.or(q.contains("name", value), q.contains("nicknames", value)));
  }
}
