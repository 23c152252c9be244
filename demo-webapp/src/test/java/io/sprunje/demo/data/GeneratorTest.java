package io.sprunje.demo.data;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManager;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  @Test
  void theSameStoreComesOutEachTime() {
    for (Sheet sheet : Sheet.ALL) {
      assertThat(new Generator(100).rows(sheet).toList())
          .isNotEmpty()
          .isEqualTo(new Generator(100).rows(sheet).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 250})
  void aStoreOfAnySizeLoadsAndItsInvoicesAddUp(int tracks) {
    try (Database database = Database.open(new DemoSettings(null, tracks, null, null, null));
        EntityManager manager = database.factory().createEntityManager()) {
      Function<String, Object> query = jpql -> manager.createQuery(jpql).getSingleResult();

      assertThat(query.apply("select count(t) from Track t")).isEqualTo((long) tracks);
      assertThat(query.apply("select sum(i.total) from Invoice i"))
          .isEqualTo(query.apply("select sum(l.unitPrice) from InvoiceLine l"));
    }
  }
}
