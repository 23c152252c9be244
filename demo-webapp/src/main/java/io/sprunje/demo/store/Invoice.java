package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(
    name = "invoice",
    indexes = {
      @Index(name = "invoice_invoice_date", columnList = "invoice_date, invoice_id"),
      @Index(name = "invoice_customer_id", columnList = "customer_id")
    })
public class Invoice {
  @Id
  @Column(name = "invoice_id")
  Integer id;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "customer_id")
  Customer customer;

  @Column(name = "invoice_date", nullable = false)
  LocalDateTime invoiceDate;

  @Column(name = "billing_address", length = 70)
  @Nullable String billingAddress;

  @Column(name = "billing_city", length = 40)
  @Nullable String billingCity;

  @Column(name = "billing_state", length = 40)
  @Nullable String billingState;

  @Column(name = "billing_country", length = 40)
  @Nullable String billingCountry;

  @Column(name = "billing_postal_code", length = 10)
  @Nullable String billingPostalCode;

  @Column(precision = 10, scale = 2, nullable = false)
  BigDecimal total;

  @OneToMany(mappedBy = "invoice")
  List<InvoiceLine> lines = new ArrayList<>();
}
