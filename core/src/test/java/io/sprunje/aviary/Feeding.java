package io.sprunje.aviary;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Has a key of two attributes, and a collection. */
@Entity
@IdClass(Feeding.Key.class)
public class Feeding {
  @Id public Integer shift;
  @Id public String pen;
  public Integer grams;
  @ElementCollection public List<String> foods = new ArrayList<>();

  public static class Key implements Serializable {
    public Integer shift;
    public String pen;

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && shift.equals(key.shift) && pen.equals(key.pen);
    }

    @Override
    public int hashCode() {
      return Objects.hash(shift, pen);
    }
  }
}
