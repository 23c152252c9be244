package io.sprunje.servlet.shop;

import io.sprunje.declare.Keyless;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** Has no key once a test has dropped the one that the provider makes. */
@Keyless
@Entity
public class Sale {
  @Id public Integer cost;
}
