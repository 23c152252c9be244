package io.sprunje.aviary;

import io.sprunje.request.BadValueException;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.PrePersist;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Pattern;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** With its clerk, memos and labels: one of each kind of relation, for the tests that write. */
@Entity
@Table(name = "Desk")
public class Desk {
  @Id
  @GeneratedValue(strategy = GenerationType.TABLE)
  public Integer id;

  @Version public Integer version;

  @Column(length = 20, unique = true)
  @Pattern(regexp = "[^!]*", message = "must not shout")
  public String name;

  public String office;
  public String stamp;
  public LocalDate bought;

  @Column(precision = 6, scale = 2)
  public BigDecimal price;

  @Embedded public Nest nest;

  @OneToOne(fetch = FetchType.LAZY)
  @JoinColumn(unique = true)
  public Clerk clerk;

  @OneToMany(mappedBy = "desk")
  public List<Memo> memos = new ArrayList<>();

  @ManyToMany
  @JoinTable(name = "Desk_Label")
  public Set<Label> labels = new HashSet<>();

  @PrePersist
  void stamp() {
    stamp = "new";
  }

  public void setName(String name) {
    if ("root".equals(name)) {
      throw new BadValueException("That name is reserved.");
    }
    this.name = name;
  }
}
