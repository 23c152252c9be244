package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.Invoice;
import io.sprunje.request.SortKey;
import io.sprunje.schema.Total;

public final class InvoiceSprunje extends Sprunje<Invoice> {
  public InvoiceSprunje() {
    super("invoices", Invoice.class);
  }

  @Override
  protected void declare(Fields<Invoice> fields) {
    fields.add("id").sortable().filterable();
    fields.add("customer", "customer.lastName").sortable().filterable().searchable();
    fields.add("invoice_date").sortable().filterable();
    fields.add("billing_address").sortable().filterable();
    fields.add("billing_city").sortable().filterable().searchable();
    fields.add("billing_country").sortable().filterable().searchable().listable();
    fields.add("total").sortable().filterable().totals(Total.SUM);
    fields.add("genre_id", "lines.track.genre.id").filterOnly();
    fields.relation("lines", "lines", "invoice_lines");
    fields.relation("billed_to", "customer", "customers");
    fields.scope("large", q -> q.builder().ge(q.path("total"), 15));
    fields.defaultSort(SortKey.desc("invoice_date"));
  }
}
