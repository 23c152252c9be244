package io.sprunje.demo.store;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "employee")
public class Employee {
  @Id
  @Column(name = "employee_id")
  Integer id;

  @Column(name = "last_name", length = 20, nullable = false)
  String lastName;

  @Column(name = "first_name", length = 20, nullable = false)
  String firstName;

  @Column(length = 30)
  @Nullable String title;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "reports_to")
  @Nullable Employee manager;

  @Column(name = "birth_date")
  @Nullable LocalDateTime birthDate;

  @Column(name = "hire_date")
  @Nullable LocalDateTime hireDate;

  @Embedded @Nullable Contact contact;
}
