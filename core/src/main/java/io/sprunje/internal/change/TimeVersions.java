package io.sprunje.internal.change;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.engine.rows.Entities;
import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.work.UnitOfWork;
import jakarta.persistence.metamodel.EntityType;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes a version that is a time grow with each write. Within one tick of its column, or of the
 * clock, the provider writes the same one again, and a stale version would then pass for current.
 */
final class TimeVersions {
  /** A {@code Date} holds no finer time. */
  private static final Duration LEAST_TICK = Duration.ofMillis(1);

  private final UnitOfWork work;
  private final Entities entities;
  private final IdentityHashMap<Object, Version> pending = new IdentityHashMap<>();

  /** An entity's version, with the value that it must get past. */
  private record Version(PropertyPath path, Source source, @Nullable Temporal before) {
    @Nullable Temporal in(Object entity) {
      Object value = path.get(entity);
      return value == null ? null : (Temporal) source.type().fromDatabase(value);
    }
  }

  TimeVersions(UnitOfWork work, Entities entities) {
    this.work = work;
    this.entities = entities;
  }

  void begins(Object entity) {
    version(entity).ifPresent(version -> pending.put(entity, version));
  }

  void mustAdvance(Object entity) {
    version(entity)
        .map(version -> new Version(version.path(), version.source(), version.in(entity)))
        .ifPresent(version -> pending.putIfAbsent(entity, version));
  }

  /** After a flush, moves on the versions that stood still. Gives the entities that now lag. */
  List<Object> settle() {
    List<Object> lagging = new ArrayList<>();
    pending.forEach(
        (entity, version) -> {
          if (work.manager().contains(entity)
              && !Objects.equals(settle(entity, version), version.in(entity))) {
            lagging.add(entity);
          }
        });
    pending.clear();
    return lagging;
  }

  private @Nullable Temporal settle(Object entity, Version version) {
    Temporal before = version.before();
    List<@Nullable Object> row = entities.stored(entity, List.of(version.source()));
    Temporal stored = row.isEmpty() ? null : (Temporal) row.get(0);
    if (before == null
        || stored == null
        || Duration.between(before, stored).compareTo(Duration.ZERO) > 0) {
      return stored;
    }
    ColumnType column = work.storage(version.path().entity(), version.source()).column();
    Duration tick = Fit.tick(column).orElse(Duration.ofSeconds(1));
    Temporal next = before.plus(tick.compareTo(LEAST_TICK) < 0 ? LEAST_TICK : tick);
    entities.overwrite(entity, version.path().toString(), version.source().type().toDatabase(next));
    return next;
  }

  private Optional<Version> version(Object entity) {
    EntityType<?> type = entities.typeOf(entity);
    return PropertyPath.version(type)
        .map(path -> new Version(path, Source.stored(type, path.toString()), null))
        .filter(version -> version.source().type().kind().hasDate());
  }
}
