package io.sprunje.aviary;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

@MappedSuperclass
public abstract class Numbered {
  @Id public Long id;
}
