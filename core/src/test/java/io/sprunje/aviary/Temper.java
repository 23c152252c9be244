package io.sprunje.aviary;

public enum Temper {
  MILD,
  FIERCE,
  ALOOF
}
