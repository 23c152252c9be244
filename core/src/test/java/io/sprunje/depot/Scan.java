package io.sprunje.depot;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Has bytes for a key. */
@Entity
@Table(name = "scan")
public class Scan extends Owned {
  @Id private byte[] id;
}
