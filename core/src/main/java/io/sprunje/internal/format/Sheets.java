package io.sprunje.internal.format;

import io.sprunje.internal.text.Audience;
import io.sprunje.internal.work.Printer;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an export is called, and its CSV. One that has a locale is for a person's spreadsheet. */
public final class Sheets {
  private Sheets() {}

  /** It may have any character that a table's name may. */
  public static String fileName(SprunjeResult result) {
    String day = locale(result).isPresent() ? "-" + LocalDate.now(result.zone()) : "";
    return result.schema().name() + day + "." + result.request().format().extension();
  }

  public static void csv(SprunjeResult result, OutputStream out) throws IOException {
    Audience audience = result.request().internal();
    Optional<Locale> locale = locale(result);
    Csv csv = new Csv(out, result.zone(), locale.orElse(null));
    List<String> names = result.fields().stream().map(FieldSchema::name).toList();
    csv.byteOrderMark();
    csv.record(names.stream().map(audience::heading).toList());
    Printer.print(
        result,
        row ->
            csv.record(locale.isEmpty() ? row.values() : labelled(audience, names, row.values())));
    csv.flush();
  }

  static Optional<Locale> locale(SprunjeResult result) {
    return result.request().exportLocale().or(result.request().internal()::locale);
  }

  private static List<@Nullable Object> labelled(
      Audience audience, List<String> names, List<@Nullable Object> values) {
    List<@Nullable Object> shown = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      shown.add(audience.labelled(names.get(i), values.get(i)));
    }
    return shown;
  }
}
