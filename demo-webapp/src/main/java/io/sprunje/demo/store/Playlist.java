package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.Table;
import jakarta.persistence.TableGenerator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "playlist")
public class Playlist {
  @Id
  @GeneratedValue(strategy = GenerationType.TABLE, generator = "playlist")
  @TableGenerator(
      name = "playlist",
      table = "last_key",
      pkColumnName = "table_name",
      valueColumnName = "last_id",
      pkColumnValue = "playlist",
      allocationSize = 1)
  @Column(name = "playlist_id")
  Integer id;

  @Column(length = 120)
  @Nullable String name;

  @ManyToMany
  @JoinTable(
      name = "playlist_track",
      joinColumns = @JoinColumn(name = "playlist_id"),
      inverseJoinColumns = @JoinColumn(name = "track_id"),
      indexes = @Index(name = "playlist_track_track_id", columnList = "track_id"))
  List<Track> tracks = new ArrayList<>();
}
