package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.math.BigDecimal;

@Entity
@Table(
    name = "invoice_line",
    indexes = {
      @Index(name = "invoice_line_invoice_id", columnList = "invoice_id"),
      @Index(name = "invoice_line_track_id", columnList = "track_id")
    })
public class InvoiceLine {
  @Id
  @Column(name = "invoice_line_id")
  Integer id;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "invoice_id")
  Invoice invoice;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "track_id")
  Track track;

  @Column(name = "unit_price", precision = 10, scale = 2, nullable = false)
  BigDecimal unitPrice;

  @Column(nullable = false)
  Integer quantity;
}
