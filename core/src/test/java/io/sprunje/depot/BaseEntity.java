package io.sprunje.depot;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;

/** The base class that most applications have. */
@MappedSuperclass
public abstract class BaseEntity<K extends Serializable> extends Owned {
  @Id private K id;

  public K getId() {
    return id;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BaseEntity<?> entity
        && getClass() == other.getClass()
        && id != null
        && id.equals(entity.getId());
  }

  /** The same for all, so {@code toString} is too. */
  @Override
  public int hashCode() {
    return getClass().hashCode();
  }
}
