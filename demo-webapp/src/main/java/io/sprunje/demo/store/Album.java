package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import jakarta.persistence.TableGenerator;
import java.util.ArrayList;
import java.util.List;

@Entity
@Table(name = "album", indexes = @Index(name = "album_artist_id", columnList = "artist_id"))
public class Album {
  @Id
  @GeneratedValue(strategy = GenerationType.TABLE, generator = "album")
  @TableGenerator(
      name = "album",
      table = "last_key",
      pkColumnName = "table_name",
      valueColumnName = "last_id",
      pkColumnValue = "album",
      allocationSize = 1)
  @Column(name = "album_id")
  Integer id;

  @Column(length = 160, nullable = false)
  String title;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "artist_id")
  Artist artist;

  @OneToMany(mappedBy = "album")
  List<Track> tracks = new ArrayList<>();
}
