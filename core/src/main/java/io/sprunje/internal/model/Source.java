package io.sprunje.internal.model;

import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.value.ValueType;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.metamodel.ManagedType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Something that the database can select, compare and sort by. */
public sealed interface Source {
  ValueType type();

  /** False only where null is impossible. A mapping that says so is no proof. */
  boolean nullable();

  boolean toMany();

  /** The attribute at a path that ends at a basic value. */
  static Stored stored(ManagedType<?> entity, String path) {
    AttributePath resolved = AttributePath.resolveValue(entity, path);
    return new Stored(resolved, resolved.valueType());
  }

  /** The path of the first part of an entity's key, or of an embeddable's first value. */
  static String firstKeyPath(ManagedType<?> type) {
    return Attributes.keyPaths(type).get(0);
  }

  /** An attribute. Two are equal if their paths are, so that a query selects each once. */
  record Stored(AttributePath path, ValueType type) implements Source {
    @Override
    public boolean nullable() {
      return !path.inKey();
    }

    @Override
    public boolean toMany() {
      return path.toMany();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Stored stored && path.steps().equals(stored.path.steps());
    }

    @Override
    public int hashCode() {
      return path.steps().hashCode();
    }
  }

  /** A column or expression of the application's own SQL, for plain JDBC. */
  record Sql(String text, ValueType type, boolean nullable) implements Source {
    @Override
    public boolean toMany() {
      return false;
    }
  }

  /** An expression of the application's. */
  record Computed(Function<SprunjeQuery<Object>, Expression<?>> expression, ValueType type)
      implements Source {
    @Override
    public boolean nullable() {
      return true;
    }

    @Override
    public boolean toMany() {
      return false;
    }
  }
}
