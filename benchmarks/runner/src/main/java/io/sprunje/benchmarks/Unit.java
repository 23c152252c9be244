package io.sprunje.benchmarks;

import io.sprunje.Sprunje;
import io.sprunje.demo.data.Database;
import io.sprunje.demo.tables.TrackSprunje;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.write.ResultWriter;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.hibernate.jpa.HibernatePersistenceProvider;

/** The demo's persistence unit on one provider, over a store's pool. */
record Unit(String name, EntityManagerFactory factory) {
  private static final TrackSprunje TRACKS = new TrackSprunje();

  static List<Unit> both(Database store) {
    return List.of(eclipseLink(store), hibernate(store));
  }

  static Unit eclipseLink(Database store) {
    return new Unit("EclipseLink", store.factory());
  }

  static Unit hibernate(Database store) {
    return new Unit(
        "Hibernate",
        new HibernatePersistenceProvider()
            .createEntityManagerFactory(
                "store", Map.of("jakarta.persistence.nonJtaDataSource", store.pool())));
  }

  /** The reply to a native request for tracks. */
  byte[] reply(String query) throws IOException {
    return reply(TRACKS, query, Settings.defaults());
  }

  byte[] reply(String query, Settings settings) throws IOException {
    return reply(TRACKS, query, settings);
  }

  byte[] reply(SprunjeRequest request) throws IOException {
    return reply(TRACKS, request, Settings.defaults());
  }

  byte[] reply(Sprunje<?> table, String query, Settings settings) throws IOException {
    return reply(table, SprunjeRequest.parse(query), settings);
  }

  private byte[] reply(Sprunje<?> table, SprunjeRequest request, Settings settings)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (EntityManager manager = factory.createEntityManager()) {
      ResultWriter.write(table.run(manager, request, settings), out);
    }
    return out.toByteArray();
  }
}
