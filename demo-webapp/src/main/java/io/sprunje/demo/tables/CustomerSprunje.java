package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.Customer;
import io.sprunje.result.Option;

public final class CustomerSprunje extends Sprunje<Customer> {
  public CustomerSprunje() {
    super("customers", Customer.class);
  }

  @Override
  protected void declare(Fields<Customer> fields) {
    fields.add("id").sortable().filterable().searchable();
    fields.add("first_name").sortable().filterable().searchable();
    fields.add("last_name").sortable().filterable().searchable().label();
    fields.add("company").sortable().filterable().searchable();
    fields.add("address", "contact.address").sortable().filterable();
    fields.add("city", "contact.city").sortable().filterable().searchable();
    fields.add("state", "contact.state").sortable().filterable();
    fields.add("country", "contact.country").sortable().filterable().searchable().listable();
    fields.add("postal_code", "contact.postalCode").sortable().filterable();
    fields.add("phone", "contact.phone").sortable().filterable();
    fields.add("support_rep", "supportRep.lastName").sortable().filterable();
    fields
        .computed("has_company", Boolean.class, q -> q.builder().isNotNull(q.path("company")))
        .sortable()
        .filterable()
        .listable(new Option("true", "Yes"), new Option("false", "No"));
    fields.relation("invoices");
    fields.relation("rep", "supportRep", "employees");
  }
}
