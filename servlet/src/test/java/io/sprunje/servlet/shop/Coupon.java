package io.sprunje.servlet.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Has a key of text, which can hold the marks that a path gives a meaning. */
@Entity
public class Coupon {
  @Id public String code;
}
