package io.sprunje.demo.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvStoreTest {
  private static final String TRACK_HEADER =
      "TrackId,Name,AlbumId,MediaTypeId,GenreId,Composer,Milliseconds,Bytes,UnitPrice";
  private static final String TRACKS =
      TRACK_HEADER + "\n1,\"Água; \"\"viva\"\", \",,1,,,343719,,0.99\n";
  private static final String EMPLOYEES = header("Employee") + "\n1,Berg,Ada,,2,,%s\n2,Ito,Hiro\n";

  @TempDir Path folder;

  private static Sheet sheet(String name) {
    return Sheet.ALL.stream().filter(sheet -> sheet.name().equals(name)).findFirst().orElseThrow();
  }

  private static String header(String sheet) {
    return sheet(sheet).columns().stream().map(Sheet.Heading::name).collect(joining(","));
  }

  @BeforeEach
  void writeASmallStore() throws IOException {
    for (Sheet sheet : Sheet.ALL) {
      write(sheet.name(), header(sheet.name()) + "\n");
    }
    write("MediaType", "MediaTypeId,Name\n1,MP3\n");
  }

  private void write(String sheet, String text) throws IOException {
    Files.writeString(folder.resolve(sheet + ".csv"), text);
  }

  private List<List<Object>> read(String sheet) {
    return CsvStore.read(folder).rows(sheet(sheet)).toList();
  }

  static Stream<Arguments> savedFiles() {
    String semicolons =
        TRACK_HEADER.replace(',', ';') + "\n1;\"Água; \"\"viva\"\", \";;1;;;343.719;;0,99\n";
    return Stream.of(
        Arguments.of("plain", TRACKS.getBytes(UTF_8)),
        Arguments.of(
            "byte-order mark and CRLF", ("\ufeff" + TRACKS.replace("\n", "\r\n")).getBytes(UTF_8)),
        Arguments.of("CR", TRACKS.replace('\n', '\r').getBytes(UTF_8)),
        Arguments.of("Excel's plain CSV", TRACKS.getBytes(Charset.forName("windows-1252"))),
        Arguments.of("UTF-16", TRACKS.getBytes(StandardCharsets.UTF_16)),
        Arguments.of("UTF-16 with no mark", TRACKS.getBytes(StandardCharsets.UTF_16LE)),
        Arguments.of("semicolons", semicolons.getBytes(UTF_8)),
        Arguments.of("Excel's sep line", ("sep=;\n" + semicolons).getBytes(UTF_8)),
        Arguments.of(
            "a title and blank rows",
            ("Our tracks\n\n" + TRACKS.replace("\n", "\n,,,\n\n")).getBytes(UTF_8)),
        Arguments.of(
            "header case", TRACKS.replace("TrackId,Name", "TRACK_ID, name ").getBytes(UTF_8)),
        Arguments.of("decomposed accents", TRACKS.replace("Á", "A\u0301").getBytes(UTF_8)),
        Arguments.of(
            "a space after each comma",
            TRACKS.replace(",", ", ").replace(",  \"", ", \"").getBytes(UTF_8)),
        Arguments.of("an exponent", TRACKS.replace("0.99", "9.9E-01").getBytes(UTF_8)),
        Arguments.of("thousands", TRACKS.replace("343719", "\"343,719\"").getBytes(UTF_8)),
        Arguments.of(
            "another column first", ("Note," + TRACKS.replace("\n1,", "\nx,1,")).getBytes(UTF_8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedFiles")
  void readsAFileAsSpreadsheetsSaveIt(String name, byte[] file) throws IOException {
    Files.write(folder.resolve("Track.csv"), file);

    assertThat(read("Track"))
        .containsExactly(
            Arrays.asList(
                1, "Água; \"viva\", ", null, 1, null, null, 343_719, null, new BigDecimal("0.99")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-25 18:30:00",
        "2021-03-25T18:30",
        "25.03.2021 18:30",
        "3/25/2021 6:30 PM",
        "2021/3/25 18:30:00.000"
      })
  void readsADateThatHasOneReading(String date) throws IOException {
    write("Employee", EMPLOYEES.formatted(date));

    assertThat(read("Employee").get(0).get(6)).isEqualTo(LocalDateTime.of(2021, 3, 25, 18, 30));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "Track",
            TRACKS + "\n2,\"two\nlines\",,1,,,1,,1\n3,c,,1,,,abc,,1\n",
            "line 6: Milliseconds \"abc\" is not a number"),
        Arguments.of(
            "Track", TRACKS + "1,b,,1,,,1,,1\n", "line 3: The key [1] is already on line 2"),
        Arguments.of("Track", TRACKS + "2,b,7,1,,,1,,1\n", "line 3: AlbumId 7 is not in Album.csv"),
        Arguments.of("Track", TRACKS + "2,,,1,,,1,,1\n", "line 3: Name is empty"),
        Arguments.of(
            "Track",
            TRACKS + "2,b,,1,,,1.500,,1\n",
            "line 3: Milliseconds \"1.500\" could mean 1500 or 1.500"),
        Arguments.of(
            "Track",
            TRACKS + "2,b,,1,,,1,,0.995\n",
            "line 3: UnitPrice \"0.995\" is not an amount"),
        Arguments.of(
            "Track", TRACKS + "2,b,,1,,,1,,0,99\n", "line 3: There are more cells than headings"),
        Arguments.of(
            "Track", TRACKS + "2,\"open,,1,,,1,,1\n", "line 3: A quoted cell is not closed"),
        Arguments.of("Genre", "GenreId,Title\n", "line 1: The header has no Name"),
        Arguments.of("Genre", "", "line 1: The header has no GenreId"),
        Arguments.of(
            "Genre", "GenreId,Name\n1," + "x".repeat(121), "is longer than 120 characters"),
        Arguments.of(
            "Employee",
            EMPLOYEES.formatted("03/04/2021"),
            "line 2: HireDate \"03/04/2021\" could mean 2021-04-03 or 2021-03-04"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void namesTheFileLineAndCauseOfAFault(String sheet, String text, String message)
      throws IOException {
    write(sheet, text);

    assertThatThrownBy(() -> read(sheet))
        .hasMessageContaining(sheet + ".csv, line")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 Jan 2021; 2021-01-01T00:00",
        "02-SEP-2021 18:30; 2021-09-02T18:30",
        "March 4, 2021, 6:30 PM; 2021-03-04T18:30"
      })
  void aDateMayNameItsMonth(String cell, LocalDateTime time) {
    Sheet.Heading column = new Sheet.Heading("InvoiceDate", Sheet.Type.DATE, 0, false, null);

    assertThat(Cells.read(column, cell, false)).isEqualTo(time);
  }

  @Test
  void aDamagedAndAMissingFileAreNamed() throws IOException {
    Files.writeString(folder.resolve("Track.csv"), TRACKS.strip());
    Files.write(folder.resolve("Track.csv"), "é".getBytes(ISO_8859_1), StandardOpenOption.APPEND);
    assertThatThrownBy(() -> read("Track"))
        .hasMessageContaining("Track.csv, line 2: This is not UTF-8");

    Files.delete(folder.resolve("Album.csv"));
    assertThatThrownBy(() -> read("Track"))
        .hasMessageContaining("Album.csv: There is no such file");
  }

  @Test
  void aFaultLoadsNothingAndALoadedStoreIsKept() throws IOException {
    String url = "jdbc:h2:mem:kept;DB_CLOSE_DELAY=-1";
    Supplier<List<?>> open =
        () -> {
          try (Database database = Database.open(new DemoSettings(folder, 1, url, null, null))) {
            return database
                .factory()
                .callInTransaction(
                    m ->
                        m.createQuery("select e.manager.lastName from Employee e").getResultList());
          }
        };
    write("Employee", EMPLOYEES.formatted(""));
    write("InvoiceLine", "broken");
    assertThatThrownBy(open::get).hasMessageContaining("InvoiceLine.csv");

    write("InvoiceLine", header("InvoiceLine"));
    assertThat(open.get()).isEqualTo(List.of("Ito"));

    write("Employee", EMPLOYEES.formatted("").replace("Ito", "Other"));
    assertThat(open.get()).isEqualTo(List.of("Ito"));
  }
}
