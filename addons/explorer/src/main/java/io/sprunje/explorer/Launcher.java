package io.sprunje.explorer;

import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What {@code java -jar} runs. The JVM cannot load from jars within a WAR, so this unpacks them. It
 * lies at the WAR's root, and may use only the JDK.
 */
public final class Launcher {
  private Launcher() {}

  /** Hands the arguments to the explorer's own server. */
  public static void main(String[] arguments) throws Exception {
    Path war = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path folder = Files.createTempDirectory("sprunje-explorer");
    folder.toFile().deleteOnExit();
    List<URL> path =
        new ArrayList<>(List.of(URI.create("jar:" + war.toUri() + "!/WEB-INF/classes/").toURL()));
    try (ZipFile zip = new ZipFile(war.toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> each.getName().endsWith(".jar")).toList()) {
        Path jar = folder.resolve(path.size() + ".jar");
        jar.toFile().deleteOnExit();
        Files.copy(zip.getInputStream(entry), jar);
        path.add(jar.toUri().toURL());
      }
    }
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass("io.sprunje.explorer.Standalone")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
  }
}
