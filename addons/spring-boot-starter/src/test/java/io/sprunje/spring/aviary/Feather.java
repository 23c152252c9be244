package io.sprunje.spring.aviary;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** There are enough of these for an export to be streamed. */
@Entity
public class Feather {
  @Id Long id;
}
