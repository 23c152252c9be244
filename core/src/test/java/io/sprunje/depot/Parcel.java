package io.sprunje.depot;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;

/** Laid over a schema that is older than it, so that few columns are quite what it says. */
@Entity
@Table(name = "parcel")
@SuppressWarnings("deprecation")
public class Parcel extends BaseEntity<Long> {
  public enum Priority {
    LOW,
    MEDIUM,
    HIGH
  }

  @Embeddable
  public record Address(String city, String zip) {}

  @Embeddable
  public static class Route {
    private double kilometres;

    @ManyToOne
    @JoinColumn(name = "recipient_id")
    private Client recipient;
  }

  @Embeddable
  public static class Stop {
    private String depot;
    private int bay;
  }

  @Converter
  public static class Cents implements AttributeConverter<BigDecimal, Long> {
    @Override
    public Long convertToDatabaseColumn(BigDecimal amount) {
      return amount == null ? null : amount.movePointRight(2).longValueExact();
    }

    @Override
    public BigDecimal convertToEntityAttribute(Long cents) {
      return cents == null ? null : BigDecimal.valueOf(cents, 2);
    }
  }

  @Converter
  public static class Prefixed implements AttributeConverter<String, String> {
    @Override
    public String convertToDatabaseColumn(String code) {
      return code == null ? null : "X-" + code;
    }

    @Override
    public String convertToEntityAttribute(String stored) {
      return stored == null ? null : stored.substring(2);
    }
  }

  @Column(nullable = false)
  private String title;

  private String email;
  private Float weight;
  private Double ratio;
  private Float volume;
  private BigDecimal duty;

  @Convert(converter = Cents.class)
  private BigDecimal price;

  @Convert(converter = Prefixed.class)
  private String code;

  @Enumerated(EnumType.STRING)
  private Priority priority;

  @Temporal(TemporalType.DATE)
  private Date due;

  @Temporal(TemporalType.DATE)
  private Calendar packed;

  @Temporal(TemporalType.TIME)
  private Date cutoff;

  @Temporal(TemporalType.TIMESTAMP)
  private Date scanned;

  private LocalTime slot;
  private LocalDateTime booked;

  @Lob private String notes;

  @Embedded private Address address;
  @Embedded private Route route;

  @ElementCollection
  @CollectionTable(name = "parcel_stop", joinColumns = @JoinColumn(name = "parcel_id"))
  private List<Stop> stops;
}
