package io.sprunje.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.Sprunje;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.spring.aviary.Aviary;
import io.sprunje.spring.aviary.AviaryTest;
import io.sprunje.spring.aviary.Owl;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Subquery;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.springframework.transaction.annotation.Transactional;

@Transactional
class SpecificationScopeTest extends AviaryTest {
  @Autowired EntityManager manager;

  static Stream<Arguments> specifications() {
    Specification<Owl> tagged = (owl, query, cb) -> cb.like(owl.join("tags"), "w%");
    Specification<Owl> stray = (owl, query, cb) -> cb.isNull(owl.get("keeper"));
    return Stream.of(
        finds("a to-many join", tagged, 1, 2),
        finds("unrestricted", Specification.unrestricted(), 1, 2, 3, 4),
        finds("a null predicate", (owl, query, cb) -> null, 1, 2, 3, 4),
        finds(
            "a composition",
            Specification.<Owl>unrestricted().and(Specification.not(stray)),
            1,
            2,
            3),
        finds("a left join", (owl, query, cb) -> cb.isNull(owl.join("tags", JoinType.LEFT)), 4),
        finds(
            "distinct and an order",
            (owl, query, cb) -> {
              query.distinct(true).orderBy(cb.desc(owl.get("id")));
              return tagged.toPredicate(owl, query, cb);
            },
            1,
            2),
        finds(
            "a fetch used as a join",
            (owl, query, cb) -> cb.equal(((Join<?, ?>) owl.fetch("keeper")).get("name"), "South"),
            3),
        finds(
            "nested left fetches",
            (owl, query, cb) -> {
              owl.fetch("keeper", JoinType.LEFT).fetch("owls", JoinType.LEFT);
              return null;
            },
            1,
            2,
            3,
            4),
        finds(
            "an inner fetch alone",
            (owl, query, cb) -> {
              owl.fetch("tags");
              return null;
            },
            1,
            2,
            3),
        finds(
            "where on the query",
            (owl, query, cb) -> {
              query.where(cb.equal(owl.get("name"), "Pip"));
              return null;
            },
            3),
        finds(
            "having",
            (owl, query, cb) -> {
              query.groupBy(owl).having(cb.gt(cb.count(owl.join("tags")), 1));
              return null;
            },
            1),
        finds(
            "a correlated subquery",
            (owl, query, cb) -> {
              Subquery<String> tags = query.subquery(String.class);
              Join<Owl, String> tag = tags.correlate(owl).join("tags");
              return cb.exists(tags.select(tag).where(cb.equal(tag, "small")));
            },
            3));
  }

  private static Arguments finds(String name, Specification<Owl> specification, long... ids) {
    return Arguments.of(name, specification, Arrays.stream(ids).boxed().toList());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("specifications")
  void theTableHasEachRowThatARepositoryFindsOnce(
      String name, Specification<Owl> specification, List<Long> ids) {
    Sprunje<Owl> scoped = Aviary.OWLS.extendQuery(SpecificationScope.of(specification));

    SprunjeResult all = scoped.run(manager, SprunjeRequest.create());
    SprunjeResult page = scoped.run(manager, SprunjeRequest.parse("size=1"));

    assertThat(all.rows().stream().map(row -> (Long) row.get("id"))).containsExactlyElementsOf(ids);
    assertThat(page.rows()).hasSize(1);
    assertThat(page.count()).hasValue(ids.size());
    assertThat(page.listable().get("name").items()).hasSameSizeAs(ids);
    assertThat(new SimpleJpaRepository<>(Owl.class, manager).findAll(specification))
        .extracting("id")
        .hasSameElementsAs(ids);
  }
}
