package com.example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;

@Entity
public class Owl {
  @Id Long id;
  String name;
  String species;
  LocalDate hatched;
  @ManyToOne Aviary aviary;
}
