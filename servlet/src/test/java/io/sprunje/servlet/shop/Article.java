package io.sprunje.servlet.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Article {
  @Id @GeneratedValue public Integer id;
  public String name;
  public String body;
  public Boolean published;
  public Double score;
  public LocalDateTime createdAt;
  @ManyToOne public Product product;

  @OneToMany(mappedBy = "article")
  public List<Remark> comments = new ArrayList<>();
}
