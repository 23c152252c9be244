package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(
    name = "customer",
    indexes = @Index(name = "customer_support_rep_id", columnList = "support_rep_id"))
public class Customer {
  @Id
  @Column(name = "customer_id")
  Integer id;

  @Column(name = "first_name", length = 40, nullable = false)
  String firstName;

  @Column(name = "last_name", length = 20, nullable = false)
  String lastName;

  @Column(length = 80)
  @Nullable String company;

  @Embedded @Nullable Contact contact;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "support_rep_id")
  @Nullable Employee supportRep;

  @OneToMany(mappedBy = "customer")
  List<Invoice> invoices = new ArrayList<>();
}
