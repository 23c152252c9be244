package io.sprunje.aviary;

public enum Species {
  BARN,
  LITTLE,
  SNOWY,
  TAWNY
}
