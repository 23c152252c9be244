package io.sprunje.benchmarks.peer;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "track")
public class Track {
  @Id
  @Column(name = "track_id")
  Integer id;

  String name;
  @Nullable String composer;
  Integer milliseconds;
  Integer bytes;

  @Column(name = "unit_price")
  BigDecimal unitPrice;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "album_id")
  Album album;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "genre_id")
  Genre genre;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "media_type_id")
  MediaType mediaType;

  @Entity(name = "Album")
  @Table(name = "album")
  public static class Album {
    @Id
    @Column(name = "album_id")
    Integer id;

    String title;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    @JoinColumn(name = "artist_id")
    Artist artist;
  }

  @Entity(name = "Artist")
  @Table(name = "artist")
  public static class Artist {
    @Id
    @Column(name = "artist_id")
    Integer id;

    String name;
  }

  @Entity(name = "Genre")
  @Table(name = "genre")
  public static class Genre {
    @Id
    @Column(name = "genre_id")
    Integer id;

    String name;
  }

  @Entity(name = "MediaType")
  @Table(name = "media_type")
  public static class MediaType {
    @Id
    @Column(name = "media_type_id")
    Integer id;

    String name;
  }
}
