package io.sprunje.aviary;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;

/** A type of the application's own, stored through a converter. */
public record Ring(int number) {
  public static Ring parse(String text) {
    return new Ring(Integer.parseInt(text.replace("R-", "")));
  }

  @Override
  public String toString() {
    return "R-" + number;
  }

  @Converter
  public static class AsInteger implements AttributeConverter<Ring, Integer> {
    @Override
    public Integer convertToDatabaseColumn(Ring ring) {
      return ring == null ? null : ring.number;
    }

    @Override
    public Ring convertToEntityAttribute(Integer number) {
      return number == null ? null : new Ring(number);
    }
  }
}
