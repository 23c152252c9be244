package io.sprunje.spring.aviary;

import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.result.UnavailableException;
import io.sprunje.servlet.SprunjeFilter;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@Controller
class Pages {
  private final EntityManager manager;
  private final Settings settings;
  private final Feathers feathers;
  private final SprunjeFilter tables;
  private final CountDownLatch poolIsEmpty = new CountDownLatch(10);

  Pages(EntityManager manager, Settings settings, Feathers feathers, SprunjeFilter tables) {
    this.manager = manager;
    this.settings = settings;
    this.feathers = feathers;
    this.tables = tables;
  }

  @GetMapping("/pages/{table}")
  String page(@PathVariable String table, Model model) {
    model.addAttribute("table", table);
    return "table";
  }

  /** Renders only once every connection is held by a request that has queried. */
  @GetMapping("/crowded")
  String crowded(Model model) throws InterruptedException {
    manager.find(Keeper.class, 1L);
    poolIsEmpty.countDown();
    if (!poolIsEmpty.await(2, TimeUnit.MINUTES)) {
      throw new IllegalStateException("The requests did not overlap.");
    }
    return page("owls", model);
  }

  @ResponseBody
  @RequestMapping("/keepers/{id}/owls")
  SprunjeResult owlsOf(@PathVariable long id, SprunjeRequest request) {
    return Aviary.OWLS
        .extendQuery(q -> q.where(q.equal("keeper.id", id)))
        .run(manager, request, settings);
  }

  @GetMapping("/own/feathers")
  SprunjeResult feathers(SprunjeRequest request) {
    return feathers.run(manager, request, settings);
  }

  @GetMapping("/own/staff")
  SprunjeResult staff(SprunjeRequest request, HttpServletRequest http) {
    return tables.table("staff", http).run(manager, request, settings);
  }

  @GetMapping("/own/unavailable")
  SprunjeResult unavailable() {
    throw new UnavailableException("Later.", null);
  }

  @GetMapping("/own/wrapped/{found}")
  ResponseEntity<SprunjeResult> wrapped(@PathVariable boolean found, SprunjeRequest request) {
    return found
        ? ResponseEntity.ok()
            .header("Aviary", "open")
            .header("Content-Disposition", "attachment; filename=mine.csv")
            .body(Aviary.OWLS.run(manager, request, settings))
        : ResponseEntity.notFound().build();
  }

  @GetMapping("/own/faulty")
  SprunjeResult faulty() {
    throw new IllegalStateException("A bug");
  }

  /** As many applications have. It must not get to end a broken export. */
  @RestControllerAdvice
  static class CatchAll {
    @ExceptionHandler({IOException.class, RuntimeException.class})
    ResponseEntity<String> any() {
      return ResponseEntity.internalServerError().contentType(MediaType.TEXT_PLAIN).body("Sorry");
    }
  }
}
