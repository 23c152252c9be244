package io.sprunje.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.spring.aviary.AviaryTest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PoolTest extends AviaryTest {
  /** A table that took a connection of its own would wait for one that is never given back. */
  @Test
  void thirtyPagesThatQueryFirstShareTenConnections() {
    List<CompletableFuture<HttpResponse<String>>> replies =
        IntStream.range(0, 30)
            .mapToObj(
                each ->
                    CLIENT.sendAsync(
                        request("/crowded").build(), HttpResponse.BodyHandlers.ofString()))
            .toList();

    assertThat(replies.stream().map(CompletableFuture::join))
        .hasSize(30)
        .allSatisfy(
            reply -> {
              assertThat(reply.statusCode()).isEqualTo(200);
              assertThat(reply.body()).contains("Hedwig", "Pip");
            });
  }
}
