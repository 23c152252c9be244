package io.sprunje.aviary;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Has an attribute of every supported kind, and is the root of a single-table hierarchy. */
@Entity
public class Owl extends Numbered {
  @Column(nullable = false)
  public String name;

  public String note;

  @Enumerated(EnumType.STRING)
  public Species species;

  public Temper temper;
  public UUID chip;
  public LocalDate hatched;
  public LocalDateTime fedAt;
  public LocalTime wakesAt;

  public Instant seenAt;

  public OffsetDateTime soldAt;

  @Column(columnDefinition = "INTEGER")
  public Year vintage;

  public Integer weight;
  public Double wingspan;
  public boolean retired;

  @Column(precision = 10, scale = 2)
  public BigDecimal price;

  @Convert(converter = YesNo.class)
  public Boolean tame;

  @Convert(converter = Ring.AsInteger.class)
  public Ring ring;

  @Embedded public Nest nest;
  @ManyToOne public Keeper keeper;
  @ManyToMany public List<Habitat> habitats = new ArrayList<>();
  @ElementCollection public List<String> nicknames = new ArrayList<>();

  @OneToMany(mappedBy = "owl")
  public List<Sighting> sightings = new ArrayList<>();
}
