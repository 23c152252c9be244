package io.sprunje.servlet.internal.skeem;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sprunje.internal.format.Json;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Row;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request, and the members that each of its records is written with after its id, if it has a
 * key.
 */
record Fetch(SprunjeRequest request, List<Member> members) {
  /**
   * A field, or a relation with its own fetch.
   *
   * @param as its name in the reply
   */
  record Member(String name, String as, @Nullable Fetch related, boolean toMany) {}

  void write(JsonGenerator json, Row row, ZoneId zone) throws IOException {
    json.writeStartObject();
    List<Object> key = row.keyParts();
    if (!key.isEmpty()) {
      json.writeFieldName("id");
      Json.value(json, key.size() == 1 ? key.get(0) : row.key(), zone);
    }
    for (Member member : members) {
      json.writeFieldName(member.as());
      Fetch related = member.related();
      if (related == null) {
        Json.value(json, row.get(member.name()), zone);
      } else {
        related.write(json, row.related(member.as()), member.toMany(), zone);
      }
    }
    json.writeEndObject();
  }

  private void write(JsonGenerator json, List<Row> rows, boolean toMany, ZoneId zone)
      throws IOException {
    if (toMany) {
      json.writeStartArray();
      for (Row row : rows) {
        write(json, row, zone);
      }
      json.writeEndArray();
    } else if (rows.isEmpty()) {
      json.writeNull();
    } else {
      write(json, rows.get(0), zone);
    }
  }
}
