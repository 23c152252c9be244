package io.sprunje.aviary;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;

@Entity
@Table(name = "Clerk")
public class Clerk {
  @Id public Integer id;
  public String office;

  @OneToOne(mappedBy = "clerk")
  public Desk desk;
}
