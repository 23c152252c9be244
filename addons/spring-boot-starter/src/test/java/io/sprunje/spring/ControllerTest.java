package io.sprunje.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import io.sprunje.spring.aviary.AviaryTest;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerTest extends AviaryTest {
  @Test
  void aResultIsSentAsTheFilterSendsIt() throws Exception {
    HttpResponse<String> reply = fetch("/keepers/1/owls?sorts%5Bname%5D=asc");

    assertThat(JsonPath.<List<String>>read(reply.body(), "$.rows[*].name"))
        .containsExactly("Archie", "Hedwig");
    assertThat(reply.headers().firstValue("Cache-Control")).contains("private, no-cache");
  }

  @Test
  void anExportHasTheControllersScope() throws Exception {
    HttpResponse<String> reply = fetch("/keepers/2/owls?format=csv");

    assertThat(reply.body().lines().skip(1)).containsExactly("3,Pip");
    assertThat(reply.headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=\"owls.csv\"");
  }

  @Test
  void theArgumentHasFormsAndSqurllsParameters() throws Exception {
    HttpRequest.Builder post =
        request("/keepers/1/owls?fields=name")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString("filter=id+eq+2"));

    assertThat(send(post).body()).contains("\"rows\":[{\"name\":\"Archie\"}]");
  }

  @Test
  void anotherMethodAndBodyAreTheControllersBusiness() throws Exception {
    HttpRequest.Builder put =
        request("/keepers/1/owls")
            .header("Content-Type", "application/json")
            .PUT(HttpRequest.BodyPublishers.ofString("{}"));

    assertThat(send(put).body()).contains("\"count\":2,");
  }

  @ParameterizedTest
  @CsvSource({
    "/keepers/1/owls?size=51, 400",
    "/keepers/1/owls?search=%FF, 400",
    "/own/staff, 401",
    "/own/unavailable, 503"
  })
  void failuresAreProblemDocuments(String path, int code) throws Exception {
    HttpResponse<String> reply = fetch(path);

    assertThat(reply.statusCode()).isEqualTo(code);
    assertThat(reply.headers().firstValue("Content-Type")).contains("application/problem+json");
    assertThat(reply.headers().firstValue("Retry-After").isPresent()).isEqualTo(code == 503);
  }

  @Test
  void otherExceptionsStayTheApplications() throws Exception {
    assertThat(fetch("/own/faulty").body()).isEqualTo("Sorry");
  }

  @Test
  void aResponseEntityGivesTheStatusAndHeaders() throws Exception {
    HttpResponse<String> reply = fetch("/own/wrapped/true");

    assertThat(reply.body()).contains("\"count\":4,");
    assertThat(reply.headers().firstValue("Aviary")).contains("open");
    assertThat(fetch("/own/wrapped/true?format=csv").headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=mine.csv");
    assertThat(fetch("/own/wrapped/false").statusCode()).isEqualTo(404);
  }
}
