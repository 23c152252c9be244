package io.sprunje.benchmarks.datatables;

import io.sprunje.benchmarks.peer.Peers;
import io.sprunje.benchmarks.peer.Track;
import java.util.List;
import java.util.function.BiFunction;
import javax.sql.DataSource;
import org.springframework.data.jpa.datatables.mapping.DataTablesInput;
import org.springframework.data.jpa.datatables.mapping.DataTablesOutput;
import org.springframework.data.jpa.datatables.repository.DataTablesRepository;
import org.springframework.data.jpa.datatables.repository.DataTablesRepositoryImpl;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;

/** The library's own repository. It takes a page's index and a part of the name. */
public final class DataTablesPeer implements BiFunction<Integer, String, byte[]> {
  private final Tracks tracks;

  public interface Tracks extends DataTablesRepository<Track, Integer> {}

  public DataTablesPeer(DataSource pool) {
    JpaRepositoryFactory factory = new JpaRepositoryFactory(Peers.manager(pool));
    factory.setRepositoryBaseClass(DataTablesRepositoryImpl.class);
    tracks = factory.getRepository(Tracks.class);
  }

  @Override
  public byte[] apply(Integer index, String text) {
    DataTablesInput input = new DataTablesInput();
    input.setStart(index * 25);
    input.setLength(25);
    input.addColumn("name", true, true, text);
    // The library fetches the relations that its searchable columns name.
    for (String column :
        List.of("id", "album.title", "album.artist.name", "genre.name", "mediaType.name")) {
      input.addColumn(column, true, true, "");
    }
    input.addOrder("name", true);
    input.addOrder("id", true);
    DataTablesOutput<Track> output = tracks.findAll(input);
    if (output.getError() != null) {
      throw new IllegalStateException(output.getError());
    }
    return Peers.json(output.getRecordsTotal(), output.getRecordsFiltered(), output.getData());
  }
}
