package io.sprunje.spring.aviary;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.result.Row;
import java.util.List;
import java.util.function.LongConsumer;

/** A large table, whose export a test can hold up or break at a row. */
public final class Feathers extends Sprunje<Feather> {
  public volatile LongConsumer atRow = id -> {};

  Feathers() {
    super("feathers", Feather.class);
  }

  @Override
  protected void declare(Fields<Feather> fields) {
    fields.add("id");
  }

  @Override
  protected List<Row> applyTransformations(List<Row> rows) {
    rows.forEach(row -> atRow.accept((Long) row.get("id")));
    return rows;
  }
}
