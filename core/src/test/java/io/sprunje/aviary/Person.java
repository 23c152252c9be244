package io.sprunje.aviary;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import java.util.UUID;

/** The root of a joined hierarchy, with a UUID for a key. */
@Entity
@Inheritance(strategy = InheritanceType.JOINED)
public class Person {
  @Id public UUID id;

  @Column(nullable = false)
  public String name;
}
