package io.sprunje.spring.aviary;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Set;

@Entity
public class Owl {
  @Id Long id;
  String name;
  @ManyToOne Keeper keeper;
  @ElementCollection Set<String> tags;

  protected Owl() {}

  public Owl(long id, String name) {
    this.id = id;
    this.name = name;
  }
}
