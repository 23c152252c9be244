package io.sprunje.benchmarks.peer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.persistence.EntityManager;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.hibernate.cfg.Configuration;
import org.springframework.orm.jpa.SharedEntityManagerCreator;

/** What both peers need: Hibernate, and the reply's JSON. */
public final class Peers {
  private static final JsonFactory JSON = new JsonFactory();

  private Peers() {}

  /** The entity manager that Spring would inject. */
  public static EntityManager manager(DataSource pool) {
    Configuration configuration = new Configuration();
    configuration.getProperties().put("jakarta.persistence.nonJtaDataSource", pool);
    Stream.of(
            Track.class,
            Track.Album.class,
            Track.Artist.class,
            Track.Genre.class,
            Track.MediaType.class)
        .forEach(configuration::addAnnotatedClass);
    return SharedEntityManagerCreator.createSharedEntityManager(
        configuration.buildSessionFactory());
  }

  /** Fields are read directly, so a relation that was not fetched would show as a wrong row. */
  public static byte[] json(long count, long filtered, List<Track> tracks) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("count", count);
      json.writeNumberField("count_filtered", filtered);
      json.writeArrayFieldStart("rows");
      for (Track track : tracks) {
        int seconds = track.milliseconds / 1000;
        json.writeStartObject();
        json.writeNumberField("id", track.id);
        json.writeStringField("name", track.name);
        json.writeStringField("album", track.album.title);
        json.writeStringField("artist", track.album.artist.name);
        json.writeStringField("genre", track.genre.name);
        json.writeStringField("media_type", track.mediaType.name);
        json.writeStringField("composer", track.composer);
        json.writeNumberField("milliseconds", track.milliseconds);
        json.writeNumberField("bytes", track.bytes);
        json.writeNumberField("unit_price", track.unitPrice);
        json.writeStringField(
            "length", seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
