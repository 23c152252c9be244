package io.sprunje.spring;

import static java.util.Objects.requireNonNull;

import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.SprunjeQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Fetch;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.util.ReflectionUtils;

/** Makes a table's scope from a Spring Data {@link Specification}. */
public final class SpecificationScope {
  private SpecificationScope() {}

  /**
   * A scope, for {@code extendQuery}, of the rows that a specification finds. It is applied in a
   * subquery, so its joins repeat no row. A fetch counts as a join; its order is ignored.
   */
  public static <T> Consumer<SprunjeQuery<T>> of(Specification<T> specification) {
    requireNonNull(specification);
    return query -> narrow(query, specification);
  }

  @SuppressWarnings("unchecked") // The root's type is the table's entity.
  private static <T> void narrow(SprunjeQuery<T> query, Specification<T> specification) {
    CriteriaBuilder builder = query.builder();
    Class<T> entity = (Class<T>) query.root().getJavaType();
    Subquery<Integer> found = query.subquery(Integer.class);
    Root<T> root = found.from(entity);
    Predicate given = specification.toPredicate(root, SubqueryView.of(found, entity), builder);
    found.getRoots().forEach(SpecificationScope::joinInsteadOfFetching);

    // As in a repository, a specification that returns nothing may have called where itself.
    Predicate condition = given == null ? found.getRestriction() : given;
    if (condition == null && isUnrestricted(found, root)) {
      return;
    }
    Predicate sameRow = builder.equal(root, query.root());
    found.select(builder.literal(1));
    found.where(condition == null ? sameRow : builder.and(sameRow, condition));
    query.where(builder.exists(found));
  }

  private static boolean isUnrestricted(Subquery<?> found, Root<?> root) {
    return root.getJoins().isEmpty()
        && found.getRoots().size() == 1
        && found.getGroupRestriction() == null;
  }

  /** A subquery cannot fetch. Hibernate's fetch is a join with a flag; the standard has no way. */
  private static void joinInsteadOfFetching(From<?, ?> from) {
    for (Fetch<?, ?> fetch : from.getFetches()) {
      Method clear = ReflectionUtils.findMethod(fetch.getClass(), "clearFetched");
      if (clear == null) {
        throw new DeclarationException(
            "A specification can fetch only on Hibernate. Join \"%s\" instead."
                .formatted(fetch.getAttribute().getName()));
      }
      ReflectionUtils.invokeMethod(clear, fetch);
    }
    from.getJoins().forEach(SpecificationScope::joinInsteadOfFetching);
  }
}
