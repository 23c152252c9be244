package io.sprunje.aviary;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;

/** A table large enough to be streamed. */
@Entity
public class Feather extends Numbered {
  public static final int COUNT = 12_000;

  public Integer millimetres;
  @ManyToOne public Owl owl;
}
