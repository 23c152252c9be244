package com.example;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import org.springframework.stereotype.Component;

@Component
public class OwlSprunje extends Sprunje<Owl> {
  public OwlSprunje() {
    super("owls", Owl.class);
  }

  @Override
  protected void declare(Fields<Owl> fields) {
    fields.add("name").sortable().filterable().searchable();
    fields.add("species").sortable().filterable().searchable().listable();
    fields.add("hatched").sortable().filterable();
  }
}
