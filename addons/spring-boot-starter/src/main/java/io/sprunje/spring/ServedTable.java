package io.sprunje.spring;

import io.sprunje.Sprunje;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.SprunjeSetup;
import io.sprunje.servlet.access.Access;

/**
 * A table with its access rule. Each bean of this type is served under {@code sprunje.path} and to
 * pages. A bean that is only a {@link Sprunje} is not.
 *
 * <pre>{@code
 * @Bean
 * ServedTable owls() {
 *   return ServedTable.of(new OwlSprunje(), Access.role("KEEPER"));
 * }
 * }</pre>
 */
public final class ServedTable implements SprunjeSetup {
  private final SprunjeSetup registration;

  private ServedTable(SprunjeSetup registration) {
    this.registration = registration;
  }

  /** A table for those whom a rule lets in; {@link Access#everyone} makes it public. */
  public static <T> ServedTable of(Sprunje<T> table, Access<T> access) {
    return new ServedTable(builder -> builder.table(table, access));
  }

  /** A table that also takes writes, from those whom both rules let in. */
  public static <T> ServedTable of(Sprunje<T> table, Access<T> access, Access<T> writes) {
    return new ServedTable(builder -> builder.table(table, access, writes));
  }

  @Override
  public void configure(SprunjeFilter.Builder builder) {
    registration.configure(builder);
  }
}
