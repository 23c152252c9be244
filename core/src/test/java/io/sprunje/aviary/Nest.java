package io.sprunje.aviary;

import jakarta.persistence.Embeddable;

@Embeddable
public class Nest {
  public String tree;
  public Integer height;
}
