package io.sprunje.demo.data;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads one sheet's file as spreadsheets save them. */
final class CsvFile {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  /** A title, or Excel's {@code sep=;}, may come before the header. */
  private static final int LINES_BEFORE_HEADER = 20;

  private final Path file;
  private final Sheet sheet;

  /** A row of values, and the line that it starts on. */
  record Line(long number, List<@Nullable Object> values) {}

  /**
   * Where the header is, and what it says.
   *
   * @param padded whether a space follows each delimiter, and so is no part of a cell
   * @param names its cells, in the form that {@link #plain} gives
   */
  private record Header(int line, char delimiter, boolean padded, List<String> names) {}

  CsvFile(Path file, Sheet sheet) {
    this.file = file;
    this.sheet = sheet;
  }

  List<Line> read() {
    String text = TextFile.read(file);
    Header header = findHeader(text);
    List<Integer> positions =
        sheet.columns().stream().map(column -> position(header, column)).toList();
    String[] upToBody = text.split("\r\n|\r|\n", header.line() + 1);
    String body = upToBody.length > header.line() ? upToBody[header.line()] : "";
    List<Line> lines = new ArrayList<>();
    long number = header.line() + 1L;
    try (CSVParser parser =
        format(header.delimiter(), header.padded()).parse(new StringReader(body))) {
      for (CSVRecord record : parser) {
        if (!record.stream().allMatch(String::isBlank)) {
          lines.add(new Line(number, values(record, number, header, positions)));
        }
        number = header.line() + parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadFileException(
          file, number, "A quoted cell is not closed, or has text after its closing quote.");
    }
    return lines;
  }

  private List<@Nullable Object> values(
      CSVRecord record, long line, Header header, List<Integer> positions) {
    int last = Collections.max(positions);
    for (int i = last + 1; i < record.size(); i++) {
      if (!record.get(i).isBlank()
          && (i >= header.names().size() || header.names().get(i).isEmpty())) {
        throw new BadFileException(
            file,
            line,
            "There are more cells than headings. Put quotes around text that holds a "
                + header.delimiter());
      }
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Sheet.Heading column : sheet.columns()) {
      int position = positions.get(values.size());
      try {
        // Some spreadsheets leave out the empty cells at the end of a row.
        values.add(
            Cells.read(
                column,
                position < record.size() ? record.get(position) : "",
                header.delimiter() == ';'));
      } catch (IllegalArgumentException e) {
        throw new BadFileException(file, line, column.name() + " " + e.getMessage());
      }
    }
    return values;
  }

  /** The first line, and the delimiter, that give the most of the sheet's headings. */
  private Header findHeader(String text) {
    List<String> wanted = sheet.columns().stream().map(column -> plain(column.name())).toList();
    List<String> lines = text.lines().limit(LINES_BEFORE_HEADER).toList();
    Header best = new Header(1, ',', false, List.of());
    long most = 0;
    for (int line = 0; line < lines.size(); line++) {
      for (char delimiter : DELIMITERS) {
        List<String> names =
            cells(lines.get(line), delimiter).stream().map(CsvFile::plain).toList();
        long found = wanted.stream().filter(names::contains).count();
        if (found > most) {
          most = found;
          boolean padded =
              lines.get(line).split(Pattern.quote(delimiter + " "), -1).length == names.size();
          best = new Header(line + 1, delimiter, padded, names);
        }
      }
    }
    return best;
  }

  private int position(Header header, Sheet.Heading column) {
    String name = plain(column.name());
    int count = Collections.frequency(header.names(), name);
    if (count != 1) {
      String all = sheet.columns().stream().map(Sheet.Heading::name).collect(joining(", "));
      throw new BadFileException(
          file,
          header.line(),
          "The header has "
              + (count == 0 ? "no " : "more than one ")
              + column.name()
              + ". It needs: "
              + all
              + ".");
    }
    return header.names().indexOf(name);
  }

  private static List<String> cells(String line, char delimiter) {
    try (CSVParser parser = format(delimiter, true).parse(new StringReader(line))) {
      return parser.stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException | UncheckedIOException notAHeader) {
      return List.of();
    }
  }

  private static CSVFormat format(char delimiter, boolean padded) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(padded)
        .get();
  }

  /** {@code Artist ID}, {@code artist_id} and {@code ArtistId} are one name. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
