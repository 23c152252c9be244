package io.sprunje.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sprunje.spring.aviary.AviaryTest;
import io.sprunje.spring.aviary.Feathers;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

class ExportTest extends AviaryTest {
  @Autowired Feathers feathers;

  @AfterEach
  void mend() {
    feathers.atRow = id -> {};
  }

  /** With a cause that Spring takes for a client's hanging up, as a lost database's can be. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/feathers?format=csv",
        "/own/feathers?format=csv",
        "/pages/feathers?sprunje.fetch=feathers.csv"
      })
  void anExportThatFailsMidwayBreaksTheConnection(String path) {
    feathers.atRow =
        id -> {
          if (id == 11_900) {
            throw new UncheckedIOException(new EOFException());
          }
        };

    assertThatThrownBy(() -> fetch(path)).isInstanceOf(IOException.class);
  }

  @Test
  void aControllersExportIsStreamedAndSharesTheFiltersSlots() throws Exception {
    CompletableFuture<Void> goOn = new CompletableFuture<>();
    feathers.atRow =
        id -> {
          if (id == 11_900) {
            goOn.join();
          }
        };

    HttpResponse<Stream<String>> begun;
    try {
      begun =
          CLIENT.send(
              request("/own/feathers?format=csv").timeout(Duration.ofMinutes(2)).build(),
              HttpResponse.BodyHandlers.ofLines());
      for (String path : List.of("/api/feathers", "/own/feathers")) {
        HttpResponse<String> second = fetch(path + "?format=csv");
        assertThat(second.statusCode()).isEqualTo(503);
        assertThat(second.body()).contains("Too many large exports");
      }
    } finally {
      goOn.complete(null);
    }
    assertThat(begun.body().count()).isEqualTo(12_001);
  }
}
