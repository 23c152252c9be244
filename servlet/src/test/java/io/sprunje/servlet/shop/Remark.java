package io.sprunje.servlet.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
public class Remark {
  @Id @GeneratedValue public Integer id;
  public String body;
  public String author;
  public Integer stars;
  @ManyToOne public Article article;
}
