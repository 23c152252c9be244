package io.sprunje.spring.aviary;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.Set;

@Entity
public class Keeper {
  @Id Long id;
  String name;

  @OneToMany(mappedBy = "keeper")
  Set<Owl> owls;
}
