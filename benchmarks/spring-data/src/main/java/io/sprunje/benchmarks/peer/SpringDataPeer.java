package io.sprunje.benchmarks.peer;

import java.util.function.BiFunction;
import javax.sql.DataSource;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;

/** A specification and a fetch graph. It takes a page's index and a part of the name. */
public final class SpringDataPeer implements BiFunction<Integer, String, byte[]> {
  private final Tracks tracks;

  public interface Tracks extends JpaRepository<Track, Integer>, JpaSpecificationExecutor<Track> {
    @Override
    @EntityGraph(attributePaths = {"album", "album.artist", "genre", "mediaType"})
    Page<Track> findAll(Specification<Track> specification, Pageable pageable);
  }

  public SpringDataPeer(DataSource pool) {
    tracks = new JpaRepositoryFactory(Peers.manager(pool)).getRepository(Tracks.class);
  }

  @Override
  public byte[] apply(Integer index, String text) {
    Specification<Track> filter =
        text.isEmpty()
            ? Specification.unrestricted()
            : (root, query, cb) -> cb.like(cb.lower(root.get("name")), "%" + text + "%");
    Page<Track> page = tracks.findAll(filter, PageRequest.of(index, 25, Sort.by("name", "id")));
    return Peers.json(
        text.isEmpty() ? page.getTotalElements() : tracks.count(),
        page.getTotalElements(),
        page.getContent());
  }
}
