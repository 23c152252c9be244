package io.sprunje.aviary;

import jakarta.persistence.Entity;

@Entity
public class ShowOwl extends Owl {
  public Integer medals;
}
