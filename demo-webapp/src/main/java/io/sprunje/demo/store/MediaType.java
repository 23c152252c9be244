package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "media_type")
public class MediaType {
  @Id
  @Column(name = "media_type_id")
  Integer id;

  @Column(length = 120)
  @Nullable String name;
}
