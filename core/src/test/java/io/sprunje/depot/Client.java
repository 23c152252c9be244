package io.sprunje.depot;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Set;
import org.eclipse.persistence.annotations.AdditionalCriteria;
import org.hibernate.annotations.SQLRestriction;

/** Is never deleted, only hidden. */
@Entity
@Table(name = "client")
@SQLRestriction("archived = false")
@AdditionalCriteria("this.archived = false")
public class Client {
  /** Expects no null, as its column has none. */
  @Converter
  public static class Graded implements AttributeConverter<Boolean, String> {
    @Override
    public String convertToDatabaseColumn(Boolean graded) {
      return Boolean.TRUE.equals(graded) ? "A" : "-";
    }

    @Override
    public Boolean convertToEntityAttribute(String grade) {
      return grade.equals("A");
    }
  }

  @Id private long id;

  @Convert(converter = Graded.class)
  @Column(name = "grade")
  private Boolean graded;

  @Column(nullable = false)
  private String name;

  private int age;
  private boolean vip;
  private boolean archived;

  @OneToMany(mappedBy = "client")
  private List<Parcel> parcels;

  @OneToMany(mappedBy = "client")
  private Set<Voucher> vouchers;

  @OneToMany(mappedBy = "client")
  private List<Scan> scans;

  @OneToMany(mappedBy = "client")
  private List<Shift> shifts;
}
