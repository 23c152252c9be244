package io.sprunje.explorer.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.explorer.Standalone;
import io.sprunje.explorer.database.Database;
import io.sprunje.explorer.harness.Awkward;
import io.sprunje.explorer.harness.Client;
import io.sprunje.explorer.harness.Engine;
import io.sprunje.explorer.harness.Sample;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.write.ResultWriter;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.tools.ToolProvider;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaSourceTest {
  @Test
  void theSourceCompilesAndAnswersAsTheExplorerDoes(@TempDir Path folder) throws Exception {
    Sample sample = Awkward.on(Engine.SQLITE, "source");
    try (Standalone server = new Standalone(sample.setup());
        Database database = Database.open(sample.setup());
        URLClassLoader loader =
            new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Client explorer = new Client(server.address());
      List<String> classes = compile(explorer, folder);
      Document page =
          explorer.follow(
              explorer.page("/tables/Order%20Lines").selectFirst("a:contains(Java source)"));
      List<Sprunje<?>> tables = new ArrayList<>();
      for (String name : classes.stream().filter(each -> each.endsWith("Sprunje")).toList()) {
        tables.add((Sprunje<?>) loader.loadClass(name).getConstructor().newInstance());
      }

      assertThat(page.select("pre code").stream().map(code -> code.wholeText()))
          .containsExactly(
              Files.readString(folder.resolve("com/example/OrderLines.java")),
              Files.readString(folder.resolve("com/example/OrderLinesSprunje.java")));
      assertThat(tables).hasSameSizeAs(explorer.page("/").select("h3 a"));
      try (EntityManagerFactory factory =
              Unit.open(
                  database,
                  loader,
                  classes.stream().filter(name -> !name.endsWith("Sprunje")).toList());
          EntityManager manager = factory.createEntityManager()) {
        for (Sprunje<?> table : tables) {
          table.among(RelatedTables.of(tables.toArray(Sprunje<?>[]::new))).check(factory);
          ByteArrayOutputStream reply = new ByteArrayOutputStream();
          ResultWriter.write(table.run(manager, SprunjeRequest.parse("size=2")), reply);

          assertThat(reply.toString(UTF_8))
              .isEqualTo(explorer.text("/api/" + Client.encoded(table.name()), "size=2"));
        }
      }
    }
  }

  /** Unpacks the download and compiles it. Gives the names of its classes. */
  private static List<String> compile(Client explorer, Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
    List<String> classes = new ArrayList<>();
    Files.createDirectories(folder.resolve("com/example"));
    try (ZipInputStream zip =
        new ZipInputStream(
            explorer
                .send(explorer.request("/source.zip"), HttpResponse.BodyHandlers.ofInputStream())
                .body())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        arguments.add(Files.write(folder.resolve(entry.getName()), zip.readAllBytes()).toString());
        classes.add(entry.getName().replace(".java", "").replace('/', '.'));
      }
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return classes;
  }
}
