package io.sprunje.change;

import io.sprunje.harness.Schema;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import jakarta.persistence.Version;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Objects;

/** Values and keys of many types, over columns that their annotations say nothing of. */
@SuppressWarnings("deprecation") // Applications still use @Temporal.
public final class Laboratory {
  static final Class<?>[] ENTITIES = {
    Sample.class,
    Cents.class,
    Site.class,
    Spot.class,
    Batch.class,
    Lot.class,
    Digest.class,
    Label.class,
    Test.class,
    Log.class,
    Kit.class,
    Code.class,
    Codes.class
  };

  private static final String TIME = Schema.MARIADB ? "DATETIME" : "TIMESTAMP";

  static final String[] TABLES = {
    ("CREATE TABLE sample (id INT PRIMARY KEY, name VARCHAR(5), price NUMERIC(6, 2), whole INT,"
            + " ratio FLOAT4, narrow FLOAT4, wide DOUBLE PRECISION, fee BIGINT, taken %1$s(0),"
            + " exact %1$s(3), dated DATE, clock TIME(0), seen %1$s(3), born DATE, due %1$s(6),"
            + " notes TEXT, city VARCHAR(9), zip VARCHAR(9), x INT, y INT)")
        .formatted(TIME),
    "CREATE TABLE batch (maker VARCHAR(9), num INT, name VARCHAR(9), PRIMARY KEY (maker, num))",
    "CREATE TABLE digest (id %s PRIMARY KEY, name VARCHAR(9))"
        .formatted(Schema.POSTGRESQL ? "BYTEA" : "VARBINARY(4)"),
    "CREATE TABLE label (sample_id INT PRIMARY KEY, name VARCHAR(9))",
    "CREATE TABLE test (sample_id INT, num INT, name VARCHAR(9), PRIMARY KEY (sample_id, num))",
    "CREATE TABLE kit (serial VARCHAR(9) PRIMARY KEY, name VARCHAR(9), maker VARCHAR(9))",
    "CREATE TABLE log (id INT PRIMARY KEY, name VARCHAR(9), version %s(0))".formatted(TIME)
  };

  private Laboratory() {}

  @Entity(name = "Sample")
  @Table(name = "sample")
  public static class Sample {
    @Id Integer id;
    String name;
    BigDecimal price;
    BigDecimal whole;
    Float ratio;
    Double narrow;
    Double wide;

    @Convert(converter = Cents.class)
    BigDecimal fee;

    LocalDateTime taken;
    LocalDateTime exact;
    LocalDateTime dated;
    LocalTime clock;
    Date seen;

    @Temporal(TemporalType.DATE)
    Date born;

    @Temporal(TemporalType.TIMESTAMP)
    Calendar due;

    @Lob String notes;
    @Embedded Site site;
  }

  @Converter
  public static class Cents implements AttributeConverter<BigDecimal, Long> {
    @Override
    public Long convertToDatabaseColumn(BigDecimal amount) {
      if (amount != null && amount.signum() < 0) {
        throw new IllegalArgumentException("negative");
      }
      return amount == null
          ? null
          : amount.movePointRight(2).setScale(0, RoundingMode.HALF_UP).longValue();
    }

    @Override
    public BigDecimal convertToEntityAttribute(Long cents) {
      return cents == null ? null : BigDecimal.valueOf(cents, 2);
    }
  }

  @Embeddable
  public record Site(String city, String zip, @Embedded Spot spot) {}

  @Embeddable
  public record Spot(Integer x, Integer y) {
    public Spot {
      if ((x == null) != (y == null)) {
        throw new IllegalArgumentException("half a spot");
      }
    }
  }

  @Embeddable
  public static class Lot implements Serializable {
    String maker;
    int num;

    @Override
    public boolean equals(Object other) {
      return other instanceof Lot lot && maker.equals(lot.maker) && num == lot.num;
    }

    @Override
    public int hashCode() {
      return Objects.hash(maker, num);
    }
  }

  @Entity(name = "Batch")
  @Table(name = "batch")
  public static class Batch {
    @EmbeddedId Lot id;
    String name;
  }

  /** A type of the application's own, whose text is not what its parser reads. */
  public record Serial(String text) implements Serializable {}

  @Converter
  public static class Codes implements AttributeConverter<Serial, String> {
    @Override
    public String convertToDatabaseColumn(Serial serial) {
      return serial.text();
    }

    @Override
    public Serial convertToEntityAttribute(String text) {
      return text == null ? null : new Serial(text);
    }
  }

  @Embeddable
  public static class Code implements Serializable {
    @Convert(converter = Codes.class)
    Serial serial;

    @Override
    public boolean equals(Object other) {
      return other instanceof Code code && Objects.equals(serial, code.serial);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(serial);
    }
  }

  @Entity(name = "Kit")
  @Table(name = "kit")
  public static class Kit {
    @EmbeddedId Code id;
    String name;

    @Convert(converter = Codes.class)
    Serial maker;
  }

  @Entity(name = "Digest")
  @Table(name = "digest")
  public static class Digest {
    @Id
    @Column(length = 4)
    byte[] id;

    String name;
  }

  @Entity(name = "Label")
  @Table(name = "label")
  public static class Label {
    @Id
    @OneToOne
    @JoinColumn(name = "sample_id")
    Sample sample;

    String name;
  }

  public static class TestKey implements Serializable {
    Integer sample;
    int num;

    @Override
    public boolean equals(Object other) {
      return other instanceof TestKey key && Objects.equals(sample, key.sample) && num == key.num;
    }

    @Override
    public int hashCode() {
      return Objects.hash(sample, num);
    }
  }

  @Entity(name = "Test")
  @Table(name = "test")
  @IdClass(TestKey.class)
  public static class Test {
    @Id
    @ManyToOne
    @JoinColumn(name = "sample_id")
    Sample sample;

    @Id int num;
    String name;
  }

  @Entity(name = "Log")
  @Table(name = "log")
  public static class Log {
    @Id Integer id;
    String name;
    @Version Timestamp version;
  }
}
