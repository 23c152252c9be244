package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.Invoice;
import io.sprunje.demo.web.SignIn;
import io.sprunje.request.SortKey;
import io.sprunje.schema.Total;
import io.sprunje.ui.action.Action;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;

public final class InvoiceDesk extends Sprunje<Invoice> {
  private static final Action READDRESS =
      Action.of(
          "use_customer_address",
          selection ->
              selection.change(
                  row ->
                      Change.of(Change.Kind.UPDATE, row.key())
                          .with("billing_address", row.get("customer_address"))
                          .with("billing_city", row.get("customer_city"))
                          .with("billing_country", row.get("customer_country"))));

  private static final Action VOID =
      Action.of(
              "void",
              selection ->
                  selection.change(
                      row -> Change.of(Change.Kind.UPDATE, row.key()).with("total", 0)))
          .confirmed();

  private static final InvoiceDesk ALL = new InvoiceDesk();

  private InvoiceDesk() {
    super("my_invoices", Invoice.class);
  }

  /**
   * What the page is given. The table is registered nowhere, so only that page can read or change
   * it.
   */
  public static Map<String, Object> model(HttpServletRequest request) {
    int rep = SignIn.employeeId(request);
    Sprunje<Invoice> own = ALL.extendQuery(q -> q.where(q.equal("customer.supportRep.id", rep)));
    return Map.of("invoices", own, "readdress", READDRESS, "voidInvoice", VOID);
  }

  @Override
  protected void declare(Fields<Invoice> fields) {
    fields.add("id").sortable().filterable();
    fields.add("customer", "customer.lastName").sortable().filterable().searchable();
    fields.add("invoice_date").sortable().filterable().required();
    fields.add("billing_address").sortable().filterable().writable();
    fields.add("billing_city").sortable().filterable().searchable().required();
    fields.add("billing_country").sortable().filterable().searchable().listable().required();
    fields.add("total").sortable().filterable().totals(Total.SUM).required();
    fields.add("customer_address", "customer.contact.address");
    fields.add("customer_city", "customer.contact.city");
    fields.add("customer_country", "customer.contact.country");
    fields.scope("large", q -> q.builder().ge(q.path("total"), 15));
    fields.defaultSort(SortKey.desc("invoice_date"));
    fields.writes(Change.Kind.UPDATE);
  }
}
