package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** No table declares the fax or the email, so no client can see, sort or filter them. */
@Embeddable
public class Contact {
  @Column(length = 70)
  @Nullable String address;

  @Column(length = 40)
  @Nullable String city;

  @Column(length = 40)
  @Nullable String state;

  @Column(length = 40)
  @Nullable String country;

  @Column(name = "postal_code", length = 10)
  @Nullable String postalCode;

  @Column(length = 24)
  @Nullable String phone;

  @Column(length = 24)
  @Nullable String fax;

  @Column(length = 60)
  @Nullable String email;
}
