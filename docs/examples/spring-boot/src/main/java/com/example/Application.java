package com.example;

import io.sprunje.servlet.access.Access;
import io.sprunje.spring.ServedTable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Application {
  public static void main(String[] arguments) {
    SpringApplication.run(Application.class, arguments);
  }

  @Bean
  ServedTable owls(OwlSprunje owls) {
    return ServedTable.of(owls, Access.role("KEEPER"));
  }
}
