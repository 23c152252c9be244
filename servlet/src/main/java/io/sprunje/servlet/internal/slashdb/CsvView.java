package io.sprunje.servlet.internal.slashdb;

import io.sprunje.internal.format.Csv;
import io.sprunje.internal.work.Printer;
import io.sprunje.result.SprunjeResult;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** CSV, whose schema is a row of names and a row of types. */
final class CsvView implements View {
  @Override
  public void write(Resource resource, SprunjeResult result, OutputStream out) throws IOException {
    Csv csv = new Csv(out, result.zone());
    csv.byteOrderMark();
    boolean headers = resource.modifiers().headers;
    if (resource.transposed()) {
      for (String name : resource.shape().names()) {
        Stream<@Nullable Object> values = result.rows().stream().map(row -> row.get(name));
        csv.record((headers ? Stream.concat(Stream.of(name), values) : values).toList());
      }
    } else {
      if (headers) {
        csv.record(resource.shape().names());
      }
      Printer.print(result, row -> csv.record(row.values()));
    }
    csv.flush();
  }

  @Override
  public void describe(Resource resource, OutputStream out) throws IOException {
    Csv csv = new Csv(out, ZoneOffset.UTC);
    csv.byteOrderMark();
    if (resource.modifiers().headers) {
      csv.record(resource.shape().names());
    }
    csv.record(
        resource.shape().fields().stream()
            .map(field -> XmlView.type(field) + (field.toMany() ? "[]" : ""))
            .toList());
    csv.flush();
  }
}
