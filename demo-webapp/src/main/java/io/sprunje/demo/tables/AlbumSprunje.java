package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.Album;

public final class AlbumSprunje extends Sprunje<Album> {
  public AlbumSprunje() {
    super("albums", Album.class);
  }

  @Override
  protected void declare(Fields<Album> fields) {
    fields.add("id").sortable().filterable();
    fields.add("title").sortable().filterable().searchable().label().required();
    fields.add("artist", "artist.name").sortable().filterable().searchable();
    fields.computed("track_count", Long.class, q -> q.count("tracks")).sortable().filterable();
    fields.relation("tracks");
  }
}
