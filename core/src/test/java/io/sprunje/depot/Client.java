package io.sprunje.depot;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Set;
import org.eclipse.persistence.annotations.AdditionalCriteria;
import org.hibernate.annotations.SQLRestriction;

/** Is never deleted, only hidden. */
@Entity
@Table(name = "client")
@SQLRestriction("archived = false")
@AdditionalCriteria("this.archived = false")
public class Client {
  @Id private long id;

  @Column(nullable = false)
  private String name;

  private int age;
  private boolean vip;
  private boolean archived;

  @OneToMany(mappedBy = "client")
  private List<Parcel> parcels;

  @OneToMany(mappedBy = "client")
  private Set<Voucher> vouchers;

  @OneToMany(mappedBy = "client")
  private List<Scan> scans;

  @OneToMany(mappedBy = "client")
  private List<Shift> shifts;
}
