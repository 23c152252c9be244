package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.request.SprunjeRequest;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A single character is told from its other case, as text is, whatever the collation says. */
class LetterTest {
  @Entity(name = "Mark")
  @Table(name = "mark")
  static class Mark {
    @Id Long id;
    Character grade;
  }

  @Test
  void listsAndFiltersKeepTheCase() {
    Sprunje<Mark> marks =
        Sprunje.of("marks", Mark.class, fields -> fields.add("grade").filterable().listable());
    try (Schema schema = new Schema("letters")) {
      schema.sql(
          "CREATE TABLE mark (id BIGINT PRIMARY KEY, grade CHAR(1))",
          "INSERT INTO mark VALUES (1, 'a'), (2, 'A'), (3, 'b')");
      try (EntityManager manager =
          schema.open(schema.pool(), Map.of(), Mark.class).createEntityManager()) {
        assertThat(marks.run(manager, SprunjeRequest.create()).listable().get("grade").items())
            .hasSize(3);
        assertThat(marks.run(manager, SprunjeRequest.parse("filters[grade][eq]=a")).rows())
            .hasSize(1);
        assertThat(marks.run(manager, SprunjeRequest.parse("filters[grade]=a||b")).rows())
            .hasSize(2);
      }
    }
  }
}
