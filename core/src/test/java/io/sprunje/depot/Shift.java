package io.sprunje.depot;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.io.Serializable;
import java.util.Date;

/** Has a composite key, whose time has more digits in the database than a {@code Date} holds. */
@Entity
@Table(name = "shift")
@IdClass(Shift.Key.class)
@SuppressWarnings("deprecation")
public class Shift extends Owned {
  public static class Key implements Serializable {
    private int gate;
    private Date began;

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.gate == gate && key.began.equals(began);
    }

    @Override
    public int hashCode() {
      return gate;
    }
  }

  @Id private int gate;

  @Id
  @Temporal(TemporalType.TIMESTAMP)
  private Date began;
}
