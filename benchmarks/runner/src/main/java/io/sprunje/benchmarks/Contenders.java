package io.sprunje.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import javax.sql.DataSource;

/**
 * Sprunje's rivals, each a function from a page's index and a part of the name to a reply's bytes.
 */
final class Contenders {
  private Contenders() {}

  static Map<String, BiFunction<Integer, String, byte[]>> over(DataSource pool) {
    Map<String, BiFunction<Integer, String, byte[]>> all = new LinkedHashMap<>();
    all.put("JDBC", new Jdbc(pool));
    all.put(
        "Spring Data JPA", peer("spring-data", "io.sprunje.benchmarks.peer.SpringDataPeer", pool));
    all.put(
        "datatables", peer("datatables", "io.sprunje.benchmarks.datatables.DataTablesPeer", pool));
    return all;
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
