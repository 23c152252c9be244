package io.sprunje.spring.aviary;

import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** One running aviary for all tests, to call through MockMvc or over HTTP. */
@SpringBootTest(
    classes = Aviary.class,
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      "spring.sql.init.data-locations=classpath:aviary.sql",
      "spring.jpa.defer-datasource-initialization=true",
      "spring.jpa.open-in-view=true",
      "spring.datasource.hikari.maximum-pool-size=10",
      "spring.datasource.hikari.connection-timeout=120000",
      "sprunje.protocols=select2,tablesorter,datatables,squrll,flop,slashdb,skeem,openapi",
      "sprunje.limits.page-size=50",
      "sprunje.limits.concurrent-exports=1",
      "sprunje.theme=bootstrap5"
    })
public abstract class AviaryTest {
  protected static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Autowired protected WebApplicationContext context;
  protected MockMvc mvc;

  @Value("${local.server.port}")
  private int port;

  @BeforeEach
  void makeMockMvc() {
    mvc = MockMvcBuilders.webAppContextSetup(context).apply(springSecurity()).build();
  }

  protected HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  protected HttpResponse<String> fetch(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  protected static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
