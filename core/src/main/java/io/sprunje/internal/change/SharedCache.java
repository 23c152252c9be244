package io.sprunje.internal.change;

import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.work.UnitOfWork;
import jakarta.persistence.Cache;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Takes out of the provider's shared cache what a change has outdated without its knowing. */
final class SharedCache {
  private final UnitOfWork work;
  private final List<Consumer<Cache>> evictions = new ArrayList<>();
  private final Set<Class<?>> deleted = new HashSet<>();

  SharedCache(UnitOfWork work) {
    this.work = work;
  }

  void drop(Object entity) {
    Object key = work.factory().getPersistenceUnitUtil().getIdentifier(entity);
    if (key != null) {
      evictions.add(cache -> cache.evict(entity.getClass(), key));
    }
  }

  /** A one-way collection would keep a deleted row, and a later cascade would insert it again. */
  void dropHoldersOf(EntityType<?> type) {
    if (deleted.add(type.getJavaType())) {
      work.factory().getMetamodel().getEntities().stream()
          .filter(holder -> holder.getJavaType() != null)
          .flatMap(holder -> PropertyPath.relations(holder).stream())
          .filter(relation -> relation.isCollection() && relation.leadsTo(type.getJavaType()))
          .filter(relation -> relation.last().isOwner() && relation.inverse().isEmpty())
          .forEach(
              relation -> evictions.add(cache -> cache.evict(relation.entity().getJavaType())));
    }
  }

  /** Evicts now, and again when a transaction that is still open commits. */
  void evict() {
    Cache cache = work.factory().getCache();
    if (cache != null && !evictions.isEmpty()) {
      Runnable all = () -> evictions.forEach(eviction -> eviction.accept(cache));
      all.run();
      if (work.manager().isJoinedToTransaction()) {
        work.provider().afterCommit(work.manager(), all);
      }
    }
  }
}
