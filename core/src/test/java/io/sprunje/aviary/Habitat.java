package io.sprunje.aviary;

import jakarta.persistence.Entity;

@Entity
public class Habitat extends Numbered {
  public String name;
}
