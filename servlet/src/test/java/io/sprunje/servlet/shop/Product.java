package io.sprunje.servlet.shop;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Product {
  @Id public Integer id;
  public String name;
  public String city;
  public String seller;
  public Integer cost;

  @ElementCollection public List<String> tags = new ArrayList<>();
}
