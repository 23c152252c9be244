package io.sprunje.guest.woven;

import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Version;

/** Has no setters, so only the provider's own woven methods notice a change. */
@Entity
@Table(name = "crate")
public class Crate {
  @Id private Long id;
  @Version private int version;
  private String label;

  @Basic(fetch = FetchType.LAZY)
  private String contents;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "shelf_id")
  private Shelf shelf;
}
