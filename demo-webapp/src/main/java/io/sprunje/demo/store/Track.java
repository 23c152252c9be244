package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(
    name = "track",
    indexes = {
      @Index(name = "track_name", columnList = "name, track_id"),
      @Index(name = "track_album_id", columnList = "album_id"),
      @Index(name = "track_genre_id", columnList = "genre_id"),
      @Index(name = "track_media_type_id", columnList = "media_type_id"),
      @Index(name = "track_unit_price", columnList = "unit_price")
    })
public class Track {
  @Id
  @Column(name = "track_id")
  Integer id;

  @Column(length = 200, nullable = false)
  String name;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "album_id")
  @Nullable Album album;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "media_type_id")
  MediaType mediaType;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "genre_id")
  @Nullable Genre genre;

  @Column(length = 220)
  @Nullable String composer;

  @Column(nullable = false)
  Integer milliseconds;

  @Nullable Integer bytes;

  @Column(name = "unit_price", precision = 10, scale = 2, nullable = false)
  BigDecimal unitPrice;

  @ManyToMany(mappedBy = "tracks")
  List<Playlist> playlists = new ArrayList<>();
}
