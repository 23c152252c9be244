package io.sprunje.aviary;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.io.Serializable;
import java.util.Objects;

/** Has an embedded key. */
@Entity
public class Sighting {
  @EmbeddedId public Key id;
  public Integer minutes;
  @ManyToOne public Owl owl;

  @Embeddable
  public static class Key implements Serializable {
    public String site;
    public Integer visit;

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && site.equals(key.site) && visit.equals(key.visit);
    }

    @Override
    public int hashCode() {
      return Objects.hash(site, visit);
    }
  }
}
