package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "artist")
public class Artist {
  @Id
  @Column(name = "artist_id")
  Integer id;

  @Column(length = 120)
  @Nullable String name;

  @OneToMany(mappedBy = "artist")
  List<Album> albums = new ArrayList<>();
}
