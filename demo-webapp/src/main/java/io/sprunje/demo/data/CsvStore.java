package io.sprunje.demo.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A store from a folder with one CSV file for each sheet, checked as a whole. */
final class CsvStore implements StoreData {
  private final Map<String, List<CsvFile.Line>> lines = new HashMap<>();
  private final Map<String, Map<List<@Nullable Object>, Long>> keys = new HashMap<>();

  private CsvStore() {}

  /**
   * Reads every file.
   *
   * @throws BadFileException naming the file, the line and the cause
   */
  static CsvStore read(Path folder) {
    CsvStore store = new CsvStore();
    Sheet.ALL.forEach(sheet -> store.add(find(folder, sheet), sheet));
    return store;
  }

  @Override
  public Stream<List<@Nullable Object>> rows(Sheet sheet) {
    return requireNonNull(lines.get(sheet.name())).stream().map(CsvFile.Line::values);
  }

  private void add(Path file, Sheet sheet) {
    List<CsvFile.Line> read = new CsvFile(file, sheet).read();
    Map<List<@Nullable Object>, Long> own = new HashMap<>();
    for (CsvFile.Line line : read) {
      List<@Nullable Object> key = line.values().subList(0, sheet.keyColumns());
      Long earlier = own.putIfAbsent(key, line.number());
      if (earlier != null) {
        throw new BadFileException(
            file, line.number(), "The key " + key + " is already on line " + earlier + ".");
      }
    }
    lines.put(sheet.name(), read);
    keys.put(sheet.name(), own);
    read.forEach(line -> checkLinks(file, sheet, line));
  }

  private void checkLinks(Path file, Sheet sheet, CsvFile.Line line) {
    for (int i = 0; i < sheet.columns().size(); i++) {
      Sheet.Heading column = sheet.columns().get(i);
      Object value = line.values().get(i);
      String target = column.refersTo();
      if (target != null
          && value != null
          && !requireNonNull(keys.get(target)).containsKey(List.of(value))) {
        throw new BadFileException(
            file, line.number(), column.name() + " " + value + " is not in " + target + ".csv.");
      }
    }
  }

  private static Path find(Path folder, Sheet sheet) {
    String name = sheet.name() + ".csv";
    try (Stream<Path> files = Files.list(folder)) {
      // A name that starts with a dot or a tilde is a lock or a backup.
      List<Path> found =
          files
              .filter(file -> Character.isLetter(file.getFileName().toString().charAt(0)))
              .filter(
                  file -> CsvFile.plain(file.getFileName().toString()).equals(CsvFile.plain(name)))
              .toList();
      if (found.size() != 1) {
        throw new BadFileException(
            folder.resolve(name),
            found.isEmpty() ? "There is no such file." : "Several files have this name: " + found);
      }
      return found.get(0);
    } catch (IOException e) {
      throw new BadFileException(folder.toAbsolutePath(), "This is not a folder that can be read.");
    }
  }
}
