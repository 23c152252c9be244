package io.sprunje.depot;

import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;

/** What scopes look at, and a number that follows the order of any key. */
@MappedSuperclass
public abstract class Owned {
  private int serial;
  private String team;

  /** The schema does not back this promise. */
  @ManyToOne(optional = false, fetch = FetchType.LAZY)
  @JoinColumn(name = "client_id", nullable = false)
  private Client client;
}
