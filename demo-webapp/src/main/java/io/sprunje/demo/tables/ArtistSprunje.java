package io.sprunje.demo.tables;

import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.declare.Fields;
import io.sprunje.demo.store.Artist;

public final class ArtistSprunje extends Sprunje<Artist> {
  public ArtistSprunje() {
    super("artists", Artist.class);
  }

  @Override
  protected void declare(Fields<Artist> fields) {
    fields.add("id").sortable().filterable();
    fields.add("name").sortable().filterable().searchable().label().writable();
    fields.add("album_titles", "albums.title").filterable().searchable();
    fields.relation("albums").writable(Change.Kind.CREATE, Change.Kind.UPDATE, Change.Kind.DESTROY);
  }
}
