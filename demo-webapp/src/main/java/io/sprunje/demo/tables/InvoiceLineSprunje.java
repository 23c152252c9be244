package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.InvoiceLine;

public final class InvoiceLineSprunje extends Sprunje<InvoiceLine> {
  public InvoiceLineSprunje() {
    super("invoice_lines", InvoiceLine.class);
  }

  @Override
  protected void declare(Fields<InvoiceLine> fields) {
    fields.add("id").sortable().filterable();
    fields.add("track", "track.name").sortable().filterable();
    fields.add("unit_price").sortable().filterable();
    fields.add("quantity").sortable().filterable();
  }
}
