package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.Employee;

public final class EmployeeSprunje extends Sprunje<Employee> {
  public EmployeeSprunje() {
    super("employees", Employee.class);
  }

  @Override
  protected void declare(Fields<Employee> fields) {
    fields.add("id").sortable().filterable();
    fields.add("first_name").sortable().filterable().searchable();
    fields.add("last_name").sortable().filterable().searchable().label();
    fields.add("title").sortable().filterable();
    fields.add("manager", "manager.lastName").sortable().filterable().searchable();
    fields.add("hire_date").sortable().filterable();
  }
}
