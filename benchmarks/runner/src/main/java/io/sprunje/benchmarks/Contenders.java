package io.sprunje.benchmarks;

import io.sprunje.demo.data.Database;
import io.sprunje.demo.tables.TrackSprunje;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.write.ResultWriter;
import jakarta.persistence.EntityManager;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javax.sql.DataSource;

/** Each contender as a function from a page's index and a part of the name to a reply's bytes. */
final class Contenders {
  static final List<String> ALL = List.of("sprunje", "jdbc", "spring-data", "datatables");
  static final String SORTED = "sorts%5Bname%5D=asc&size=25";
  private static final TrackSprunje TRACKS = new TrackSprunje();

  private Contenders() {}

  static BiFunction<Integer, String, byte[]> of(String name, Database store) {
    return switch (name) {
      case "sprunje" ->
          (index, text) ->
              sprunje(
                  store,
                  SORTED + "&listable=false&page=" + index + "&filters%5Bname%5D=" + text,
                  Settings.defaults());
      case "jdbc" -> new Jdbc(store.pool());
      case "spring-data" -> peer(name, "io.sprunje.benchmarks.peer.SpringDataPeer", store.pool());
      default -> peer(name, "io.sprunje.benchmarks.datatables.DataTablesPeer", store.pool());
    };
  }

  static byte[] sprunje(Database store, String query, Settings settings) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    sprunje(store, query, settings, out);
    return out.toByteArray();
  }

  static void sprunje(Database store, String query, Settings settings, OutputStream out) {
    try (EntityManager manager = store.factory().createEntityManager()) {
      ResultWriter.write(TRACKS.run(manager, SprunjeRequest.parse(query), settings), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The peers need different versions of Hibernate, so each has a class loader of its own. */
  @SuppressWarnings("unchecked") // Both peers are such functions.
  private static BiFunction<Integer, String, byte[]> peer(
      String module, String className, DataSource pool) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try {
      Path target = Path.of("benchmarks", module, "target");
      List<URL> urls = new ArrayList<>(List.of(target.resolve("classes").toUri().toURL()));
      for (String jar :
          Files.readString(target.resolve("classpath")).strip().split(File.pathSeparator, -1)) {
        urls.add(Path.of(jar).toUri().toURL());
      }
      ClassLoader loader =
          new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      thread.setContextClassLoader(loader);
      return (BiFunction<Integer, String, byte[]>)
          loader.loadClass(className).getConstructor(DataSource.class).newInstance(pool);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
