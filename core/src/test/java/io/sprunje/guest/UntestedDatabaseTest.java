package io.sprunje.guest;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.harness.Warnings;
import io.sprunje.request.SprunjeRequest;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import org.hsqldb.jdbc.JDBCDataSource;
import org.junit.jupiter.api.Test;

class UntestedDatabaseTest {
  @Test
  void itIsNamedOnceAtStartUpAndThenServed() {
    JDBCDataSource hsqldb = new JDBCDataSource();
    hsqldb.setUrl("jdbc:hsqldb:mem:untested");
    Sprunje<Ticket.Agent> agents =
        Sprunje.of("agents", Ticket.Agent.class, fields -> fields.add("id"));
    try (EntityManagerFactory factory =
            Units.open(hsqldb, Schema.GENERATED, List.of(Ticket.Agent.class));
        EntityManager manager = factory.createEntityManager()) {
      assertThat(Warnings.during(() -> agents.check(factory)))
          .singleElement()
          .asString()
          .contains("not tested on HSQL");
      assertThat(
              Warnings.during(
                  () -> {
                    agents.named("more").check(factory);
                    assertThat(agents.run(manager, SprunjeRequest.create()).count()).hasValue(0);
                  }))
          .isEmpty();
    }
  }
}
