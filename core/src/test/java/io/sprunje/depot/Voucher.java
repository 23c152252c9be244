package io.sprunje.depot;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.io.Serializable;

/** Has a key of the application's own type, which Sprunje has no parser for. */
@Entity
@Table(name = "voucher")
public class Voucher extends Owned {
  public record Code(String text) implements Serializable {}

  @Converter
  public static class AsText implements AttributeConverter<Code, String> {
    @Override
    public String convertToDatabaseColumn(Code code) {
      return code == null ? null : code.text();
    }

    @Override
    public Code convertToEntityAttribute(String text) {
      return text == null ? null : new Code(text);
    }
  }

  @Embeddable
  public static class Key implements Serializable {
    @Convert(converter = AsText.class)
    private Code code;

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.code.equals(code);
    }

    @Override
    public int hashCode() {
      return code.hashCode();
    }
  }

  @EmbeddedId private Key id;
}
