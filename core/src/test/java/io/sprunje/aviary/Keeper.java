package io.sprunje.aviary;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Keeper extends Person {
  public Integer grade;
  @ManyToOne public Keeper boss;

  @OneToMany(mappedBy = "keeper")
  public List<Owl> owls = new ArrayList<>();
}
