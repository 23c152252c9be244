package io.sprunje.aviary;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;

@Entity
@Table(name = "Label")
public class Label {
  @Id public Integer id;
  public String office;

  @ManyToMany(mappedBy = "labels")
  public List<Desk> desks = new ArrayList<>();
}
