package io.sprunje.internal.change;

import io.sprunje.internal.engine.rows.Entities;
import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.provider.Writability;
import io.sprunje.internal.work.ConnectionLimit;
import io.sprunje.internal.work.UnitOfWork;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The entities of one request, in a manager that may be the application's. It keeps them in step
 * with the database, and counts each wait for that against the request's time.
 */
final class Workspace implements AutoCloseable {
  final UnitOfWork work;
  final Entities entities;
  final Edits edits;
  private final EntityManager manager;
  private final ConnectionLimit limit;
  private final SharedCache cache;
  private final TimeVersions versions;
  private final Set<Object> fresh = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> outdated = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> unsure = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Runnable> whenDone = new ArrayList<>();

  /** At first too, as the application may hold changes of its own, whatever its flush mode. */
  private boolean unwritten = true;

  Workspace(UnitOfWork work, ConnectionLimit limit, Edits edits, SharedCache cache) {
    this.work = work;
    this.entities = new Entities(work);
    this.edits = edits;
    this.manager = work.manager();
    this.limit = limit;
    this.cache = cache;
    this.versions = new TimeVersions(work, entities);
  }

  /** Changes entities, which may load others lazily, as a setter or a hook can. */
  void edit(Runnable change) {
    unwritten = true;
    run(change);
  }

  private void run(Runnable wait) {
    get(
        () -> {
          wait.run();
          return true;
        });
  }

  <V> V get(Supplier<V> wait) {
    return limit.during(wait);
  }

  /**
   * Readies an entity to be changed. The manager or a shared cache may hold an older state, against
   * which a real change would look like none. The caller flushes first, as a refresh cascades and
   * drops whatever has not been written.
   */
  void claim(Object entity) {
    if (isManaged(entity) && fresh.add(entity)) {
      refresh(entity);
      track(entity);
      PropertyPath.version(entities.typeOf(entity))
          .ifPresent(version -> edits.remember(entity, version.last()));
    }
  }

  /** Makes sure that the provider looks at an entity when it flushes. */
  void track(Object entity) {
    if (isManaged(entity)) {
      whenDone.add(writability().track(manager, entity));
    }
  }

  /** Notes that a flush has written a record that an attribute of an entity holds. */
  void wroteRecord(Object entity, String attribute) {
    if (writability().withholdRecord(manager, entity, attribute)) {
      cache.drop(entity);
    }
  }

  /** Notes that the next flush changes an entity's own row, and so must change its version. */
  void altering(Object entity) {
    if (isManaged(entity)) {
      versions.mustAdvance(entity);
    }
  }

  /** Notes that the next flush changes what an entity shows, without the provider knowing. */
  void outdating(Object entity) {
    outdated.add(entity);
  }

  void persist(Object entity) {
    edit(() -> manager.persist(entity));
    fresh.add(entity);
    versions.begins(entity);
    flush();
  }

  void remove(Object entity) {
    cache.dropHoldersOf(entities.typeOf(entity));
    edit(() -> manager.remove(entity));
    flush();
    // A cascade from a row that still refers to it brings it back, at that flush or the next.
    run(manager::flush);
  }

  void flush() {
    if (!unwritten) {
      return;
    }
    unwritten = false;
    run(manager::flush);
    outdated.addAll(get(versions::settle));
    for (Object entity : outdated) {
      if (isManaged(entity)) {
        refresh(entity);
      }
      cache.drop(entity);
    }
    outdated.clear();
  }

  private void refresh(Object entity) {
    if (!get(() -> writability().refresh(manager, entity))) {
      unsure.add(entity);
    }
  }

  /** Whether an entity may still have an older state than its row. */
  boolean mayLag(Object entity) {
    return unsure.contains(entity);
  }

  boolean isManaged(Object entity) {
    // An entity that EclipseLink only reads is its shared cache's own object.
    return writability().addsAndDeletes(work.factory(), entities.typeOf(entity).getJavaType())
        && manager.contains(entity);
  }

  Writability writability() {
    return work.provider().writability();
  }

  Writability.Effect effect(PropertyPath path, boolean isNew) {
    return writability().effect(work.factory(), path.entity().getJavaType(), path.names(), isNew);
  }

  @Override
  public void close() {
    whenDone.forEach(Runnable::run);
  }
}
