package com.example;

import io.sprunje.Sprunje;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import io.sprunje.ui.SprunjeDialect;
import jakarta.persistence.EntityManagerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Application {
  public static void main(String[] arguments) {
    SpringApplication.run(Application.class, arguments);
  }

  @Bean
  SprunjeFilter tables(EntityManagerFactory factory) {
    Sprunje<Owl> owls =
        Sprunje.of(
            "owls",
            Owl.class,
            fields -> {
              fields.add("name").sortable().filterable().searchable();
              fields.add("species").sortable().filterable().searchable().listable();
              fields.add("hatched").sortable().filterable();
            });
    return SprunjeFilter.builder(factory).table(owls, Access.everyone()).build();
  }

  @Bean
  SprunjeDialect dialect(SprunjeFilter tables) {
    return new SprunjeDialect(tables);
  }
}
