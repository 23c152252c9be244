package io.sprunje.guest;

import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.List;
import org.eclipse.persistence.annotations.AdditionalCriteria;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.ParamDef;
import org.hibernate.annotations.TenantId;

/** A row that belongs to one of several tenants, who share a table. */
@Entity
@Table(name = "ticket")
@FilterDef(name = "tenant", parameters = @ParamDef(name = "tenant", type = String.class))
@Filter(name = "tenant", condition = "tenant IN (:tenant)")
public class Ticket {
  /** More than are read at once. */
  static final int OF_ACME = 10_050;

  static final int OF_BOLT = 5;

  @Id Long id;
  String tenant;
  String subject;
  boolean secret;
  @ManyToOne Agent agent;

  @ElementCollection
  @CollectionTable(name = "ticket_tag", joinColumns = @JoinColumn(name = "ticket_id"))
  @Column(name = "tag")
  List<String> tags;

  /** All agents are written alike. */
  @Entity(name = "Agent")
  @Table(name = "agent")
  public static class Agent {
    @Id Long id;

    @Override
    public String toString() {
      return "an agent";
    }
  }

  /** The same rows, of which the provider shows only those of the manager's tenant. */
  @Entity(name = "OwnTicket")
  @Table(name = "ticket")
  @AdditionalCriteria("this.tenant = :tenant")
  public static class Own {
    @Id Long id;
    @TenantId String tenant;
  }

  /** Ignite wants a key in each table, and a column beside it. */
  static void fill(Schema schema, int ofAcme) {
    schema.sql(
        "CREATE TABLE agent (id BIGINT PRIMARY KEY, spare INT)",
        "INSERT INTO agent (id) VALUES (1), (2)",
        "CREATE TABLE ticket_tag (ticket_id BIGINT, tag VARCHAR(9), spare INT, PRIMARY KEY (ticket_id, tag))",
        "INSERT INTO ticket_tag (ticket_id, tag) VALUES (1, 'first'), (" + ofAcme + ", 'last')",
        "CREATE TABLE ticket (id BIGINT PRIMARY KEY, tenant VARCHAR(9), subject VARCHAR(2000), secret BOOLEAN, agent_id BIGINT)",
        "INSERT INTO ticket SELECT seq, 'acme', 'printer', TRUE, 1 FROM " + Schema.series(ofAcme),
        "INSERT INTO ticket SELECT seq + "
            + ofAcme
            + ", 'bolt', 'mouse', FALSE, 2 FROM "
            + Schema.series(OF_BOLT));
  }

  static Sprunje<Ticket> table() {
    return Sprunje.of(
        "tickets",
        Ticket.class,
        fields -> {
          fields.add("id").sortable().filterable();
          fields.add("tenant").listable().writable();
          fields.add("subject").sortable().filterable();
          fields.add("tags");
        });
  }
}
