package io.sprunje.spring;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Subquery;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Shows a subquery as the whole query that a specification expects to be given. */
final class SubqueryView implements InvocationHandler {
  /** These shape the rows that are returned, which is the table's business. */
  private static final Set<String> IGNORED = Set.of("distinct", "orderBy", "select", "multiselect");

  private final Subquery<?> subquery;
  private final Class<?> entity;

  private SubqueryView(Subquery<?> subquery, Class<?> entity) {
    this.subquery = subquery;
    this.entity = entity;
  }

  static CriteriaQuery<?> of(Subquery<?> subquery, Class<?> entity) {
    return (CriteriaQuery<?>)
        Proxy.newProxyInstance(
            CriteriaQuery.class.getClassLoader(),
            new Class<?>[] {CriteriaQuery.class},
            new SubqueryView(subquery, entity));
  }

  @Override
  public @Nullable Object invoke(Object view, Method method, Object @Nullable [] arguments) {
    String name = method.getName();
    if (IGNORED.contains(name)) {
      return view;
    } else if (name.equals("getResultType")) {
      return entity;
    } else if (name.equals("getOrderList")) {
      return List.of();
    }
    Method shared =
        requireNonNullElse(
            ReflectionUtils.findMethod(Subquery.class, name, method.getParameterTypes()), method);
    Object result =
        ReflectionUtils.invokeMethod(
            shared, subquery, requireNonNullElse(arguments, new Object[0]));
    return method.getReturnType().isInstance(view) ? view : result;
  }
}
