package io.sprunje.internal.engine.rows;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.engine.summary.Aggregates;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Property;
import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Keys;
import io.sprunje.internal.provider.LinkTable;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Problem;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaUpdate;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks the database about the entities that a change works on. A method that takes a table keeps to
 * its scope. The others start from an entity that was found so, and no client sees their rows.
 */
public final class Entities {
  private final UnitOfWork work;
  private final Map<Class<?>, EntityType<?>> types = new HashMap<>();
  private final Map<Class<?>, DeclaredTable> wholeTables = new HashMap<>();

  public Entities(UnitOfWork work) {
    this.work = work;
    work.factory()
        .getMetamodel()
        .getEntities()
        .forEach(type -> types.put(type.getJavaType(), type));
  }

  /** Calls the table's hooks now, and gives what runs the statement. */
  public Supplier<Optional<Object>> finder(DeclaredTable table, Criterion criterion) {
    Frame frame = Select.from(work, table, criterion);
    return () -> entities(frame).stream().findFirst();
  }

  public boolean exists(DeclaredTable table, Criterion criterion) {
    return new Aggregates(work, table).count(criterion) > 0;
  }

  public Criterion is(DeclaredTable table, Object entity) {
    return Keys.equalTo(table.key(), key(table, entity));
  }

  public List<Object> key(DeclaredTable table, Object entity) {
    List<Object> key = new ArrayList<>();
    for (Source part : table.key()) {
      Object value = entity;
      for (Property step : Property.along(table.entity(), ((Source.Stored) part).path())) {
        Object next = step.get(value);
        if (next == null) {
          // SQLite lets a row have no key, or numbers it behind the provider's back.
          throw new BadRequestException(
              new Problem(
                  "body", Problem.Cause.MALFORMED, "A required value is missing: the row's key."));
        }
        value = unproxied(next);
      }
      key.add(part.type().fromDatabase(value));
    }
    return key;
  }

  /** The values that an entity's row has in the database, or none if the row is gone. */
  public List<@Nullable Object> stored(Object entity, List<Source> sources) {
    Frame frame = rowOf(entity);
    List<Expression<Object>> selected = sources.stream().map(frame::selected).toList();
    List<@Nullable Object[]> rows = frame.statement.select(selected).list();
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < sources.size() && !rows.isEmpty(); i++) {
      values.add(frame.storage(sources.get(i)).read(rows.get(0)[i]));
    }
    return values;
  }

  /** Sets an attribute's column, and leaves the entity as it is. */
  @SuppressWarnings("unchecked") // The entity is of its own type.
  public void overwrite(Object entity, String attribute, Object value) {
    DeclaredTable table = whole(typeOf(entity));
    Class<Object> type = (Class<Object>) table.entity().getJavaType();
    CriteriaBuilder cb = work.factory().getCriteriaBuilder();
    CriteriaUpdate<Object> update = cb.createCriteriaUpdate(type);
    Root<Object> root = update.from(type);
    List<Object> key = key(table, entity);
    Predicate[] same = new Predicate[key.size()];
    for (int i = 0; i < same.length; i++) {
      Source.Stored part = (Source.Stored) table.key().get(i);
      Path<?> path = root;
      for (AttributePath.Step step : part.path().steps()) {
        path = path.get(step.name());
      }
      same[i] = cb.equal(path, part.type().toDatabase(key.get(i)));
    }
    work.tally().countStatement();
    work.manager().createQuery(update.set(attribute, value).where(same)).executeUpdate();
  }

  /** The entities whose relation leads to a child. */
  public List<Object> holders(PropertyPath relation, Object child) {
    return entities(leadingTo(relation, child));
  }

  public boolean areLinked(PropertyPath relation, Object parent, Object child) {
    Frame frame = leadingTo(relation, child);
    frame.restrict(is(frame.table, parent));
    return isPositive(frame, frame.statement.rowCount());
  }

  /** Whether a child has a parent, be it one that the provider hides from this manager. */
  public boolean isHeld(LinkTable links, Object child) {
    String count = links.parentCount();
    Frame frame = rowOf(child);
    Source key = frame.table.key().get(0);
    // Without a subquery EclipseLink gives the table no alias, and the key would be ambiguous.
    frame.restrict(frame.exists(frame.table, same -> same.restrict(is(frame.table, child))));
    // Where the database knows no such column, only the provider can complete a table's name.
    return count != null
        && frame.storage(key).column().isKnown()
        && isPositive(
            frame,
            frame.statement.within(Optional.of(new Sql(count, Long.class)), frame.expression(key)));
  }

  public Object unproxied(Object entity) {
    return work.provider().unproxied(entity);
  }

  public EntityType<?> typeOf(Object entity) {
    return Stream.<Class<?>>iterate(entity.getClass(), Objects::nonNull, Class::getSuperclass)
        .<EntityType<?>>flatMap(type -> Stream.ofNullable(types.get(type)))
        .findFirst()
        .orElseThrow();
  }

  private Frame rowOf(Object entity) {
    DeclaredTable table = whole(typeOf(entity));
    return Select.from(work, table, is(table, entity));
  }

  private Frame leadingTo(PropertyPath relation, Object child) {
    DeclaredTable target = whole(relation.target());
    AttributePath path = AttributePath.resolve(relation.entity(), relation.toString());
    Frame frame = Select.from(work, whole(relation.entity()), Criterion.ALWAYS);
    Association association = new Association(path.toString(), path, target.name(), Set.of());
    frame.restrict(new Criterion.Related(association, target, is(target, child)));
    return frame;
  }

  private DeclaredTable whole(EntityType<?> type) {
    return wholeTables.computeIfAbsent(
        type.getJavaType(), absent -> new DeclaredTable(type.getName(), type, null));
  }

  private List<Object> entities(Frame frame) {
    return frame.statement.select(List.of(frame.root())).list().stream()
        .map(tuple -> unproxied(requireNonNull(tuple[0])))
        .toList();
  }

  private static boolean isPositive(Frame frame, Expression<?> count) {
    return frame.statement.select(List.of(count)).list().stream()
        .anyMatch(row -> row[0] instanceof Number number && number.longValue() > 0);
  }
}
