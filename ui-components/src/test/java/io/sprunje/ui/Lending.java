package io.sprunje.ui;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;

@Entity
public class Lending {
  @Id public Integer id;
  @Version public Integer version;
  public String reader;
  public String branch;

  @Column(length = 200)
  public String note;

  public Boolean renewed;
  public Book.Binding binding;
  public LocalDate due;

  @Column(precision = 8, scale = 3)
  public BigDecimal fine;

  public Instant taken;
}
