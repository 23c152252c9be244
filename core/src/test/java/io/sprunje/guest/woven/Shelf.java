package io.sprunje.guest.woven;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;

/** Is loaded lazily from its crates. */
@Entity
@Table(name = "shelf")
public class Shelf {
  @Id private Long id;
  private String name;

  @OneToMany(mappedBy = "shelf")
  private List<Crate> crates = new ArrayList<>();
}
