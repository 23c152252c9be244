package io.sprunje.ui;

import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import java.util.Locale;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;

/**
 * A Spring MVC application whose engine is put together from beans, as Spring Boot's is. Its
 * templates are under {@code views/}, and a message that it lacks is given as its code.
 */
@Controller
@EnableWebMvc
class Desk {
  static Host start(String mapping, Class<?>... more) throws Exception {
    AnnotationConfigWebApplicationContext beans = new AnnotationConfigWebApplicationContext();
    beans.register(Desk.class);
    for (Class<?> each : more) {
      beans.register(each);
    }
    return Host.tomcat(
        (classes, context) ->
            context.addServlet("spring", new DispatcherServlet(beans)).addMapping(mapping));
  }

  @GetMapping("/show/{view}")
  String show(@PathVariable("view") String view) {
    return view;
  }

  @Bean
  SprunjeDialect sprunje() {
    return new SprunjeDialect(
        SprunjeFilter.builder(Library.FACTORY)
            .table(Library.BOOKS, Access.everyone())
            .enable(Protocol.select2())
            .build());
  }

  @Bean
  LayoutDialect layouts() {
    return new LayoutDialect();
  }

  @Bean
  ITemplateResolver views() {
    return Shelves.views();
  }

  @Bean
  MessageSource messageSource() {
    StaticMessageSource messages = new StaticMessageSource();
    messages.setUseCodeAsDefaultMessage(true);
    messages.addMessage("sprunje.table.books.shelf", Locale.US, "Section");
    return messages;
  }

  @Bean
  SpringTemplateEngine engine(
      ObjectProvider<ITemplateResolver> resolvers, ObjectProvider<IDialect> dialects) {
    SpringTemplateEngine engine = new SpringTemplateEngine();
    resolvers.forEach(engine::addTemplateResolver);
    dialects.forEach(engine::addDialect);
    return engine;
  }

  @Bean
  ThymeleafViewResolver viewResolver(SpringTemplateEngine engine) {
    ThymeleafViewResolver resolver = new ThymeleafViewResolver();
    resolver.setTemplateEngine(engine);
    resolver.setCharacterEncoding("UTF-8");
    return resolver;
  }
}
