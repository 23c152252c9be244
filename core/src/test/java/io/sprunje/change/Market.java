package io.sprunje.change;

import static jakarta.persistence.CascadeType.ALL;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A stall has each kind of relation to a ware, so that one model can stand for them all. */
public final class Market {
  static final Class<?>[] ENTITIES = {Owned.class, Stall.class, Ware.class};

  static final String[] TABLES = {
    "CREATE TABLE stall (id BIGINT PRIMARY KEY, org VARCHAR(9), name VARCHAR(20), version INT,"
        + " sign_id BIGINT UNIQUE, logo_id BIGINT UNIQUE, best_id BIGINT)",
    "CREATE TABLE ware (id BIGINT PRIMARY KEY, org VARCHAR(9), name VARCHAR(20),"
        + " seller_id BIGINT, shelf_id BIGINT)",
    "CREATE TABLE crate (stall_id BIGINT NOT NULL, ware_id BIGINT NOT NULL UNIQUE)",
    "CREATE TABLE offer (stall_id BIGINT NOT NULL, ware_id BIGINT NOT NULL)"
  };

  private Market() {}

  /** With a generic key, and the usual {@code equals} of an entity. */
  @MappedSuperclass
  public abstract static class Owned<K extends Serializable> {
    @Id K id;
    String org;
    String name;

    K key() {
      return id;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Owned<?> owned && id != null && id.equals(owned.key());
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  @Entity(name = "Stall")
  @Table(name = "stall")
  public static class Stall extends Owned<Long> {
    @Version int version;

    @OneToMany(
        mappedBy = "seller",
        cascade = {CascadeType.PERSIST, CascadeType.REFRESH})
    List<Ware> sold = new ArrayList<>();

    @OneToMany
    @JoinColumn(name = "shelf_id")
    List<Ware> shelved = new ArrayList<>();

    @OneToMany
    @JoinTable(
        name = "crate",
        joinColumns = @JoinColumn(name = "stall_id"),
        inverseJoinColumns = @JoinColumn(name = "ware_id"))
    Set<Ware> crated = new HashSet<>();

    @ManyToMany(cascade = CascadeType.REFRESH)
    @JoinTable(
        name = "offer",
        joinColumns = @JoinColumn(name = "stall_id"),
        inverseJoinColumns = @JoinColumn(name = "ware_id"))
    Set<Ware> offered = new HashSet<>();

    @OneToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "sign_id")
    Ware sign;

    @OneToOne(cascade = {CascadeType.PERSIST, CascadeType.REFRESH})
    @JoinColumn(name = "logo_id")
    Ware logo;

    @ManyToOne(fetch = FetchType.LAZY, cascade = ALL)
    @JoinColumn(name = "best_id")
    Ware best;
  }

  @Entity(name = "Ware")
  @Table(name = "ware")
  public static class Ware extends Owned<Long> {
    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "seller_id")
    Stall seller;

    @ManyToMany(mappedBy = "offered", cascade = CascadeType.REFRESH)
    Set<Stall> offeredBy = new HashSet<>();

    @OneToOne(mappedBy = "logo")
    Stall logoOf;
  }
}
