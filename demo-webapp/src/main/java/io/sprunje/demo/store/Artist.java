package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import jakarta.persistence.TableGenerator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "artist")
public class Artist {
  @Id
  @GeneratedValue(strategy = GenerationType.TABLE, generator = "artist")
  @TableGenerator(
      name = "artist",
      table = "last_key",
      pkColumnName = "table_name",
      valueColumnName = "last_id",
      pkColumnValue = "artist",
      allocationSize = 1)
  @Column(name = "artist_id")
  Integer id;

  @Column(length = 120)
  @Nullable String name;

  @OneToMany(mappedBy = "artist")
  List<Album> albums = new ArrayList<>();
}
