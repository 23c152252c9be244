package io.sprunje.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import io.sprunje.spring.aviary.AviaryTest;
import io.sprunje.spring.aviary.Owl;
import jakarta.persistence.EntityManager;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.MediaType;
import org.springframework.transaction.annotation.Transactional;

@Transactional
class MockMvcTest extends AviaryTest {
  @Autowired EntityManager manager;

  @BeforeEach
  void addAnOwl() {
    manager.persist(new Owl(9, "São + Co"));
  }

  @Test
  void theApiSeesParamsAndUncommittedRows() throws Exception {
    mvc.perform(get("/api/owls?fields=id").param("filters[name]", "São + Co"))
        .andExpect(jsonPath("$.count").value(5))
        .andExpect(jsonPath("$.count_filtered").value(1))
        .andExpect(jsonPath("$.rows[0].id").value(9));
  }

  @Test
  void soDoPosts() throws Exception {
    mvc.perform(post("/api/owls").param("search", "são"))
        .andExpect(jsonPath("$.count_filtered").value(1));
    mvc.perform(
            post("/api/owls")
                .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                .param("search", "são"))
        .andExpect(jsonPath("$.count_filtered").value(1));
  }

  @Test
  void soDoControllers() throws Exception {
    mvc.perform(get("/own/wrapped/true").param("search", "são"))
        .andExpect(jsonPath("$.count_filtered").value(1));
  }

  @Test
  void soDoPages() throws Exception {
    String page =
        mvc.perform(get("/pages/owls").param("search", "são"))
            .andReturn()
            .getResponse()
            .getContentAsString();

    assertThat(Jsoup.parse(page).select("tbody tr").eachText()).containsExactly("9 São + Co");
  }
}
