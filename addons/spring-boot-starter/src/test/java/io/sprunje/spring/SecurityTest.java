package io.sprunje.spring;

import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import io.sprunje.spring.aviary.AviaryTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.MediaType;
import org.springframework.transaction.annotation.Transactional;

class SecurityTest extends AviaryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/by_rule",
        "/api/by_hook",
        "/api/flop/by_hook",
        "/pages/by_rule",
        "/pages/by_hook",
        "/pages/by_hook?sprunje.fetch=by_hook.csv",
        "/api/staff",
        "/pages/staff"
      })
  void aDenialIs401ForAStrangerAnd403ForAUser(String path) throws Exception {
    mvc.perform(get(path)).andExpect(status().isUnauthorized());
    mvc.perform(get(path).with(user("visitor"))).andExpect(status().isForbidden());
  }

  @Test
  void aFailureToAuthenticateIs401() throws Exception {
    mvc.perform(get("/api/by_proof").with(user("visitor"))).andExpect(status().isUnauthorized());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/staff", "/pages/staff", "/own/staff"})
  void aHigherRoleCounts(String path) throws Exception {
    mvc.perform(get(path).with(user("keeper").roles("KEEPER"))).andExpect(status().isOk());
    mvc.perform(get(path).with(user("admin").roles("ADMIN"))).andExpect(status().isOk());
  }

  @ParameterizedTest
  @CsvSource({"ADMIN, 204", "USER, 403"})
  @Transactional
  void aHigherRoleCountsForWrites(String role, int code) throws Exception {
    mvc.perform(
            put("/api/db/owls/id/3.json")
                .contentType(MediaType.APPLICATION_JSON)
                .content("{\"name\":\"Pipkin\"}")
                .with(user("someone").roles(role)))
        .andExpect(status().is(code));
  }
}
