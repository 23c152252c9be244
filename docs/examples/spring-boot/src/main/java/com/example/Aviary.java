package com.example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Aviary {
  @Id Long id;
  String name;
}
