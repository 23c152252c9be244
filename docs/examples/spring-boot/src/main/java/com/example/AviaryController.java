package com.example;

import io.sprunje.Sprunje;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.spring.SpecificationScope;
import jakarta.persistence.EntityManager;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.server.ResponseStatusException;

/** Any signed-in user may see the owls of one aviary. */
@Controller
class AviaryController {
  private final Aviaries aviaries;
  private final OwlSprunje owls;
  private final EntityManager manager;
  private final Settings settings;

  AviaryController(Aviaries aviaries, OwlSprunje owls, EntityManager manager, Settings settings) {
    this.aviaries = aviaries;
    this.owls = owls;
    this.manager = manager;
    this.settings = settings;
  }

  @GetMapping("/aviaries/{id}")
  String page(@PathVariable long id, Model model) {
    Aviary aviary =
        aviaries.findById(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    model.addAttribute("name", aviary.name);
    model.addAttribute("residents", residents(id));
    return "aviary";
  }

  @GetMapping("/aviaries/{id}/owls")
  SprunjeResult rows(@PathVariable long id, SprunjeRequest request) {
    return residents(id).run(manager, request, settings);
  }

  /** Under a name of its own, as the rule of "owls" would apply to a page's copy too. */
  private Sprunje<Owl> residents(long id) {
    Specification<Owl> livesThere = (owl, query, cb) -> cb.equal(owl.get("aviary").get("id"), id);
    return owls.named("residents").extendQuery(SpecificationScope.of(livesThere));
  }
}
