package io.sprunje.ui;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.LocalDate;

@Entity
public class Book {
  @Id public Integer id;
  public String title;
  public String shelf;
  public String room;
  public Integer copies;
  public LocalDate published;
  public Boolean lent;
  public Binding binding;

  @Column(precision = 8, scale = 3)
  public BigDecimal kilos;

  public enum Binding {
    HARD_COVER,
    PAPERBACK
  }
}
