package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.Playlist;

public final class PlaylistSprunje extends Sprunje<Playlist> {
  public PlaylistSprunje() {
    super("playlists", Playlist.class);
  }

  @Override
  protected void declare(Fields<Playlist> fields) {
    fields.add("id").sortable().filterable();
    fields.add("name").sortable().filterable().searchable().label().required();
    fields.relation("tracks").writable(Change.Kind.ADD, Change.Kind.REMOVE);
  }
}
