package io.sprunje.demo.tables;

import static java.util.Objects.requireNonNull;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.Track;
import io.sprunje.result.Row;
import io.sprunje.schema.Total;
import java.util.List;

public final class TrackSprunje extends Sprunje<Track> {
  public TrackSprunje() {
    super("tracks", Track.class);
  }

  @Override
  protected void declare(Fields<Track> fields) {
    fields.add("id").sortable().filterable();
    fields.add("name").sortable().filterable().searchable().label();
    fields.add("album", "album.title").sortable().filterable().searchable();
    fields.add("artist", "album.artist.name").sortable().filterable().searchable();
    fields.add("genre", "genre.name").sortable().filterable().listable();
    fields.add("media_type", "mediaType.name").sortable().filterable().listable();
    fields.add("composer").sortable().filterable().searchable();
    fields.add("milliseconds").sortable().filterable().totals(Total.SUM);
    fields.add("bytes").sortable().filterable().totals(Total.SUM);
    fields.add("unit_price").sortable().filterable().listable().indexed();
    fields.transformed("length", String.class).sortable("milliseconds");
    fields.add("genre_id", "genre.id").filterOnly();
    fields.add("playlists", "playlists.name").filterOnly();
    fields.filter(
        "info", (q, text) -> q.or(q.contains("name", text), q.contains("composer", text)));
  }

  @Override
  protected List<Row> applyTransformations(List<Row> rows) {
    return rows.stream().map(row -> row.with("length", length(row))).toList();
  }

  private static String length(Row row) {
    int seconds = requireNonNull(row.get("milliseconds", Integer.class)) / 1000;
    return seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
  }
}
