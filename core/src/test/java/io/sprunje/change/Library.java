package io.sprunje.change;

import static jakarta.persistence.CascadeType.ALL;

import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKey;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.persistence.annotations.AdditionalCriteria;
import org.eclipse.persistence.annotations.ReadOnly;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.NaturalId;
import org.hibernate.annotations.SQLRestriction;

/** Mappings under which a provider drops a change, or makes another one. */
public final class Library {
  static final Class<?>[] ENTITIES = {
    Branch.class, Book.class, Shelving.class, Genre.class, Cover.class, Loan.class, Review.class
  };

  static final String[] TABLES = {
    "CREATE TABLE branch (id INT PRIMARY KEY, org VARCHAR(9), hidden INT, mascot_id INT)",
    "CREATE TABLE book (id INT PRIMARY KEY, title VARCHAR(20), isbn VARCHAR(9), code VARCHAR(9),"
        + " state VARCHAR(9) DEFAULT 'new', twice INT, room VARCHAR(9), slot VARCHAR(9),"
        + " kept_id INT, home_id INT, buyer_id INT, genre_id INT, cover_id INT, stock_id INT,"
        + " CHECK (title <> 'sorted' OR genre_id IS NOT NULL))",
    "CREATE TABLE genre (id INT PRIMARY KEY, name VARCHAR(9))",
    "CREATE TABLE cover (id INT PRIMARY KEY, colour VARCHAR(9))",
    "CREATE TABLE loan (id INT PRIMARY KEY, note VARCHAR(9))",
    "CREATE TABLE review (id INT PRIMARY KEY, stars INT, book_id INT, branch_id INT)",
    "CREATE TABLE display (branch_id INT, book_id INT)",
    "CREATE TABLE pick (branch_id INT, book_id INT)"
  };

  private Library() {}

  @Entity(name = "Branch")
  @Table(name = "branch")
  @SQLRestriction("hidden = 0")
  @AdditionalCriteria("this.hidden = 0")
  public static class Branch {
    @Id Integer id;
    String org;
    int hidden;

    @OneToMany
    @JoinColumn(name = "stock_id")
    List<Book> stock = new ArrayList<>();

    @OneToMany
    @JoinTable(
        name = "display",
        joinColumns = @JoinColumn(name = "branch_id"),
        inverseJoinColumns = @JoinColumn(name = "book_id"))
    List<Book> display = new ArrayList<>();

    @OneToOne
    @JoinColumn(name = "mascot_id")
    Book mascot;

    @OneToOne
    @JoinTable(
        name = "pick",
        joinColumns = @JoinColumn(name = "branch_id"),
        inverseJoinColumns = @JoinColumn(name = "book_id"))
    Book pick;

    @OneToMany(mappedBy = "shelving.keeper", cascade = ALL)
    List<Book> kept = new ArrayList<>();

    @OneToMany(mappedBy = "buyer")
    List<Book> bought = new ArrayList<>();

    @OneToMany(mappedBy = "branch", cascade = ALL)
    @MapKey
    Map<Integer, Review> reviews = new HashMap<>();
  }

  @Embeddable
  public static class Shelving {
    String room;
    String slot;

    @ManyToOne
    @JoinColumn(name = "kept_id")
    Branch keeper;
  }

  @Entity(name = "Book")
  @Table(name = "book")
  public static class Book {
    @Id Integer id;
    String title;
    @NaturalId String isbn;

    @Column(updatable = false)
    String code;

    @Column(insertable = false)
    String state;

    @Formula("id * 2")
    Integer twice;

    @Embedded
    @AttributeOverride(name = "room", column = @Column(name = "room", updatable = false))
    Shelving shelving;

    @ManyToOne
    @JoinColumn(name = "home_id", insertable = false, updatable = false)
    Branch home;

    @ManyToOne
    @JoinColumn(name = "buyer_id", updatable = false)
    Branch buyer;

    @ManyToOne
    @JoinColumn(name = "genre_id")
    Genre genre;

    @OneToOne(cascade = ALL)
    @JoinColumn(name = "cover_id")
    Cover cover;

    @OneToMany(mappedBy = "book", cascade = ALL, orphanRemoval = true)
    List<Review> reviews = new ArrayList<>();
  }

  @Entity(name = "Genre")
  @Table(name = "genre")
  @Immutable
  @ReadOnly
  public static class Genre {
    @Id Integer id;
    String name;

    @OneToMany(mappedBy = "genre")
    List<Book> books = new ArrayList<>();
  }

  @Entity(name = "Cover")
  @Table(name = "cover")
  public static class Cover {
    @Id Integer id;
    String colour;

    @OneToOne(mappedBy = "cover")
    Book book;
  }

  @Entity(name = "Loan")
  @Table(name = "loan")
  public static class Loan {
    @Id Integer id;
    String note;

    @MapsId
    @OneToOne
    @JoinColumn(name = "id")
    Book book;
  }

  @Entity(name = "Review")
  @Table(name = "review")
  public static class Review {
    @Id Integer id;
    Integer stars;

    @ManyToOne
    @JoinColumn(name = "book_id")
    Book book;

    @ManyToOne
    @JoinColumn(name = "branch_id")
    Branch branch;
  }
}
